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
# # Solution to Problem 15: Counting operations
#
# *p15 · Easy · after [lesson 9](../../notebooks/09_kronecker_sampler.ipynb)*
#
# Count the operations in the three steps of the Kronecker sampler, for an $n \times n$ initiator
# with $n \ge 2$, and $k \ge 1$ levels. The judge compares your counts with counted runs, and then
# tries $n$ up to 12 and $k$ up to 90. One call may take 2 seconds, so you need formulas or short
# sums.
#
# - `listing_steps(n, k)`: `next_region` looks at symbols from the right until it finds one that
#   can grow, or has seen them all. How many looks are there in total, when it is called once on
#   every region?
# - `unranking_steps(n, k)`: at each of its $k$ levels, unranking tries the different symbols that
#   remain, in order, up to and including the right one. What is the largest number of tries that
#   any one word needs?
# - `decoding_steps(n, k)`: decoding takes one base-$n$ digit off a code at a time, until the code
#   is 0. How many digits are taken in total, when each of the $n^{2k}$ codes is decoded?
#
# **Example.** For `n = 2` and `k = 2`, the three counts are `14`, `3` and `49`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Write counting versions first, and look at their values for small $k$. A counting version runs the
# algorithm, and counts its steps.
#
# <details><summary>Hint 2</summary>
#
# Listing: a region needs more than $j$ looks when its last $j$ symbols are all the largest one. How
# many regions do?
#
# <details><summary>Hint 3</summary>
#
# Unranking: how many different symbols can remain when $j$ places are left? Decoding: how many
# codes have more than $j$ digits?
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def listing_steps(n, k):
    # Solution
    return sum(math.comb(k - j + n * n - 1, k - j) for j in range(k))
    # End of solution


def unranking_steps(n, k):
    # Solution
    return sum(min(places, n * n) for places in range(1, k + 1))
    # End of solution


def decoding_steps(n, k):
    # Solution
    return sum(n ** (2 * k) - n**j for j in range(2 * k))
    # End of solution


# %%
check("p15")

# %% [markdown]
# **Why it works.** The first and last sums count, for each $j$, the items that need more than $j$
# steps. The worst word for unranking is the non-increasing one that ends $\dots, 2, 1, 0$, because
# its next symbol is always the last one that is tried.

# %% [markdown]
# **Written part** (3 marks, given by a person). Give the cost of the whole sampler in big-O terms
# of $k$, the number of regions $R$ and the number of edges $E$, for a fixed $n$. State what you
# count as one operation.

# %% [markdown]
# **Written answer to p15.**
#
# Count each arithmetic operation on an integer as one step. Writing out a region, and finding its
# size and probability, takes $O(k)$ steps, so the regions cost $O(kR)$. Each edge needs one gap, at
# most $n^2 k$ tries to unrank it, and at most $2k$ digits to decode it: $O(k)$ in all, provided
# that we find the number of arrangements that start with symbol $s$ as $T c_s / k$. Here $T$ counts
# the arrangements of the $k$ symbols that remain, and $c_s$ of those symbols are $s$. The total is
# $O(k(R + E))$. If the factorials are computed again at each level, an edge costs $O(k^2)$.

# %% [markdown]
# **Rubric for p15.** One mark each:
#
# - The cost of the regions.
# - The cost of an edge: $O(k)$, or $O(k^2)$ with a reason.
# - A total, with the unit of cost stated.

# %% [markdown]
# **Back to** [lesson 9](../../notebooks/09_kronecker_sampler.ipynb) · [The exercise](../p15_operations.ipynb) · **Next:** [The Kronecker sampler](w7_kronecker_sampler.ipynb)
