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
# # Solution to Warm-up 7: The Kronecker sampler
#
# *w7 · Medium · after [lesson 9](../../notebooks/09_kronecker_sampler.ipynb)*
#
# Write `grass_hop_kron(K, k, rng)`, an exact sampler for the $k$-th Kronecker power of a square
# initiator, with $k \ge 1$. `K` need not be symmetric, and may hold zeros and ones. It must cope
# with a $2 \times 2$ initiator and $k = 20$ when the graph has a few thousand edges, so you cannot
# form the matrix. One such call may take 4 seconds.
#
# **Example.** `grass_hop_kron(np.array([[0, 1], [0, 0]]), 3, rng)` always gives `[(0, 7)]`.
#
# **From the library you may call** `ll.geometric`, `ll.regions`, `ll.next_region`,
# `ll.count_regions`, `ll.num_multiset_permutations`, `ll.unrank`, `ll.rank`, `ll.morton_encode`,
# `ll.morton_decode`, `ll.map_mult_to_kron`, `ll.backward_map`.
#
# <details><summary>Hint 1</summary>
#
# There are four steps: list the regions, hop through each, unrank each landing, and map it to a
# cell.
#
# <details><summary>Hint 2</summary>
#
# Symbol `s` stands for `v[s]`, where `v = K.flatten(order="F")` reads down the columns.
#
# <details><summary>Hint 3</summary>
#
# A region's probability is the product of its entries of `v`. Skip the region if that is 0.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_kron(K, k, rng):
    # Solution
    n, v = len(K), K.flatten(order="F")
    for region in ll.regions(n * n, k):
        p, size = math.prod(v[symbol] for symbol in region), ll.num_multiset_permutations(region)
        rank = -1
        while p > 0 and (rank := rank + ll.geometric(p, rng)) < size:
            yield ll.map_mult_to_kron(ll.unrank(region, rank), n)
    # End of solution


# %%
check("w7")

# %% [markdown]
# **Why it works.** Every cell has one word, and every word has one region and one rank in it. So
# hopping through each region, with new draws, is the same as flipping one independent coin for each
# cell.

# %% [markdown]
# **Back to** [lesson 9](../../notebooks/09_kronecker_sampler.ipynb) · [The exercise](../w7_kronecker_sampler.ipynb) · **Next:** [One row of a Kronecker graph](c5_one_row.ipynb)
