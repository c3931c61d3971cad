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
# # Problem 15: Counting operations
#
# *p15 · Easy · after [lesson 9](../notebooks/09_kronecker_sampler.ipynb)*
#
# Count the operations in the three steps of the Kronecker sampler, for an $n \times n$ initiator
# with $n \ge 2$, and $k \ge 1$ levels. The judge compares your counts with counted runs, and then
# tries $n$ up to 12 and $k$ up to 90. One call may take 2 seconds, so you need formulas or short
# sums.
#
# - `listing_steps(n, k)`: `next_region` looks at symbols from the right until it finds one that
#   can grow, or has seen them all. How many looks are there in total, when it is called once on
#   every region?
# - `unranking_steps(n, k)`: at each of its $k$ levels, unranking tries the different symbols that
#   remain, in order, up to and including the right one. What is the largest number of tries that
#   any one word needs?
# - `decoding_steps(n, k)`: decoding takes one base-$n$ digit off a code at a time, until the code
#   is 0. How many digits are taken in total, when each of the $n^{2k}$ codes is decoded?
#
# **Example.** For `n = 2` and `k = 2`, the three counts are `14`, `3` and `49`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Write counting versions first, and look at their values for small $k$. A counting version runs the
# algorithm, and counts its steps.
#
# <details><summary>Hint 2</summary>
#
# Listing: a region needs more than $j$ looks when its last $j$ symbols are all the largest one. How
# many regions do?
#
# <details><summary>Hint 3</summary>
#
# Unranking: how many different symbols can remain when $j$ places are left? Decoding: how many
# codes have more than $j$ digits?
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
def listing_steps(n, k):
    raise NotImplementedError  # replace this line with your code


def unranking_steps(n, k):
    raise NotImplementedError  # replace this line with your code


def decoding_steps(n, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("p15")

# %% [markdown]
# **Written part** (3 marks, given by a person). Give the cost of the whole sampler in big-O terms
# of $k$, the number of regions $R$ and the number of edges $E$, for a fixed $n$. State what you
# count as one operation.

# %% [markdown]
# **Written answer to p15.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 9](../notebooks/09_kronecker_sampler.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p15_operations.ipynb) · **Next:** [The Kronecker sampler](w7_kronecker_sampler.ipynb)
