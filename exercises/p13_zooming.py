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
# # Problem 13: Zooming in on a cell
#
# *p13 · Medium · after [lesson 8](../notebooks/08_z_order.ipynb)*
#
# Write `backward_map(index, n)`, which returns the `(row, col)` of a word in the Kronecker power
# of an $n \times n$ initiator, *without* forming its Morton code. `index` is a tuple of symbols,
# numbered down the initiator's columns, and its first symbol chooses the largest block. It must
# be exact for words of 90 symbols.
#
# **Example.** `backward_map((1, 3), 2)` is `(3, 1)`, and `backward_map((4, 0, 7), 3)` is `(10,
# 11)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In which row and column of the initiator is symbol `s`?
#
# <details><summary>Hint 2</summary>
#
# One more symbol turns the cell `(row, col)` into an $n \times n$ block. Where is that block's
# corner?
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
def backward_map(index, n):
    raise NotImplementedError  # replace this line with your code


# %%
check("p13")

# %% [markdown]
# **Back to** [lesson 8](../notebooks/08_z_order.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p13_zooming.ipynb) · **Next:** [Digit permutations](p16_digit_permutations.ipynb)
