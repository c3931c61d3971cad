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
# # Problem 2: Grass-hopping for Chung–Lu
#
# *p02 · Easy · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `grass_hop_chung_lu(degrees, rng)`, an exact sampler for $P_{ij} = d_i d_j / S$, where $S$
# is the sum of the degrees. `degrees` is a list in no particular order, and may hold zeros and
# fractions. You may assume that $S > 0$ and that no $P_{ij}$ exceeds 1. Node $i$ must keep the
# expected degree `degrees[i]`. It must cope with 60,000 nodes that have only a few different
# degrees, when the graph is sparse. One such call may take 4 seconds. That is too little time to
# hop through a whole square for a long, thin block.
#
# **Example.** `grass_hop_chung_lu([2, 0, 2], rng)` always gives `[(0, 0), (0, 2), (2, 0), (2,
# 2)]`.
#
# **From the library you may call** `ll.geometric`, `ll.grass_hop_rect`, `ll.grass_hop_er`.
#
# <details><summary>Hint 1</summary>
#
# Collect the nodes of each degree in a dictionary of lists. Each pair of lists is a block.
#
# <details><summary>Hint 2</summary>
#
# Hop through a `len(rows)` by `len(cols)` rectangle, and translate `(i, j)` to `(rows[i],
# cols[j])`.
#
# <details><summary>Hint 3</summary>
#
# Compute the sum once, outside the loops.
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
from collections import defaultdict

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_chung_lu(degrees, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p02")

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p02_chung_lu_hopping.ipynb) · **Next:** [Ball-dropping for Chung–Lu](p03_chung_lu_dropping.ipynb)
