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
# # Challenge 7: Repair: weights out and in
#
# *c7 · Medium · after [lesson 5](../notebooks/05_unions_of_blocks.ipynb)*
#
# In a directed Chung–Lu graph each node has two weights, and cell $(i, j)$ has the probability
# $\min(1, \text{outs}[i] \cdot \text{ins}[j] / S)$, where $S > 0$ is the sum of `outs`. The weights are
# two equally long lists of numbers $\ge 0$. The function `shipped` below passed all of its author's tests.
# But it is wrong, in a way that real libraries have been wrong.
#
# - `exposing_input()` returns `(outs, ins)`, for at most 10 nodes, for which `shipped` gives some
#   cell a probability that is off by at least 0.2, either too high or too low.
# - `hop_directed(outs, ins, rng)` is the sampler as it should be. Its speed is not judged.
#
# **Example.** `hop_directed([2, 0], [0, 1], rng)` always gives `[(0, 1)]`.
#
# **From the library you may call** `ll.grass_hop_rect`.
#
# <details><summary>Hint 1</summary>
#
# The author tried whole numbers, and tried fractions. What did they not try? The two lists need not
# hold the same type of number.
#
# <details><summary>Hint 2</summary>
#
# Print `weights` just after it has been filled.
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
from collections import Counter
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def shipped(outs, ins, rng):
    weights = np.tile(outs, (2, 1))
    weights[1] = ins
    edges = []
    for a, b in product(np.unique(weights[0]), np.unique(weights[1])):
        rows, cols = np.flatnonzero(weights[0] == a), np.flatnonzero(weights[1] == b)
        cells = ll.grass_hop_rect(len(rows), len(cols), min(1, a * b / sum(outs)), rng)
        edges += [(rows[i], cols[j]) for i, j in cells]
    return edges


# %%
def exposing_input():
    raise NotImplementedError  # replace this line with your code


def hop_directed(outs, ins, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c7")

# %% [markdown]
# **Back to** [lesson 5](../notebooks/05_unions_of_blocks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c7_two_weights.ipynb) · **Next:** [The next region](w4_next_region.ipynb)
