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
# # Problem 10: Graphs with exactly m edges
#
# *p10 · Hard · after [lesson 7](../notebooks/07_ranking_and_unranking.ipynb)*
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

# %% [markdown]
# <details><summary>How exercises work</summary>
#
# Replace each `raise NotImplementedError` with your code, run that cell, and run the `check`
# below it. The **judge** is the program that tests your code. It tries new inputs every time, and
# accepts any exact method. Keep the functions' names; you may add helper functions. An answer that
# passes `check` when the notebook is run from the top gets the same score when it is graded. The
# **library** is `lesson_lib`, which is imported as `ll`.
#
# A **sampler** returns its edges as pairs `(row, col)` of integers, in any order and with no
# repeats. It may return a list, set, generator or array. Graphs are directed, with loops, unless the
# exercise says otherwise. `rng` is a numpy random number generator that the judge passes in; draw
# from it, and do not seed one of your own. A matrix is passed as a numpy array. A probability is 0,
# or at least $10^{-15}$. Do not change your arguments.
#
# One call may take 2 seconds of processor time, unless the exercise gives another limit. The judge
# may also try a larger input than the exercise asks you to cope with. There you lose nothing for
# being too slow, but your result must be right.
#
# </details>

# %%
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import math
import random
from itertools import combinations

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def unrank_graph(n, m, rank):
    raise NotImplementedError  # replace this line with your code


def gnm(n, m, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p10")

# %% [markdown]
# **Back to** [lesson 7](../notebooks/07_ranking_and_unranking.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p10_exactly_m_edges.ipynb) · **Next:** [Morton decoding](w6_morton_decoding.ipynb)
