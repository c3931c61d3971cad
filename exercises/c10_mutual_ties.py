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
# # Challenge 10: A fair null for mutual ties
#
# *c10 · Medium · after [lesson 10](../notebooks/10_real_networks.ipynb)*
#
# In a survey everyone names some friends, and many name each other. Is that more than chance would
# give? Two people who name each other are **mutual**. People who name many friends will be mutual
# with some by luck, so a fair null model must keep **how many each one names**. `edges` lists the
# pairs `(i, j)` in which `i` named `j`. Nobody names themselves, or anyone twice.
#
# - `mutual_pairs(edges)` counts the pairs of people who named each other.
# - `rename_friends(edges, n, rng)` returns a random survey of the same $n$ people, in which each names
#   exactly as many others as before. All such surveys must be equally likely.
#
# **Example.** `mutual_pairs([(0, 1), (1, 0), (1, 2)])` is `1`. `rename_friends([(0, 1)], 3, rng)` gives
# `[(0, 1)]` or `[(0, 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Each person chooses independently of the rest. From how many candidates?
#
# <details><summary>Hint 2</summary>
#
# `rng.choice(candidates, count, replace=False)` chooses without repeats.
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
def mutual_pairs(edges):
    raise NotImplementedError  # replace this line with your code


def rename_friends(edges, n, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c10")

# %% [markdown]
# **Back to** [lesson 10](../notebooks/10_real_networks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c10_mutual_ties.ipynb) · **Next:** [Hop along falling probabilities](c4_falling.ipynb)
