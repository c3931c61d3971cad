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
# # Solution to Problem 2: Grass-hopping for Chung–Lu
#
# *p02 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `grass_hop_chung_lu(degrees, rng)`, an exact sampler for $P_{ij} = d_i d_j / S$, where $S$
# is the sum of the degrees. `degrees` is a list in no particular order, and may hold zeros and
# fractions. You may assume that $S > 0$ and that no $P_{ij}$ exceeds 1. Node $i$ must keep the
# expected degree `degrees[i]`. It must cope with 60,000 nodes that have only a few different
# degrees, when the graph is sparse. One such call may take 4 seconds. That is too little time to
# hop through a whole square for a long, thin block.
#
# **Example.** `grass_hop_chung_lu([2, 0, 2], rng)` always gives `[(0, 0), (0, 2), (2, 0), (2,
# 2)]`.
#
# **From the library you may call** `ll.geometric`, `ll.grass_hop_rect`, `ll.grass_hop_er`.
#
# <details><summary>Hint 1</summary>
#
# Collect the nodes of each degree in a dictionary of lists. Each pair of lists is a block.
#
# <details><summary>Hint 2</summary>
#
# Hop through a `len(rows)` by `len(cols)` rectangle, and translate `(i, j)` to `(rows[i],
# cols[j])`.
#
# <details><summary>Hint 3</summary>
#
# Compute the sum once, outside the loops.
#
# </details></details></details>

# %%
import math
from collections import defaultdict

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_chung_lu(degrees, rng):
    # Solution
    total, nodes_with = sum(degrees), defaultdict(list)
    for node, degree in enumerate(degrees):
        nodes_with[degree].append(node)
    for a, rows in nodes_with.items():
        for b, cols in nodes_with.items():
            for i, j in ll.grass_hop_rect(len(rows), len(cols), a * b / total, rng):
                yield rows[i], cols[j]
    # End of solution


# %%
check("p02")

# %% [markdown]
# **Why it works.** The blocks cover each cell once. The nodes are never sorted, so we need not
# restore their order afterwards. It is easy to do that step in the wrong direction.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p02_chung_lu_hopping.ipynb) · **Next:** [Ball-dropping for Chung–Lu](p03_chung_lu_dropping.ipynb)
