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
# # Solution to Challenge 6: Repair: cells that are taken
#
# *c6 · Medium · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# To test a method that predicts links, people sample pairs that are *not* edges of their network.
# The function `shipped` below is meant to keep each cell of an $n \times n$ matrix with probability
# $p$, except for those in the list `taken`, which may be in any order. It never returns a taken
# cell, and it looks fine on a large sparse graph. But it is wrong, in a way that a real library has
# been wrong.
#
# - `exposing_input()` returns `(n, taken, p)`, with $n \le 10$, for which `shipped` gives some cell
#   a probability that is off by at least 0.2, either too high or too low.
# - `hop_avoiding(n, taken, p, rng)` is the sampler as it should be. It must cope with a million
#   nodes and a few thousand taken cells, when $p$ is tiny. One such call may take 4 seconds.
#
# **Example.** `hop_avoiding(2, [(0, 1)], 1.0, rng)` gives `[(0, 0), (1, 0), (1, 1)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# Run `shipped` a few thousand times on a tiny input, and count how often each cell is returned.
#
# <details><summary>Hint 2</summary>
#
# In how many ways can the cell just after a taken one become an edge?
#
# </details></details>

# %%
import math
from collections import Counter

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def shipped(n, taken, p, rng):
    edges, position, taken = [], -1, set(taken)
    while p > 0:
        position += ll.geometric(p, rng)
        while divmod(position, n or 1) in taken:
            position += 1
        if position >= n * n:
            break
        edges.append(divmod(position, n))
    return edges


# %%
def exposing_input():
    # Solution
    return 2, [(0, 0)], 0.5
    # End of solution


def hop_avoiding(n, taken, p, rng):
    # Solution
    edges, position = set(), -1
    while p > 0 and (position := position + ll.geometric(p, rng)) < n * n:
        edges.add(divmod(position, n))
    return edges - set(taken)
    # End of solution


# %%
check("c6")

# %% [markdown]
# **Why it works.** When `shipped` lands on a taken cell, it moves to the next free cell. So a free
# cell that follows $t$ taken cells has the probability $1 - (1-p)^{t+1}$. The correct method
# ignores a landing on a taken cell. The coins are independent, so this does not affect the other
# cells.

# %% [markdown]
# **Back to** [lesson 4](../../notebooks/04_grass_hopping.ipynb) · [The exercise](../c6_taken_cells.ipynb) · **Next:** [Be the judge](c8_be_the_judge.ipynb)
