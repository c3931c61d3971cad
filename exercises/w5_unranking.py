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
# # Warm-up 5: Unranking
#
# *w5 · Medium · after [lesson 7](../notebooks/07_ranking_and_unranking.ipynb)*
#
# Write `unrank(seq, rank)`. `seq` is a sorted tuple, perhaps with repeats. Return the arrangement
# of it that stands at place `rank` in dictionary order, counting from 0. The rank is always in
# range, but `seq` may have 60 symbols, so you cannot list the arrangements. One call may take 2
# seconds.
#
# **Example.** `unrank((0, 1, 2, 2), 4)` is `(1, 2, 0, 2)`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Decide the first symbol. How many arrangements start with each candidate?
#
# <details><summary>Hint 2</summary>
#
# A candidate's **stretch** is the part of the list whose arrangements start with it. Try the
# candidates in order. If the rank is not within a candidate's stretch, subtract the stretch's
# length.
#
# <details><summary>Hint 3</summary>
#
# Use `sorted(set(...))`, so that a repeated symbol is tried only once. Divide only with `//`.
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
def unrank(seq, rank):
    raise NotImplementedError  # replace this line with your code


# %%
check("w5")

# %% [markdown]
# **Back to** [lesson 7](../notebooks/07_ranking_and_unranking.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w5_unranking.ipynb) · **Next:** [Graphs with exactly m edges](p10_exactly_m_edges.ipynb)
