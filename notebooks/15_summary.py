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
# the others. A **block** is a set of $N$ cells that share one probability $p$. Its expected number
# of edges is $m = Np$.
#
# | | Coin-flipping | Ball-dropping | Grass-hopping |
# |:--|:--|:--|:--|
# | Idea | flip a coin for every cell | draw the number of edges, and then their cells | jump from edge to edge |
# | It draws from | Bernoulli | binomial, and then uniform | geometric |
# | Textbook method | the definition | rejection sampling | inverse transform sampling |
# | Draws for a block | $N$ | about $N \ln \frac{1}{1-p}$ | $m + 1$ |
# | Draws for an edge | $1/p$ | about $\frac1p \ln \frac{1}{1-p}$ | about 1 |
# | It must store | nothing | every cell hit | its position |
# | Exact | for any $P$ | inside one block | inside one block |
# | Common mistakes | two coins for an undirected pair | a fixed number of edges; duplicates not replaced, or replaced in another block | starting at position 0, and not at −1; drawing the last gap again when it leaves the block |
# | Lesson | [2](02_matrices_of_probabilities.ipynb) | [3](03_ball_dropping.ipynb) | [4](04_grass_hopping.ipynb) |
#
# **Exact** means that every graph has the probability that coins give it. In one block, that is
# $p^j (1-p)^{N-j}$ for a graph with $j$ edges. It is not enough that each cell is an edge with the
# right probability: the cells must also be independent.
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
# | a different probability in every cell | a few, each with a bound $b$ | hop with probability $b$, and keep a landing with probability $P_{ij}/b$ |
#
# [Course map](00_start.ipynb)
