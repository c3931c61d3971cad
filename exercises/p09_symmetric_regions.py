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
# # Problem 9: Regions of a symmetric initiator
#
# *p09 · Medium · after [lesson 6](../notebooks/06_kronecker_regions.ipynb)*
#
# When an $n \times n$ initiator is symmetric, mirror-image entries are the same letter, and regions
# merge. (The mirror image of `K[i, j]` is `K[j, i]`.) Write `count_symmetric_regions(n, k)`, the
# number of regions of its $k$-th power, as an exact integer. Assume that the entries are *generic*:
# no two different multisets happen to have the same product. The judge tries $n$ up to 20 and $k$
# up to 900, so you cannot list the regions. One call may take 2 seconds.
#
# **Example.** `count_symmetric_regions(2, 3)` is `10`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# How many different letters are left?
#
# <details><summary>Hint 2</summary>
#
# Use stars and bars, and `math.comb`.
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
def count_symmetric_regions(n, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("p09")

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive your formula, and give a symmetric
# initiator with three different entries for which it overcounts the different probabilities.

# %% [markdown]
# **Written answer to p09.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 6](../notebooks/06_kronecker_regions.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p09_symmetric_regions.ipynb) · **Next:** [Stirling's estimate of the regions](p12_stirling.ipynb)
