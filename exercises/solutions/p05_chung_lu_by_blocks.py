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
# # Solution to Problem 5: Chung–Lu from one block model
#
# *p05 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# You are given a function `sbm(sizes, Q, rng)` that samples a block model, whose groups are
# consecutive runs of nodes. Write `chung_lu_via_sbm(degrees, sbm, rng)`, which samples a Chung–Lu
# graph with **exactly one** call of it. The degrees are as in problem 2: a list in any order, with
# zeros and fractions. Again $P_{ij} = d_i d_j / S$, where $S$ is their sum. It must cope with
# 60,000 nodes that have only a few different degrees. One such call may take 4 seconds.
#
# **Example.** For `[2, 1, 2]` you might call `sbm([1, 2], [[0.2, 0.4], [0.4, 0.8]], rng)`. Its
# nodes 0, 1, 2 are then your nodes 1, 0, 2.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Make one group for each different degree.
#
# <details><summary>Hint 2</summary>
#
# `order = sorted(range(n), key=lambda i: degrees[i])` lists your nodes in the block model's
# order.
#
# <details><summary>Hint 3</summary>
#
# The block model's node `i` is your node `order[i]`, and not the other way round.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def chung_lu_via_sbm(degrees, sbm, rng):
    # Solution
    values, sizes = np.unique(degrees, return_counts=True)
    order = np.argsort(degrees)
    edges = sbm(sizes, np.outer(values, values) / sum(degrees), rng)
    return [(order[i], order[j]) for i, j in edges]
    # End of solution


# %%
check("p05")

# %% [markdown]
# **Why it works.** Sorted by degree, the Chung–Lu matrix *is* the matrix of a block model. The last
# line, which is easy to forget, restores the nodes' original numbers.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p05_chung_lu_by_blocks.ipynb) · **Next:** [Ball-dropping for block models](p06_block_dropping.ipynb)
