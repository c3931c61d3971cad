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
# # Solution to Problem 11: Ball-dropping for dense graphs
#
# *p11 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
#
# Near $p = 1$ almost every ball is a duplicate.
#
# - Write `ball_drop_dense(n, p, rng)`, an exact Erdős–Rényi sampler for any $p$ that drops balls
#   for the *non-edges* when $p > 1/2$. The judge counts the random numbers that it uses for about
#   100 nodes. One such call may take 4 seconds.
# - Write `expected_balls(n, p)` for $0 < p < 1$. It returns a pair: the balls that plain
#   ball-dropping needs, and the balls that yours needs, both by the logarithmic estimate of
#   lesson 3.
#
# **Example.** `expected_balls(10, 0.9)` is about `(230.26, 10.54)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The non-edges are an Erdős–Rényi graph too. What is its probability?
#
# <details><summary>Hint 2</summary>
#
# Hitting a share $s$ of $N$ cells takes about $N \ln \frac{1}{1-s}$ balls.
#
# </details></details>

# %%
import math
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_dense(n, p, rng):
    # Solution
    count, hit = rng.binomial(n * n, min(p, 1 - p)), set()
    while len(hit) < count:
        hit.add(divmod(int(rng.integers(n * n)), n))
    return hit if p <= 0.5 else set(product(range(n), repeat=2)) - hit
    # End of solution


def expected_balls(n, p):
    # Solution
    return -n * n * math.log(1 - p), -n * n * math.log(max(p, 1 - p))
    # End of solution


# %%
check("p11")

# %% [markdown]
# **Why it works.** Each cell is a non-edge with probability $1-p$, independently of the others. So
# we can sample the non-edges as an Erdős–Rényi graph, and return all the other cells.

# %% [markdown]
# **Written part** (3 marks, given by a person). Compare the work of the two methods as $p$ goes
# from 1/2 to 1. Your method lists all $n^2$ cells: why is that acceptable? Time both at some
# large $p$, and say whether the saving is as great as the balls suggest.

# %% [markdown]
# **Written answer to p11.**
#
# Plain dropping needs $n^2 \ln \frac{1}{1-p}$ balls, which grows without limit, while dropping for
# the non-edges needs $n^2 \ln \frac1p$, which falls to 0. They agree at $p = 1/2$, and at
# $p = 0.99$ they are in the ratio 458 to 1.
#
# Above $p = 1/2$ we expect more than $n^2/2$ edges, so listing the cells costs less than two steps
# for each edge that we must return anyway. That listing is also why the time falls by much less
# than the number of balls does: it takes $n^2$ steps, even when there are very few balls.

# %% [markdown]
# **Rubric for p11.** One mark each:
#
# - Both counts, and their behaviour near 1.
# - The work of listing the cells is proportional to the number of edges returned.
# - A timing, with the listing named as the limit on the saving.

# %% [markdown]
# **Back to** [lesson 3](../../notebooks/03_ball_dropping.ipynb) · [The exercise](../p11_dense_graphs.ipynb) · **Next:** [Grass-hopping](w3_grass_hopping.ipynb)
