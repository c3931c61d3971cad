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
# # Problem 4: Rectangles, and two blocks
#
# *p04 · Easy · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# Hopping through a square and discarding what falls outside a thin rectangle wastes nearly all of
# the work. Do it properly, without that waste.
#
# - `grass_hop_rect(rows, cols, p, rng)` keeps each cell of a `rows` by `cols` rectangle with
#   probability $p$.
# - `sbm2(n1, n2, p, q, rng)` samples a block model with two groups: the first `n1` nodes, and the
#   next `n2`. The probability is $p$ inside a group, and $q$ between them.
#
# Any size may be 0, and any probability 0 or 1. When the graph is sparse, a side of the rectangle
# may have 200 billion cells, and a group may have 20 million nodes. One such call may take 4
# seconds.
#
# **Example.** `sbm2(1, 2, 0.0, 1.0, rng)` gives `[(0, 1), (0, 2), (1, 0), (2, 0)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# A row of the rectangle has `cols` cells, so that is what you divide by.
#
# <details><summary>Hint 2</summary>
#
# There are four blocks. Shift each block's edges by the position of its corner.
#
# </details></details>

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
def grass_hop_rect(rows, cols, p, rng):
    raise NotImplementedError  # replace this line with your code


def sbm2(n1, n2, p, q, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p04")

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p04_rectangles.ipynb) · **Next:** [Chung–Lu from one block model](p05_chung_lu_by_blocks.ipynb)
