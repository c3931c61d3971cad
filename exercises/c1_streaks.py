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
# # Challenge 1: Too few streaks
#
# *c1 · Easy · after [lesson 1](../notebooks/01_why_random_graphs.ipynb)*
#
# People who invent coin flips avoid long streaks. Test a list of flips for that. `flips` is a list
# of 1 to 100 zeros and ones.
#
# - `longest_streak(flips)` returns the length of the longest stretch of equal values, which is
#   called a **streak**.
# - `streak_p_value(flips, trials, rng)` makes `trials` lists of fair flips, each as long as
#   `flips`. If $h$ of those have a longest streak *at most* as long as the list's, it returns
#   $(1 + h) / (1 + \text{trials})$. The list itself counts as one more trial.
#
# **Example.** `longest_streak([0, 1, 1, 1, 0])` is `3`. For `[0, 1] * 20` and 99 trials, the p-value
# is nearly always `0.01`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Walk along the list, with the length of the current streak and the best so far. A streak may run
# to the very end.
#
# <details><summary>Hint 2</summary>
#
# `rng.integers(2, size=len(flips))` is one trial. Which tail is suspicious here: long streaks, or
# short ones? Do ties count? (A tie is a trial with the same longest streak as `flips`.)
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
from itertools import groupby

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def longest_streak(flips):
    raise NotImplementedError  # replace this line with your code


def streak_p_value(flips, trials, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c1")

# %% [markdown]
# **Back to** [lesson 1](../notebooks/01_why_random_graphs.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c1_streaks.ipynb) · **Next:** [Coin-flipping](w1_coin_flipping.ipynb)
