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
# # Warm-up 7: The Kronecker sampler
#
# *w7 · Medium · after [lesson 9](../notebooks/09_kronecker_sampler.ipynb)*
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

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_kron(K, k, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("w7")

# %% [markdown]
# **Back to** [lesson 9](../notebooks/09_kronecker_sampler.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w7_kronecker_sampler.ipynb) · **Next:** [One row of a Kronecker graph](c5_one_row.ipynb)
