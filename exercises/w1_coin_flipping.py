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
# # Warm-up 1: Coin-flipping
#
# *w1 · Easy · after [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write `coin_flip(P, rng)`. `P` is a square matrix of probabilities, possibly $0 \times 0$.
# Return a graph in which each cell $(i, j)$ is an edge with probability `P[i, j]`, independently
# of the others.
#
# **Example.** `coin_flip(np.array([[0, 1], [0, 1]]), rng)` always gives `[(0, 1), (1, 1)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `rng.random()` is below `p` with probability `p`.
#
# <details><summary>Hint 2</summary>
#
# Loop over every row and every column, and call `rng.random()` again for each cell.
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
def coin_flip(P, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("w1")

# %% [markdown]
# **Back to** [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w1_coin_flipping.ipynb) · **Next:** [Expected Kronecker edges](w8_expected_edges.ipynb)
