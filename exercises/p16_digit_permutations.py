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
# # Problem 16: Digit permutations
#
# *p16 · Research level · after [lesson 8](../notebooks/08_z_order.ipynb)*
#
# Write the numbers $0, \dots, b^L - 1$ with $L$ digits in base $b$, and rearrange the digits of
# each in one fixed way. Call the result a *digit permutation*. Morton order and the transpose are
# examples.
#
# - `digit_permutation(base, order)` lists where each number goes, when its new digit $j$ is its
#   old digit `order[j]`. Digits are counted from the left, from 0.
# - `digit_order(perm, base)` returns the `order` that produces the tuple `perm`, or `None` if
#   there is none. The length of `perm` is a power of `base`, with at most 6 digits.
# - `non_digit_permutation(size)`, for `size` $\ge 8$, returns a permutation of `range(size)` that
#   is a digit permutation in *no* base, although it keeps 0 and `size - 1` in place.
#
# **Example.** `digit_permutation(2, (1, 0))` is `(0, 2, 1, 3)`, and `digit_order((0, 2, 1, 3),
# 2)` is `(1, 0)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `product(range(base), repeat=L)` lists the digits of 0, 1, 2, … in order.
#
# <details><summary>Hint 2</summary>
#
# To recognise one, find a candidate order, and then check it on *every* number.
#
# <details><summary>Hint 3</summary>
#
# The number 1 has a single non-zero digit. Where can a digit permutation send it?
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
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def digit_permutation(base, order):
    raise NotImplementedError  # replace this line with your code


def digit_order(perm, base):
    raise NotImplementedError  # replace this line with your code


def non_digit_permutation(size):
    raise NotImplementedError  # replace this line with your code


# %%
check("p16")

# %% [markdown]
# **Written part** (3 marks, given by a person). Characterise the digit permutations in a fixed
# base, and count them. Show that not every permutation is one. Then explore a generalisation of
# your choice, such as mixed bases.

# %% [markdown]
# **Written answer to p16.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 8](../notebooks/08_z_order.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p16_digit_permutations.ipynb) · **Next:** [Counting operations](p15_operations.ipynb)
