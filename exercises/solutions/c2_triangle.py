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
# # Solution to Challenge 2: Hop through a triangle
#
# *c2 · Medium · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# An undirected graph needs only the cells with `row < col`. Hopping through the whole square would
# throw half of the landings away.
#
# Write `hop_triangle(n, p, gap)`, which keeps each such cell with probability $p$. You have no
# `rng`: `gap(p)` draws one geometric gap (1, 2, 3, …), for $p > 0$, and the judge counts your
# calls. **Waste nothing:** you may draw one gap for each edge, and one more. It must cope with a
# billion nodes when $p$ is tiny. One such call may take 4 seconds.
#
# **Example.** `hop_triangle(3, 1.0, ll.geometric)` gives `[(0, 1), (0, 2), (1, 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Number the cells column by column. Column $c$ has $c$ of them. How many come before it?
#
# <details><summary>Hint 2</summary>
#
# Position $\ell$ is in the last column $c$ with $c(c-1)/2 \le \ell$. Solve that for $c$.
#
# <details><summary>Hint 3</summary>
#
# A float's square root can be off by one at this size. `math.isqrt` is exact.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def hop_triangle(n, p, gap):
    # Solution
    edges, position = [], -1
    while p > 0 and (position := position + gap(p)) < n * (n - 1) // 2:
        col = (1 + math.isqrt(1 + 8 * position)) // 2
        edges.append((position - col * (col - 1) // 2, col))
    return edges
    # End of solution


# %%
check("c2")

# %% [markdown]
# **Why it works.** Grass-hopping needs only the number of cells, and a way to find cell number
# $\ell$. The shape of the field does not matter.

# %% [markdown]
# **Back to** [lesson 4](../../notebooks/04_grass_hopping.ipynb) · [The exercise](../c2_triangle.ipynb) · **Next:** [Repair: cells that are taken](c6_taken_cells.ipynb)
