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
# # Solution to Problem 6: Ball-dropping for block models
#
# *p06 · Medium · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `ball_drop_sbm(sizes, Q, rng)`, an **exact** ball-dropping sampler for the block model.
# `sizes` lists the sizes of consecutive groups, some perhaps 0. `Q[r, s]` is the probability of
# each edge from group $r$ to group $s$. It must cope with ten million nodes when the graph is
# sparse. One such call may take 4 seconds.
#
# A natural idea is to let each ball first choose its block. Try that, and see what the judge says.
#
# **Example.** `ball_drop_sbm([1, 2], np.array([[0, 1], [0, 0]]), rng)` always gives `[(0, 1), (0,
# 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Ball-dropping is exact when all the cells are alike. Where is that so? Look for cells with the
# same probability.
#
# <details><summary>Hint 2</summary>
#
# Give each block its own binomial count, and redraw a duplicate inside the same block.
#
# </details></details>

# %%
import math
from itertools import accumulate, product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_sbm(sizes, Q, rng):
    # Solution
    starts, edges = [0, *accumulate(sizes)], set()
    for r, s in product(range(len(sizes)), repeat=2):
        goal = len(edges) + rng.binomial(sizes[r] * sizes[s], Q[r, s])
        while len(edges) < goal:
            edges.add((starts[r] + rng.integers(sizes[r]), starts[s] + rng.integers(sizes[s])))
    return edges
    # End of solution


# %%
check("p06")

# %% [markdown]
# **Why it works.** Each block is an exact Erdős–Rényi rectangle. If balls choose their blocks, a
# ball that hits a taken cell in a dense block is dropped again, and may land in a sparse block.
# With groups of 3 and 5, the probabilities 0.7 and 0.1 become 0.661 and 0.144.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p06_block_dropping.ipynb) · **Next:** [Grass-hopping for block models](p07_block_hopping.ipynb)
