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
# # Problem 3: Ball-dropping for Chung–Lu
#
# *p03 · Easy · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# The classic Chung–Lu ball-dropper writes node $i$ on $d_i$ tickets. A ball draws two tickets
# with replacement, for its row and its column. Balls fall until $S = \sum_i d_i$ different cells
# are hit. This is *not* the Chung–Lu model, and you are judged against the procedure itself.
# The degrees are a list of whole numbers, with $S > 0$.
#
# - `chung_lu_cell_law(degrees)` returns the matrix of the chances that *one ball* lands in each
#   cell.
# - `ball_drop_chung_lu(degrees, rng)` returns `(edges, duplicates)`, where the second counts the
#   wasted balls. If $S$ different cells can never be hit, it raises `ValueError`.
# - `chung_lu_drops_per_edge(degrees, runs, rng)` returns a list with, for each of `runs` runs,
#   the number of balls divided by the number of edges.
#
# **Example.** `chung_lu_cell_law([1, 1])` is `[[0.25, 0.25], [0.25, 0.25]]`.
# `ball_drop_chung_lu([1], rng)` gives `([(0, 0)], 0)`, and the degrees `[3, 3]` raise
# `ValueError`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The two tickets are independent, so their chances multiply.
#
# <details><summary>Hint 2</summary>
#
# Only a node with a positive degree has tickets. How many cells can be hit at all?
#
# <details><summary>Hint 3</summary>
#
# The balls of one run are its edges plus its duplicates.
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
from contextlib import suppress

import numpy as np

import lesson_lib as ll
from grasshop import check, figures


# %%
def chung_lu_cell_law(degrees):
    raise NotImplementedError  # replace this line with your code


def ball_drop_chung_lu(degrees, rng):
    raise NotImplementedError  # replace this line with your code


def chung_lu_drops_per_edge(degrees, runs, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p03")

# %% [markdown]
# Once your functions work, this cell plots their data. There are 200 nodes with degrees that add up to 400, and one hub
# takes ever more of them, up to 20, at which its loop has probability 1.

# %%
hubs, rng = range(2, 21, 2), np.random.default_rng(3)
with suppress(NotImplementedError):
    lists = [[hub] + [1] * (hub - 2) + [2] * (201 - hub) for hub in hubs]
    ratios = [chung_lu_drops_per_edge(degrees, 40, rng) for degrees in lists]
    levels = {f"percentile {q}": np.percentile(ratios, q, axis=1) for q in (90, 50, 10)}
    display(figures.curves(hubs, levels, "the hub's degree", "balls per edge"))

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive the chance that one ball lands on $(i,
# j)$. Then describe and explain the plot. Finally, use the degrees 2, 1, 1 to show that the
# procedure is not the Chung–Lu model.

# %% [markdown]
# **Written answer to p03.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p03_chung_lu_dropping.ipynb) · **Next:** [Rectangles, and two blocks](p04_rectangles.ipynb)
