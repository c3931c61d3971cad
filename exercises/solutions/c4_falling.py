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
# # Solution to Challenge 4: Hop along falling probabilities
#
# *c4 · Hard · after [lesson 11](../../notebooks/11_past_the_paper.ipynb)*
#
# Now no two cells need to share a probability. `chance(i, j)` gives the probability of a cell, and
# all you know is that **it never rises along a row**: `chance(i, j) >= chance(i, j + 1)`. It may be
# 1, or 0.
#
# Write `hop_falling(n, chance, rng)`, an exact sampler for this $n \times n$ matrix. It must cope
# with 20,000 nodes when the graph is sparse, even though a few cells are nearly certain. One such
# call may take 4 seconds. (This is the method of Miller and Hagberg, 2011, for Chung–Lu graphs.)
#
# **Example.** With `chance = lambda i, j: 1.0 if j <= i else 0.0` and `n = 2`, it always gives
# `[(0, 0), (1, 0), (1, 1)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# Hop with a probability `bound` that is too high, and keep a landing with probability
# `chance(i, j) / bound`. One bound for the whole matrix would be far too slow.
#
# <details><summary>Hint 2</summary>
#
# Each row starts with its own bound. After a landing, kept or not, you know a better bound for the
# rest of that row.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def hop_falling(n, chance, rng):
    # Solution
    for row in range(n):
        col, bound = -1, chance(row, 0)
        while bound > 0 and (col := col + ll.geometric(bound, rng)) < n:
            p = chance(row, col)
            if rng.random() * bound < p:
                yield row, col
            bound = p
    # End of solution


# %%
check("c4")

# %% [markdown]
# **Why it works.** Whatever has happened so far, the next cell is landed on with probability
# `bound`, and then kept with probability `p / bound`. The product is `p`, so it does not depend on
# the past, and the cells are independent. The bound falls as the probabilities fall, so few
# landings are rejected.

# %% [markdown]
# **Back to** [lesson 11](../../notebooks/11_past_the_paper.ipynb) · [The exercise](../c4_falling.ipynb) · **Next:** [A report on a network](r1_report.ipynb)
