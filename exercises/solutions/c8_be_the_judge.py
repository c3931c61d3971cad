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
# # Solution to Challenge 8: Be the judge
#
# *c8 · Hard · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# Write `is_exact(sampler, n, p)`. Each call of `sampler()` returns the edges of one graph, and you
# may make 1,000 calls, within 2 seconds in all. Return `True` if the graphs are Erdős–Rényi graphs
# with this $n$ and $p$, and `False` if not. Here $n$ is 4 or 5, and $p$ lies from 0.3 to 0.6.
#
# You will be shown exact samplers, and faulty ones of the kinds that the lessons warn of. No fault
# is small, but some leave every cell with the right rate (the share of the samples in which it is
# an edge). Both kinds of error count: you may reject an exact sampler 1% of the time, and miss a
# faulty one 1% of the time.
#
# **Example.** `is_exact(lambda: ll.grass_hop_er(4, 0.5), 4, 0.5)` should be `True`, and
# `is_exact(lambda: ll.grass_hop_er(4, 0.3), 4, 0.5)` should be `False`.
#
# **From the library you may call** `ll.pearson_test`.
#
# <details><summary>Hint 1</summary>
#
# Put the graphs in an array, with a row for each graph and a column for each cell. What should a
# column's mean be, and how far may it differ from that value by chance?
#
# <details><summary>Hint 2</summary>
#
# Cells must be independent. Look at pairs of them, and at the variance of the number of edges.
#
# <details><summary>Hint 3</summary>
#
# You are making hundreds of comparisons, so a few will be three standard errors away by chance
# alone.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def is_exact(sampler, n, p):
    # Solution
    runs, cells = 1000, n * n
    graphs = np.array([ll.to_adjacency(sampler(), n).ravel() for _ in range(runs)])
    scores = (graphs - p) / math.sqrt(p * (1 - p))  # with mean 0 and variance 1, if all is well
    rates = scores.mean(axis=0)
    pairs = np.triu(scores.T @ scores / runs, 1)
    total = scores.sum(axis=1) / math.sqrt(cells)
    spread = (np.mean(total**2) - 1) / math.sqrt(2)
    worst = max(abs(rates).max(), abs(pairs).max(), abs(total.mean()), abs(spread))
    return worst < 5 / math.sqrt(runs)
    # End of solution


# %%
check("c8")

# %% [markdown]
# **Why it works.** For an exact sampler, each of these averages has mean 0 and a standard error of
# about $1/\sqrt{1000}$. An average is more than five standard errors from 0 about once in a million
# times. We make at most 327 comparisons, so we reject an exact sampler far less than 1% of the
# time.

# %% [markdown]
# **Back to** [lesson 4](../../notebooks/04_grass_hopping.ipynb) · [The exercise](../c8_be_the_judge.ipynb) · **Next:** [Grass-hopping for Chung–Lu](p02_chung_lu_hopping.ipynb)
