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
# # Solution to Problem 14: Counting by first symbol
#
# *p14 · Easy · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
#
# Unranking splits the arrangements of a multiset by their first symbol. Write
# `count_by_first_symbol(seq)`, which returns a dictionary from each symbol of the tuple `seq` to
# the number of arrangements that start with it. `seq` is not empty, need not be sorted, and may
# have 60 symbols. You cannot list so many arrangements, because one call may take only 2 seconds.
#
# **Example.** `count_by_first_symbol((0, 1, 2, 2))` is `{0: 3, 1: 3, 2: 6}`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Take one copy of the symbol away, and count the arrangements of the rest.
#
# <details><summary>Hint 2</summary>
#
# Or take a share of the total: multiply first, and then divide with `//`.
#
# </details></details>

# %%
import math
from collections import Counter

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def count_by_first_symbol(seq):
    # Solution
    total = ll.num_multiset_permutations(seq)
    return {symbol: total * count // len(seq) for symbol, count in Counter(seq).items()}
    # End of solution


# %%
check("p14")

# %% [markdown]
# **Why it works.** A symbol that fills a share $c/k$ of the places comes first in that share of
# the arrangements.

# %% [markdown]
# **Written part** (2 marks, given by a person). Show by algebra that these counts add up to the
# total, $k! / \prod_i c_i!$ (where `seq` has length $k$, and $c_i$ copies of symbol $i$), so that
# unranking misses nothing.

# %% [markdown]
# **Written answer to p14.**
#
# Let $T = k! / \prod_i c_i!$. Removing one copy of symbol $s$ replaces $k!$ by $(k-1)! = k!/k$,
# and $c_s!$ by $(c_s - 1)! = c_s!/c_s$. So $T c_s / k$ arrangements start with $s$. The counts
# $c_s$ add up to $k$, and therefore $\sum_s T c_s / k = T$.

# %% [markdown]
# **Rubric for p14.** One mark each:
#
# - The count for one first symbol.
# - The sum, by $\sum_s c_s = k$.

# %% [markdown]
# **Back to** [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb) · [The exercise](../p14_first_symbol.ipynb) · **Next:** [Unranking](w5_unranking.ipynb)
