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
# # Solution to Warm-up 1: Coin-flipping
#
# *w1 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write `coin_flip(P, rng)`. `P` is a square matrix of probabilities, possibly $0 \times 0$.
# Return a graph in which each cell $(i, j)$ is an edge with probability `P[i, j]`, independently
# of the others.
#
# **Example.** `coin_flip(np.array([[0, 1], [0, 1]]), rng)` always gives `[(0, 1), (1, 1)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `rng.random()` is below `p` with probability `p`.
#
# <details><summary>Hint 2</summary>
#
# Loop over every row and every column, and call `rng.random()` again for each cell.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def coin_flip(P, rng):
    # Solution
    n = len(P)
    return [(i, j) for i in range(n) for j in range(n) if rng.random() < P[i, j]]
    # End of solution


# %%
check("w1")

# %% [markdown]
# **Why it works.** Each cell gets its own uniform number, so the cells are independent. The number
# lies in $[0, 1)$, so the test with `<` is never true at probability 0, and is always true at
# probability 1.

# %% [markdown]
# **Back to** [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb) · [The exercise](../w1_coin_flipping.ipynb) · **Next:** [Expected Kronecker edges](w8_expected_edges.ipynb)
