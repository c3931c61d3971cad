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
# # Solution to Challenge 5: One row of a Kronecker graph
#
# *c5 · Hard · after [lesson 9](../../notebooks/09_kronecker_sampler.ipynb)*
#
# A Kronecker graph with $k = 40$ has about $10^{12}$ nodes. You cannot store it, but you can still
# ask for one node's edges.
#
# Write `kron_row(K, k, row, rng)` for a $2 \times 2$ initiator and $k \ge 1$. It returns the edges
# `(row, col)` of that row alone, each with its probability in the $k$-th power. It must cope with
# $k = 40$ when the row has a few hundred edges. One such call may take 4 seconds.
#
# **Example.** `kron_row(np.array([[1, 1], [0, 1]]), 2, 1, rng)` always gives `[(1, 1), (1, 3)]`.
#
# **From the library you may call** `ll.geometric`, `ll.num_multiset_permutations`, `ll.unrank`.
#
# <details><summary>Hint 1</summary>
#
# A cell's probability has a factor `K[r, c]` for each of the $k$ levels, where `r` and `c` are the
# bits of the row and the column there.
#
# <details><summary>Hint 2</summary>
#
# The row's bits split the levels into two sets. The probability depends only on how many ones the
# column has in each set. So what are the regions, and how large is each?
#
# <details><summary>Hint 3</summary>
#
# A region is a pair of arrangements of bits. `divmod` splits its rank into one rank for each.
#
# </details></details></details>

# %%
import math
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def kron_row(K, k, row, rng):
    # Solution
    levels = [[level for level in range(k) if (row >> level) % 2 == bit] for bit in (0, 1)]
    for ones in product(*(range(len(own) + 1) for own in levels)):
        words = [
            (0,) * (len(own) - count) + (1,) * count
            for own, count in zip(levels, ones, strict=True)
        ]
        p = math.prod(K[r, c] for r in (0, 1) for c in words[r])
        first, second = map(ll.num_multiset_permutations, words)
        rank = -1
        while p > 0 and (rank := rank + ll.geometric(p, rng)) < first * second:
            high, low = divmod(rank, second)
            bits = ll.unrank(words[0], high) + ll.unrank(words[1], low)
            yield (
                row,
                sum(bit << level for bit, level in zip(bits, levels[0] + levels[1], strict=True)),
            )
    # End of solution


# %%
check("c5")

# %% [markdown]
# **Why it works.** With $k = 40$, the row splits into at most $21 \times 21$ regions of equal
# probability, and each of its cells has one region and one rank in it. That is the lessons'
# sampler, with other regions.

# %% [markdown]
# **Back to** [lesson 9](../../notebooks/09_kronecker_sampler.ipynb) · [The exercise](../c5_one_row.ipynb) · **Next:** [Birds of a feather](c9_birds_of_a_feather.ipynb)
