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
# # Solution to Problem 4: Rectangles, and two blocks
#
# *p04 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Hopping through a square and discarding what falls outside a thin rectangle wastes nearly all of
# the work. Do it properly, without that waste.
#
# - `grass_hop_rect(rows, cols, p, rng)` keeps each cell of a `rows` by `cols` rectangle with
#   probability $p$.
# - `sbm2(n1, n2, p, q, rng)` samples a block model with two groups: the first `n1` nodes, and the
#   next `n2`. The probability is $p$ inside a group, and $q$ between them.
#
# Any size may be 0, and any probability 0 or 1. When the graph is sparse, a side of the rectangle
# may have 200 billion cells, and a group may have 20 million nodes. One such call may take 4
# seconds.
#
# **Example.** `sbm2(1, 2, 0.0, 1.0, rng)` gives `[(0, 1), (0, 2), (1, 0), (2, 0)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# A row of the rectangle has `cols` cells, so that is what you divide by.
#
# <details><summary>Hint 2</summary>
#
# There are four blocks. Shift each block's edges by the position of its corner.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_rect(rows, cols, p, rng):
    # Solution
    edges, position = [], -1
    while p > 0 and (position := position + ll.geometric(p, rng)) < rows * cols:
        edges.append(divmod(position, cols))
    return edges
    # End of solution


def sbm2(n1, n2, p, q, rng):
    # Solution
    edges = grass_hop_rect(n1, n1, p, rng)
    edges += [(i, n1 + j) for i, j in grass_hop_rect(n1, n2, q, rng)]
    edges += [(n1 + i, j) for i, j in grass_hop_rect(n2, n1, q, rng)]
    edges += [(n1 + i, n1 + j) for i, j in grass_hop_rect(n2, n2, p, rng)]
    return edges
    # End of solution


# %%
check("p04")

# %% [markdown]
# **Why it works.** Every landing is kept, so the cost is one draw per edge and at most four more.
# The two rectangles between the groups are sampled separately, because the graph is directed.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p04_rectangles.ipynb) · **Next:** [Chung–Lu from one block model](p05_chung_lu_by_blocks.ipynb)
