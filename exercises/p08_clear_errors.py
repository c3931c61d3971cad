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
# # Problem 8: Clear errors
#
# *p08 · Easy · after [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write a validator for each model: a function that checks the model's arguments. On good input it
# does nothing. On bad input it raises `ValueError` (or `TypeError`), with a message that **names
# the argument** at fault, by its name or in words. Matrices arrive here as lists of lists, which
# may be ragged (their rows may differ in length).
#
# | Function | Good input |
# |:--|:--|
# | `validate_er(n, p)` | `n` is an integer $\ge 0$; `p` is a number from 0 to 1 |
# | `validate_sbm(sizes, Q)` | `sizes` are integers $\ge 0$; `Q` is square, has a row for each group, and holds probabilities |
# | `validate_chung_lu(degrees)` | the degrees are finite and $\ge 0$, and no $P_{ij}$ exceeds 1 |
# | `validate_kron(K, k)` | `K` is square, is not empty, and holds probabilities; `k` is an integer $\ge 0$ |
#
# **Example.** `validate_er(5, 1.5)` might raise `ValueError("p must be from 0 to 1, not 1.5")`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Every comparison with `nan` is false. So `not 0 <= p <= 1` catches it, and `p < 0 or p > 1` does
# not.
#
# <details><summary>Hint 2</summary>
#
# Write one helper for a whole number and one for a matrix, and pass each the argument's name.
#
# <details><summary>Hint 3</summary>
#
# The largest Chung–Lu probability belongs to the loop at the node of the largest degree.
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
def require(condition, name, value, wanted):
    """A helper that you may find useful."""
    if not condition:
        raise ValueError(f"{name} must be {wanted}, not {value!r}")


def validate_er(n, p):
    raise NotImplementedError  # replace this line with your code


def validate_sbm(sizes, Q):
    raise NotImplementedError  # replace this line with your code


def validate_chung_lu(degrees):
    raise NotImplementedError  # replace this line with your code


def validate_kron(K, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("p08")

# %% [markdown]
# **Back to** [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p08_clear_errors.ipynb) · **Next:** [Ball-dropping](w2_ball_dropping.ipynb)
