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
# # The three methods on one page
#
# A model is a matrix $P$, and cell $(i, j)$ is an edge with probability $P_{ij}$, independently of
# the others. A **block** is a set of $N$ cells that share one probability $p$. It expects $m = Np$
# edges.
#
# | | Coin-flipping | Ball-dropping | Grass-hopping |
# |:--|:--|:--|:--|
# | Idea | ask every cell | draw the count, and then the places | jump from edge to edge |
# | It draws from | Bernoulli | binomial, and then uniform | geometric |
# | Textbook method | the definition | rejection sampling | inverse transform sampling |
# | Draws for a block | $N$ | about $N \ln \frac{1}{1-p}$ | $m + 1$ |
# | Draws for an edge | $1/p$ | about $\frac1p \ln \frac{1}{1-p}$ | about 1 |
# | It must remember | nothing | every cell hit | its position |
# | Exact | for any $P$ | inside one block | inside one block |
# | A common slip | two coins for an undirected pair | a fixed count; duplicates ignored, or thrown into another block | starting at 0; redrawing the last hop |
# | Lesson | [2](02_matrices_of_probabilities.ipynb) | [3](03_ball_dropping.ipynb) | [4](04_grass_hopping.ipynb) |
#
# **Exact** means that every graph has the probability that coins give it. In one block, that is
# $p^j (1-p)^{N-j}$ for a graph with $j$ edges. The right rate in each cell is not enough.
#
# To sample a model, cut it into blocks. Hopping then costs a draw for each edge, and one for each
# block.
#
# | Model | Blocks | From a position to its cell |
# |:--|:--|:--|
# | Erdős–Rényi, $G(n, p)$ | 1 | `divmod` |
# | block model with $t$ groups | $t^2$ | `divmod` |
# | Chung–Lu with $t$ different degrees | $t^2$ | `divmod`, and two lists of nodes |
# | Kronecker, $k$ copies of an $n \times n$ initiator | $\binom{k+n^2-1}{k}$ | unrank, and then Morton-decode |
# | every cell differs | a few, each with a bound $b$ | hop at $b$, and keep with probability $P_{ij}/b$ |
#
# [Course map](00_start.ipynb)
