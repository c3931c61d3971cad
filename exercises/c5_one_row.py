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
# # Challenge 5: One row of a Kronecker graph
#
# *c5 · Hard · after [lesson 9](../notebooks/09_kronecker_sampler.ipynb)*
#
# A Kronecker graph with $k = 40$ has about $10^{12}$ nodes. You cannot store it, but you can still
# ask for one node's edges.
#
# Write `kron_row(K, k, row, rng)` for a $2 \times 2$ initiator and $k \ge 1$. It returns the edges
# `(row, col)` of that row alone, each with its probability in the $k$-th power. It must cope with
# $k = 40$ when the row has a few hundred edges. One such call may take 4 seconds.
#
# **Example.** `kron_row(np.array([[1, 1], [0, 1]]), 2, 1, rng)` always gives `[(1, 1), (1, 3)]`.
#
# **From the library you may call** `ll.geometric`, `ll.num_multiset_permutations`, `ll.unrank`.
#
# <details><summary>Hint 1</summary>
#
# A cell's probability has a factor `K[r, c]` for each of the $k$ levels, where `r` and `c` are the
# bits of the row and the column there.
#
# <details><summary>Hint 2</summary>
#
# The row's bits split the levels into two sets. The probability depends only on how many ones the
# column has in each set. So what are the regions, and how large is each?
#
# <details><summary>Hint 3</summary>
#
# A region is a pair of arrangements of bits. `divmod` splits its rank into one rank for each.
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
def kron_row(K, k, row, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c5")

# %% [markdown]
# **Back to** [lesson 9](../notebooks/09_kronecker_sampler.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c5_one_row.ipynb) · **Next:** [Birds of a feather](c9_birds_of_a_feather.ipynb)
