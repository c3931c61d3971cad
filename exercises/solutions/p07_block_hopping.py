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
# # Solution to Problem 7: Grass-hopping for block models
#
# *p07 · Medium · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `grass_hop_sbm(sizes, Q, rng)`, which samples a block model by hopping. `sizes` lists the sizes
# of consecutive groups, some perhaps 0. `Q[r, s]` is the probability of each edge from group $r$ to
# group $s$. It must cope with ten million nodes when the graph is sparse. One such call may take 4
# seconds. That is too little time to hop through each row separately, or through a whole square for
# a long, thin block.
#
# **Example.** `grass_hop_sbm([2, 0, 1], np.eye(3), rng)` gives `[(0, 0), (0, 1), (1, 0), (1, 1),
# (2, 2)]`.
#
# **From the library you may call** `ll.geometric`, `ll.grass_hop_rect`, `ll.grass_hop_er`.
#
# <details><summary>Hint 1</summary>
#
# Group $r$ starts after all the nodes of the groups before it. `itertools.accumulate` gives
# running sums.
#
# <details><summary>Hint 2</summary>
#
# Hop through one rectangle for each *ordered* pair of groups.
#
# </details></details>

# %%
import math
from itertools import accumulate, product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_sbm(sizes, Q, rng):
    # Solution
    starts = [0, *accumulate(sizes)]
    for r, s in product(range(len(sizes)), repeat=2):
        for i, j in ll.grass_hop_rect(sizes[r], sizes[s], Q[r, s], rng):
            yield starts[r] + i, starts[s] + j
    # End of solution


# %%
check("p07")

# %% [markdown]
# **Why it works.** The rectangles cover each cell once, and use different draws. The cost is one
# draw per edge and at most one per block.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p07_block_hopping.ipynb) · **Next:** [Repair: weights out and in](c7_two_weights.ipynb)
