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
# # Challenge 6: Repair: cells that are taken
#
# *c6 · Medium · after [lesson 4](../notebooks/04_grass_hopping.ipynb)*
#
# To test a method that predicts links, people sample pairs that are *not* edges of their network.
# The function `shipped` below is meant to keep each cell of an $n \times n$ matrix with probability
# $p$, except for those in the list `taken`, which may be in any order. It never returns a taken
# cell, and it looks fine on a large sparse graph. But it is wrong, in a way that a real library has
# been wrong.
#
# - `exposing_input()` returns `(n, taken, p)`, with $n \le 10$, for which `shipped` gives some cell
#   a probability that is off by at least 0.2, either too high or too low.
# - `hop_avoiding(n, taken, p, rng)` is the sampler as it should be. It must cope with a million
#   nodes and a few thousand taken cells, when $p$ is tiny. One such call may take 4 seconds.
#
# **Example.** `hop_avoiding(2, [(0, 1)], 1.0, rng)` gives `[(0, 0), (1, 0), (1, 1)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# Run `shipped` a few thousand times on a tiny input, and count how often each cell is returned.
#
# <details><summary>Hint 2</summary>
#
# In how many ways can the cell just after a taken one become an edge?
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

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def shipped(n, taken, p, rng):
    edges, position, taken = [], -1, set(taken)
    while p > 0:
        position += ll.geometric(p, rng)
        while divmod(position, n or 1) in taken:
            position += 1
        if position >= n * n:
            break
        edges.append(divmod(position, n))
    return edges


# %%
def exposing_input():
    raise NotImplementedError  # replace this line with your code


def hop_avoiding(n, taken, p, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c6")

# %% [markdown]
# **Back to** [lesson 4](../notebooks/04_grass_hopping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c6_taken_cells.ipynb) · **Next:** [Be the judge](c8_be_the_judge.ipynb)
