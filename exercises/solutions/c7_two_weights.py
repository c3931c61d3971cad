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
# # Solution to Challenge 7: Repair: weights out and in
#
# *c7 · Medium · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# In a directed Chung–Lu graph each node has two weights, and cell $(i, j)$ has the probability
# $\min(1, \text{outs}[i] \cdot \text{ins}[j] / S)$, where $S > 0$ is the sum of `outs`. The weights are
# two equally long lists of numbers $\ge 0$. The function `shipped` below passed all of its author's tests.
# But it is wrong, in a way that real libraries have been wrong.
#
# - `exposing_input()` returns `(outs, ins)`, for at most 10 nodes, for which `shipped` gives some
#   cell a probability that is off by at least 0.2, either too high or too low.
# - `hop_directed(outs, ins, rng)` is the sampler as it should be. Its speed is not judged.
#
# **Example.** `hop_directed([2, 0], [0, 1], rng)` always gives `[(0, 1)]`.
#
# **From the library you may call** `ll.grass_hop_rect`.
#
# <details><summary>Hint 1</summary>
#
# The author tried whole numbers, and tried fractions. What did they not try? The two lists need not
# hold the same type of number.
#
# <details><summary>Hint 2</summary>
#
# Print `weights` just after it has been filled.
#
# </details></details>

# %%
import math
from collections import Counter
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def shipped(outs, ins, rng):
    weights = np.tile(outs, (2, 1))
    weights[1] = ins
    edges = []
    for a, b in product(np.unique(weights[0]), np.unique(weights[1])):
        rows, cols = np.flatnonzero(weights[0] == a), np.flatnonzero(weights[1] == b)
        cells = ll.grass_hop_rect(len(rows), len(cols), min(1, a * b / sum(outs)), rng)
        edges += [(rows[i], cols[j]) for i, j in cells]
    return edges


# %%
def exposing_input():
    # Solution
    return [1], [0.5]
    # End of solution


def hop_directed(outs, ins, rng):
    # Solution
    return shipped([float(weight) for weight in outs], ins, rng)
    # End of solution


# %%
check("c7")

# %% [markdown]
# **Why it works.** A numpy array keeps the type of the values that it was made from. If `outs` are
# all integers, the numbers in `ins` are rounded down as they are stored, with no warning, and a
# weight of 0.9 becomes 0.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../c7_two_weights.ipynb) · **Next:** [The next region](w4_next_region.ipynb)
