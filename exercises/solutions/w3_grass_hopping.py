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
# # Solution to Warm-up 3: Grass-hopping
#
# *w3 · Easy · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# Write `grass_hop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$
# that jumps from edge to edge by geometric gaps. It must cope with a million nodes when $p$ is
# tiny. One such call may take 4 seconds.
#
# **Example.** `grass_hop_er(2, 1.0, rng)` gives `[(0, 0), (0, 1), (1, 0), (1, 1)]`, and
# `grass_hop_er(2, 0.0, rng)` gives `[]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# `rng.geometric(p)` draws a gap of 1 or more. It rejects `p = 0`, so treat that first.
#
# <details><summary>Hint 2</summary>
#
# Number the cells from 0 to `n * n - 1`. Where must you start, for a gap of 1 to land on cell 0?
#
# <details><summary>Hint 3</summary>
#
# `divmod(position, n)` is the cell. Test that a landing is inside the matrix *before* you keep it.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def grass_hop_er(n, p, rng):
    # Solution
    if p == 0:
        return []
    edges = []
    position = -1 + ll.geometric(p, rng)
    while position < n * n:
        edges.append(divmod(position, n))
        position += ll.geometric(p, rng)
    return edges
    # End of solution


# %%
check("w3")

# %% [markdown]
# **Why it works.** Each landing in the matrix gives a factor $p$, and each skipped cell gives a
# factor $1-p$. That includes the cells that the last hop skips as it leaves the matrix. So a graph
# with $m$ edges has probability $p^m (1-p)^{n^2-m}$, as it has with coins.

# %% [markdown]
# **Back to** [lesson 4](../../notebooks/04_grass_hopping.ipynb) · [The exercise](../w3_grass_hopping.ipynb) · **Next:** [Hop with no loops](c3_no_loops.ipynb)
