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
# # Challenge 4: Hop along falling probabilities
#
# *c4 · Hard · after [lesson 11](../notebooks/11_past_the_paper.ipynb)*
#
# Now no two cells need to share a probability. `chance(i, j)` gives the probability of a cell, and
# all you know is that **it never rises along a row**: `chance(i, j) >= chance(i, j + 1)`. It may be
# 1, or 0.
#
# Write `hop_falling(n, chance, rng)`, an exact sampler for this $n \times n$ matrix. It must cope
# with 20,000 nodes when the graph is sparse, even though a few cells are nearly certain. One such
# call may take 4 seconds. (This is the method of Miller and Hagberg, 2011, for Chung–Lu graphs.)
#
# **Example.** With `chance = lambda i, j: 1.0 if j <= i else 0.0` and `n = 2`, it always gives
# `[(0, 0), (1, 0), (1, 1)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# Hop with a probability `bound` that is too high, and keep a landing with probability
# `chance(i, j) / bound`. One bound for the whole matrix would be far too slow.
#
# <details><summary>Hint 2</summary>
#
# Each row starts with its own bound. After a landing, kept or not, you know a better bound for the
# rest of that row.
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
def hop_falling(n, chance, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c4")

# %% [markdown]
# **Back to** [lesson 11](../notebooks/11_past_the_paper.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c4_falling.ipynb) · **Next:** [A report on a network](r1_report.ipynb)
