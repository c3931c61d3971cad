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
# # Challenge 8: Be the judge
#
# *c8 · Hard · after [lesson 4](../notebooks/04_grass_hopping.ipynb)*
#
# Write `is_exact(sampler, n, p)`. Each call of `sampler()` returns the edges of one graph, and you
# may make 1,000 calls, within 2 seconds in all. Return `True` if the graphs are Erdős–Rényi graphs
# with this $n$ and $p$, and `False` if not. Here $n$ is 4 or 5, and $p$ lies from 0.3 to 0.6.
#
# You will be shown exact samplers, and faulty ones of the kinds that the lessons warn of. No fault
# is small, but some leave every cell with the right rate (the share of the samples in which it is
# an edge). Both kinds of error count: you may reject an exact sampler 1% of the time, and miss a
# faulty one 1% of the time.
#
# **Example.** `is_exact(lambda: ll.grass_hop_er(4, 0.5), 4, 0.5)` should be `True`, and
# `is_exact(lambda: ll.grass_hop_er(4, 0.3), 4, 0.5)` should be `False`.
#
# **From the library you may call** `ll.pearson_test`.
#
# <details><summary>Hint 1</summary>
#
# Put the graphs in an array, with a row for each graph and a column for each cell. What should a
# column's mean be, and how far may it differ from that value by chance?
#
# <details><summary>Hint 2</summary>
#
# Cells must be independent. Look at pairs of them, and at the variance of the number of edges.
#
# <details><summary>Hint 3</summary>
#
# You are making hundreds of comparisons, so a few will be three standard errors away by chance
# alone.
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
def is_exact(sampler, n, p):
    raise NotImplementedError  # replace this line with your code


# %%
check("c8")

# %% [markdown]
# **Back to** [lesson 4](../notebooks/04_grass_hopping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c8_be_the_judge.ipynb) · **Next:** [Grass-hopping for Chung–Lu](p02_chung_lu_hopping.ipynb)
