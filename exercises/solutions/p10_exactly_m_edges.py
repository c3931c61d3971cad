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
# # Solution to Problem 10: Graphs with exactly m edges
#
# *p10 · Hard · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
#
# Sample uniformly among the undirected graphs without loops that have $n$ nodes and exactly $m$
# edges. List each edge once, with `row < col`.
#
# - `unrank_graph(n, m, rank)` returns a different graph for each rank from $0$ to $\binom{\binom
#   n2}{m} - 1$. Any one-to-one numbering is accepted.
# - `gnm(n, m, rng)` returns a uniformly random one.
#
# With 30 nodes the ranks have up to 130 digits, which is far more than a float or a numpy integer
# holds. You cannot list so many graphs, because one call may take only 2 seconds.
#
# **Example.** The ranks 0, 1, 2 of `unrank_graph(3, 1, rank)` give `[(0, 1)]`, `[(0, 2)]` and
# `[(1, 2)]`, in some order.
#
# **From the library you may call** `ll.count_graphs`, `ll.num_multiset_permutations`,
# `ll.unrank`.
#
# <details><summary>Hint 1</summary>
#
# Go through the pairs in turn. If `r` pairs follow this one and `m` edges remain, how many graphs
# *skip* this pair?
#
# <details><summary>Hint 2</summary>
#
# If the rank is below that number, skip the pair. Otherwise take it, and subtract the number.
#
# <details><summary>Hint 3</summary>
#
# `rng.integers` stops at 64 bits. Python's `random.randrange(count)` has no limit, and you may use
# it here in place of `rng`.
#
# </details></details></details>

# %%
import math
import random
from itertools import combinations

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def unrank_graph(n, m, rank):
    # Solution
    edges, later = [], math.comb(n, 2)
    for pair in combinations(range(n), 2):
        later -= 1
        without = math.comb(later, m - len(edges))
        if rank >= without:
            rank -= without
            edges.append(pair)
    return edges
    # End of solution


def gnm(n, m, rng):
    # Solution
    count = ll.count_graphs(n, m)
    bits = count.bit_length()
    while True:  # at least half of these numbers are below count
        rank = int.from_bytes(rng.bytes(bits // 8 + 1)) % 2**bits
        if rank < count:
            return unrank_graph(n, m, rank)
    # End of solution


# %%
check("p10")

# %% [markdown]
# **Why it works.** A graph is a string of bits with $m$ ones, and the strings that start with 0
# come first. To choose the rank we draw enough random bits, and try again if the number is too
# large, which leaves all the valid ranks equally likely.

# %% [markdown]
# **Back to** [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb) · [The exercise](../p10_exactly_m_edges.ipynb) · **Next:** [Morton decoding](w6_morton_decoding.ipynb)
