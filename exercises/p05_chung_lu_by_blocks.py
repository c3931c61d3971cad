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
# # Problem 5: Chung–Lu from one block model
#
# *p05 · Easy · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# You are given a function `sbm(sizes, Q, rng)` that samples a block model, whose groups are
# consecutive runs of nodes. Write `chung_lu_via_sbm(degrees, sbm, rng)`, which samples a Chung–Lu
# graph with **exactly one** call of it. The degrees are as in problem 2: a list in any order, with
# zeros and fractions. Again $P_{ij} = d_i d_j / S$, where $S$ is their sum. It must cope with
# 60,000 nodes that have only a few different degrees. One such call may take 4 seconds.
#
# **Example.** For `[2, 1, 2]` you might call `sbm([1, 2], [[0.2, 0.4], [0.4, 0.8]], rng)`. Its
# nodes 0, 1, 2 are then your nodes 1, 0, 2.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Make one group for each different degree.
#
# <details><summary>Hint 2</summary>
#
# `order = sorted(range(n), key=lambda i: degrees[i])` lists your nodes in the block model's
# order.
#
# <details><summary>Hint 3</summary>
#
# The block model's node `i` is your node `order[i]`, and not the other way round.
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
def chung_lu_via_sbm(degrees, sbm, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p05")

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p05_chung_lu_by_blocks.ipynb) · **Next:** [Ball-dropping for block models](p06_block_dropping.ipynb)
