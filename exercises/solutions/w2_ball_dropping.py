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
# # Solution to Warm-up 2: Ball-dropping
#
# *w2 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
#
# Write `ball_drop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$.
# Decide first how many edges there are, and then where they are. It must cope with a million
# nodes when $p$ is tiny. One such call may take 4 seconds.
#
# **Example.** `ball_drop_er(2, 1.0, rng)` gives all four cells, and `ball_drop_er(10**6, 1e-9,
# rng)` about a thousand.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The number of edges is random: `rng.binomial(n * n, p)`.
#
# <details><summary>Hint 2</summary>
#
# `rng.integers(n)` picks a row or a column. A `set` ignores a cell that it holds already.
#
# <details><summary>Hint 3</summary>
#
# Keep dropping `while len(edges) < m`. A loop of exactly `m` drops loses the duplicates, so it can
# give fewer than `m` edges.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_er(n, p, rng):
    # Solution
    m = rng.binomial(n * n, p)
    edges = set()
    while len(edges) < m:
        edges.add((rng.integers(n), rng.integers(n)))
    return edges
    # End of solution


# %%
check("w2")

# %% [markdown]
# **Why it works.** The number of edges has the same binomial distribution as with coins. All sets
# of that many cells are equally likely, which is also true with coins. So every graph has the right
# probability.

# %% [markdown]
# **Back to** [lesson 3](../../notebooks/03_ball_dropping.ipynb) · [The exercise](../w2_ball_dropping.ipynb) · **Next:** [The overhead of ball-dropping](p01_overhead.ipynb)
