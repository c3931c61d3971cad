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
# # Problem 11: Ball-dropping for dense graphs
#
# *p11 · Easy · after [lesson 3](../notebooks/03_ball_dropping.ipynb)*
#
# Near $p = 1$ almost every ball is a duplicate.
#
# - Write `ball_drop_dense(n, p, rng)`, an exact Erdős–Rényi sampler for any $p$ that drops balls
#   for the *non-edges* when $p > 1/2$. The judge counts the random numbers that it uses for about
#   100 nodes. One such call may take 4 seconds.
# - Write `expected_balls(n, p)` for $0 < p < 1$. It returns a pair: the balls that plain
#   ball-dropping needs, and the balls that yours needs, both by the logarithmic estimate of
#   lesson 3.
#
# **Example.** `expected_balls(10, 0.9)` is about `(230.26, 10.54)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The non-edges are an Erdős–Rényi graph too. What is its probability?
#
# <details><summary>Hint 2</summary>
#
# Hitting a share $s$ of $N$ cells takes about $N \ln \frac{1}{1-s}$ balls.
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
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_dense(n, p, rng):
    raise NotImplementedError  # replace this line with your code


def expected_balls(n, p):
    raise NotImplementedError  # replace this line with your code


# %%
check("p11")

# %% [markdown]
# **Written part** (3 marks, given by a person). Compare the work of the two methods as $p$ goes
# from 1/2 to 1. Your method lists all $n^2$ cells: why is that acceptable? Time both at some
# large $p$, and say whether the saving is as great as the balls suggest.

# %% [markdown]
# **Written answer to p11.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 3](../notebooks/03_ball_dropping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p11_dense_graphs.ipynb) · **Next:** [Grass-hopping](w3_grass_hopping.ipynb)
