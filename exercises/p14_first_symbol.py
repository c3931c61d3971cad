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
# # Problem 14: Counting by first symbol
#
# *p14 · Easy · after [lesson 7](../notebooks/07_ranking_and_unranking.ipynb)*
#
# Unranking splits the arrangements of a multiset by their first symbol. Write
# `count_by_first_symbol(seq)`, which returns a dictionary from each symbol of the tuple `seq` to
# the number of arrangements that start with it. `seq` is not empty, need not be sorted, and may
# have 60 symbols. You cannot list so many arrangements, because one call may take only 2 seconds.
#
# **Example.** `count_by_first_symbol((0, 1, 2, 2))` is `{0: 3, 1: 3, 2: 6}`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Take one copy of the symbol away, and count the arrangements of the rest.
#
# <details><summary>Hint 2</summary>
#
# Or take a share of the total: multiply first, and then divide with `//`.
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
def count_by_first_symbol(seq):
    raise NotImplementedError  # replace this line with your code


# %%
check("p14")

# %% [markdown]
# **Written part** (2 marks, given by a person). Show by algebra that these counts add up to the
# total, $k! / \prod_i c_i!$ (where `seq` has length $k$, and $c_i$ copies of symbol $i$), so that
# unranking misses nothing.

# %% [markdown]
# **Written answer to p14.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 7](../notebooks/07_ranking_and_unranking.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p14_first_symbol.ipynb) · **Next:** [Unranking](w5_unranking.ipynb)
