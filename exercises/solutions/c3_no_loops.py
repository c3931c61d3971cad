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
# # Solution to Challenge 3: Hop with no loops
#
# *c3 · Easy · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# Write `hop_without_loops(n, p, gap)`, which keeps each cell *off the diagonal* with probability
# $p$. You have no `rng`: `gap(p)` draws one geometric gap (1, 2, 3, …), for $p > 0$, and the judge
# counts your calls. **Waste nothing:** you may draw one gap for each edge, and one more, so you
# must never land on the diagonal. It must cope with a million nodes when $p$ is tiny. One such call
# may take 4 seconds.
#
# **Example.** `hop_without_loops(2, 1.0, ll.geometric)` gives `[(0, 1), (1, 0)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Take the diagonal out, and push each row together, so that it has no hole. What shape is left?
#
# <details><summary>Hint 2</summary>
#
# In that rectangle, which columns of row `i` have moved?
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def hop_without_loops(n, p, gap):
    # Solution
    edges, position = [], -1
    while p > 0 and (position := position + gap(p)) < n * (n - 1):
        row, col = divmod(position, n - 1)
        edges.append((row, col + (col >= row)))
    return edges
    # End of solution


# %%
check("c3")

# %% [markdown]
# **Why it works.** The allowed cells make a rectangle of $n$ by $n-1$. It would be wrong to land on
# the diagonal and then move to the next cell. That cell would then have two chances to become an
# edge.

# %% [markdown]
# **Back to** [lesson 4](../../notebooks/04_grass_hopping.ipynb) · [The exercise](../c3_no_loops.ipynb) · **Next:** [Hop through a triangle](c2_triangle.ipynb)
