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
# # Problem 6: Ball-dropping for block models
#
# *p06 · Medium · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `ball_drop_sbm(sizes, Q, rng)`, an **exact** ball-dropping sampler for the block model.
# `sizes` lists the sizes of consecutive groups, some perhaps 0. `Q[r, s]` is the probability of
# each edge from group $r$ to group $s$. It must cope with ten million nodes when the graph is
# sparse. One such call may take 4 seconds.
#
# A natural idea is to let each ball first choose its block. Try that, and see what the judge says.
#
# **Example.** `ball_drop_sbm([1, 2], np.array([[0, 1], [0, 0]]), rng)` always gives `[(0, 1), (0,
# 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Ball-dropping is exact when all the cells are alike. Where is that so? Look for cells with the
# same probability.
#
# <details><summary>Hint 2</summary>
#
# Give each block its own binomial count, and redraw a duplicate inside the same block.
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
from itertools import accumulate, product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_sbm(sizes, Q, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p06")

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p06_block_dropping.ipynb) · **Next:** [Grass-hopping for block models](p07_block_hopping.ipynb)
