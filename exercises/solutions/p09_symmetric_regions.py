# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#     notebook_metadata_filter: -jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Solution to Problem 9: Regions of a symmetric initiator
#
# *p09 · Medium · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
#
# When an $n \times n$ initiator is symmetric, mirror-image entries are the same letter, and regions
# merge. (The mirror image of `K[i, j]` is `K[j, i]`.) Write `count_symmetric_regions(n, k)`, the
# number of regions of its $k$-th power, as an exact integer. Assume that the entries are *generic*:
# no two different multisets happen to have the same product. The judge tries $n$ up to 20 and $k$
# up to 900, so you cannot list the regions. One call may take 2 seconds.
#
# **Example.** `count_symmetric_regions(2, 3)` is `10`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# How many different letters are left?
#
# <details><summary>Hint 2</summary>
#
# Use stars and bars, and `math.comb`.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def count_symmetric_regions(n, k):
    # Solution
    letters = n * (n + 1) // 2
    return math.comb(k + letters - 1, k)
    # End of solution


# %%
check("p09")

# %% [markdown]
# **Why it works.** A region is still a multiset of $k$ letters. The only change is that there are
# fewer different letters.

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive your formula, and give a symmetric
# initiator with three different entries for which it overcounts the different probabilities.

# %% [markdown]
# **Written answer to p09.**
#
# The entries on and above the diagonal give $t = \binom{n+1}{2}$ letters. Every word of $k$
# letters occurs in the power, and its product depends only on its multiset. By stars and bars
# there are $\binom{k+t-1}{k}$ multisets.
#
# They have different products only for generic entries. With $a = 0.8$, $b = 0.4$ and $d = 0.2$
# we have $ad = b^2$, and at $k = 3$ there are 7 probabilities where the formula gives 10.

# %% [markdown]
# **Rubric for p09.** One mark each:
#
# - The number of letters.
# - Regions matched with multisets, and counted.
# - An example in which two multisets have the same product.

# %% [markdown]
# **Back to** [lesson 6](../../notebooks/06_kronecker_regions.ipynb) · [The exercise](../p09_symmetric_regions.ipynb) · **Next:** [Stirling's estimate of the regions](p12_stirling.ipynb)
