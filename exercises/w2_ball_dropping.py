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
# # Warm-up 2: Ball-dropping
#
# *w2 · Easy · after [lesson 3](../notebooks/03_ball_dropping.ipynb)*
#
# Write `ball_drop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$.
# Decide first how many edges there are, and then where they are. It must cope with a million
# nodes when $p$ is tiny. One such call may take 4 seconds.
#
# **Example.** `ball_drop_er(2, 1.0, rng)` gives all four cells, and `ball_drop_er(10**6, 1e-9,
# rng)` about a thousand.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The number of edges is random: `rng.binomial(n * n, p)`.
#
# <details><summary>Hint 2</summary>
#
# `rng.integers(n)` picks a row or a column. A `set` ignores a cell that it holds already.
#
# <details><summary>Hint 3</summary>
#
# Keep dropping `while len(edges) < m`. A loop of exactly `m` drops loses the duplicates, so it can
# give fewer than `m` edges.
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
def ball_drop_er(n, p, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("w2")

# %% [markdown]
# **Back to** [lesson 3](../notebooks/03_ball_dropping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w2_ball_dropping.ipynb) · **Next:** [The overhead of ball-dropping](p01_overhead.ipynb)
