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
# # 2. Matrices of probabilities
#
# On the left is a model of a random graph: a matrix with a probability in every cell. Next to it is
# one random outcome, or **sample**, as a matrix and as a graph. Press **New sample** a few times,
# and see what changes. Point at a cell to find its edge. Then try Erdős–Rényi, Chung–Lu and
# Kronecker in the menu; lesson 11 has the rest.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import ModelExplorer, show_source

ModelExplorer(model="sbm", sizes=[4, 5])

# %% [markdown]
# **Goals** (about 50 minutes). By the end you can
#
# - convert between a graph, its list of edges and its adjacency matrix;
# - sample a graph from any matrix of probabilities by flipping coins;
# - write down the matrices of four classic models, and say what each is for;
# - get undirected graphs from a directed sampler.

# %% [markdown]
# ## A graph is a table of zeros and ones
#
# A **graph** is a set of *nodes* and a set of *edges* between them. Our edges are *directed*, like
# following someone online: the edge $(i, j)$ runs from $i$ to $j$, and $(j, i)$ is a different
# edge. A node may have an edge to itself, called a *loop*.
#
# Number the nodes from $0$ to $n-1$, as Python does. The **adjacency matrix** $A$ has $A_{ij} = 1$
# when $(i, j)$ is an edge, and $0$ when it is not. Here is the paper's example, with A as node 0, B
# as node 1, and so on.

# %%
names = "ABCDEFG"
arrows = ["AB", "AC", "BA", "BD", "BE", "CB", "CD", "DC", "DE", "DG", "EC", "FD"]
edges = [(names.index(start), names.index(end)) for start, end in arrows]
figures.graph_and_matrix(edges, 7, labels=names)

# %% [markdown]
# Row $i$ lists the edges that leave node $i$, so its sum is that node's **out-degree**, or just its
# **degree**. A column's sum counts the edges that arrive. We can convert the list of edges to the
# matrix, and back, without losing anything.

# %%
A = ll.to_adjacency(edges, 7)
assert ll.to_edges(A) == edges
A.sum(axis=1)  # axis=1 adds along each row


# %% [markdown]
# ## Flipping coins
#
# Since any square table of zeros and ones is a graph, a random table is a random graph. Every model
# in this lesson, and most in the course, is a **matrix of probabilities** $P$, together with one
# rule:
#
# > Cell $(i, j)$ is an edge with probability $P_{ij}$, **independently** of all the other cells.
#
# The rule gives us an algorithm, **coin-flipping**. `rng.random()` gives a number spread evenly
# between 0 and 1, so it falls below $p$ with probability $p$. That is a biased coin, or **Bernoulli
# trial**, and we flip one for each cell. Each call for a random number is one **draw**, and we
# measure a sampler's work by counting them.

# %% [markdown]
# **Task 2.1: write the function.** Flip a coin for each cell of `P`, and return the list of the
# pairs `(i, j)` that show heads. The check passes in `rng`.


# %%
def my_coin_flip(P, rng):
    return ...


task("2.1", my_coin_flip)

# %% [markdown]
# From here on we use the library's version, `ll.coin_flip`, which does the same.

# %%
rng = np.random.default_rng(2)
P = [[0.0, 0.9, 0.5], [0.1, 0.0, 1.0], [0.5, 0.2, 0.0]]
ll.coin_flip(P, rng)


# %% [markdown]
# One graph tells us little about its model. But the average of many adjacency matrices should be
# close to $P$, because the expected value of $A_{ij}$ is
# $1 \cdot P_{ij} + 0 \cdot (1 - P_{ij}) = P_{ij}$. Adding up the cells, the expected number of
# edges is the sum of all of $P$.


# %%
def average(times):
    return sum(ll.to_adjacency(ll.coin_flip(P, rng), 3) for _ in range(times)) / times


figures.matrices({"1 graph": average(1), "10": average(10), "5,000": average(5000), "P": P})

# %% [markdown]
# The library's version checks its input, and has two parts. `flips` *yields* each step as it
# happens (the [primer](14_primer.ipynb) explains `yield`), and `coin_flip` keeps the heads. The
# library's samplers are built that way, so that the widgets can show the steps of the same code
# that you read.

# %%
show_source(ll.flips, ll.coin_flip)

# %% [markdown]
# ## Model 1: Erdős–Rényi, where all pairs are alike
#
# The simplest model has the same number everywhere: $P_{ij} = p$. Textbooks call it $G(n, p)$,
# usually for undirected graphs. It is named after Paul Erdős and Alfréd Rényi, although this
# version is Edgar Gilbert's. Their version, $G(n, m)$, has exactly $m$ edges, and lesson 7 samples
# it. There are $n^2$ cells, so we expect $n^2 p$ edges, and every node expects the same degree,
# $np$. It is the model of "no structure at all".

# %% [markdown]
# ## Model 2: the block model, for communities
#
# Real networks have communities: groups of nodes with many edges inside each group, and few between
# groups. The **stochastic block model** divides the nodes into groups, and a small matrix $Q$ gives
# the probability $Q_{rs}$ of each edge from group $r$ to group $s$. Then $P$ is made of rectangles,
# and all the cells of a rectangle have the same probability.

# %%
Q = [[0.7, 0.1], [0.1, 0.7]]
figures.matrices({"Q": Q, "P for groups of 3 and 5": ll.BlockModel([3, 5], Q).matrix()})

# %%
two_towns = ll.BlockModel([15, 20], [[0.35, 0.015], [0.015, 0.35]])
figures.graph_and_matrix(ll.coin_flip(two_towns.matrix(), rng), 35, groups=[0] * 15 + [1] * 20)

# %% [markdown]
# **Try it.** Below, find a $Q$ for which edges run only *between* the two groups. Then find one for
# which they run only from the first group to the second.

# %%
ModelExplorer(model="sbm", sizes=[3, 5], Q=Q)


# %% [markdown]
# ## Model 3: Chung–Lu, for popularity
#
# Some nodes, called **hubs**, have far more edges than the others. Do the hubs alone explain a
# pattern that we see in a network? To find out, we want a random graph in which node $i$ has, on
# average, a degree $d_i$ that we choose. Fan Chung and Linyuan Lu's model makes the chance of an
# edge proportional to the degrees at both of its ends:
#
# $$P_{ij} = \frac{d_i \, d_j}{S}, \qquad S = d_0 + d_1 + \dots + d_{n-1}.$$
#
# Dividing by $S$ gives the degrees that we chose, because the expected degree of node $i$ is the
# sum of its row:
#
# $$\sum_j P_{ij} = \frac{d_i}{S} \sum_j d_j = d_i.$$

# %% [markdown]
# **Task 2.2: fill in a line.** Return the Chung–Lu probability of the cell `(i, j)`.


# %%
def my_cell(degrees, i, j):
    S = sum(degrees)
    return ... / S


task("2.2", my_cell)

# %%
popular = ll.ChungLu([4, 3, 2, 2, 2, 1, 1, 1])
print("row sums:", popular.matrix().sum(axis=1))

# %%
figures.matrices({"Chung–Lu": popular.matrix()})

# %%
Quiz("2.1")

# %%
try:
    ll.ChungLu([5, 1, 1, 2, 2, 1])
except ValueError as error:
    print(error)

# %% [markdown]
# The model needs $d_i d_j \le S$ for all $i$ and $j$, including $i = j$. This is easy to forget. We
# could replace each value above 1 by 1, but then the expected degree of node 0 would be less
# than 5. So the library does that only if you ask for it.

# %% [markdown]
# ## Model 4: Kronecker, a pattern within itself
#
# The **Kronecker product** $A \otimes B$ replaces each entry of $A$ by a whole copy of $B$,
# multiplied by that entry. Start from a small **initiator** $K$, and multiply it by itself:
#
# $$K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}, \qquad
# K \otimes K = \begin{bmatrix} aK & cK \\ bK & dK \end{bmatrix} =
# \begin{bmatrix} aa & ac & ca & cc \\ ab & ad & cb & cd \\ ba & bc & da & dc \\ bb & bd & db & dd \end{bmatrix}.$$
#
# (Our letters run *down the columns* of $K$, because that order is useful in lesson 8. The paper's
# $2 \times 2$ examples have $b$ and $c$ the other way round.) The **Kronecker model** takes
# $P = K^{\otimes k}$, the product of $k$ copies. A $2 \times 2$ initiator gives $2^k$ nodes.

# %%
K = [[0.99, 0.5], [0.5, 0.2]]
figures.matrices({f"k = {k}": ll.Kronecker(K, k).matrix() for k in (1, 2, 3)})

# %% [markdown]
# Four numbers and $k = 30$ describe a network of a billion nodes. A few of them have very many
# edges, and most have few. Because its description is so short, the model is often used in speed
# tests: Graph500 ranks supercomputers by how fast they search such a graph. The four quarters of
# $K \otimes B$ are $aB$, $bB$, $cB$ and $dB$. So each further factor multiplies the sum of the
# matrix by $a+b+c+d$, and we expect $(a+b+c+d)^k$ edges: here $2.19^3 \approx 10.5$.

# %% [markdown]
# **Task 2.3: change a number.** Find the smallest $k$ at which this initiator expects more than a
# million edges.

# %%
task("2.3", k=3)

# %% [markdown]
# ## Undirected graphs
#
# Friendship has no direction. An **undirected** graph has a symmetric adjacency matrix, which means
# that $A_{ij} = A_{ji}$. Its model is a symmetric $P$, with one coin for each *pair* of nodes.

# %%
Quiz("2.2")

# %% [markdown]
# In a directed sample, each pair of nodes has two coins. We must use only one of them, and there
# are three ways to do that.
#
# 1. Sample a directed graph, and **keep the cells above the diagonal**.
# 2. Keep the cells below it too, as a **second graph**. They used different coins, so the two
#    graphs are independent, and one directed sample gives two undirected ones.
# 3. **Flip only the coins above the diagonal.** This is easy here, but needs more care with the
#    faster samplers of later lessons.

# %%
P = np.full((7, 7), 0.3)
directed = ll.coin_flip(P, rng)
upper, lower = ll.both_triangles(directed)  # way 2
assert upper == ll.upper_triangle(directed)  # way 1
direct = ll.coin_flip_undirected(P, rng)  # way 3

figures.matrices(
    {
        "One directed sample": ll.to_adjacency(directed, 7),
        "Its upper half, mirrored": ll.to_adjacency(upper, 7, directed=False),
        "Its lower half, mirrored": ll.to_adjacency(lower, 7, directed=False),
    }
)

# %% [markdown]
# The first two ways work with any directed sampler, so we build our samplers for directed graphs.

# %% [markdown]
# ## Check yourself

# %%
Quiz("2.3")

# %%
Quiz("2.4")

# %% [markdown]
# ## Recap
#
# - A model is a matrix $P$. Each cell is an independent Bernoulli trial, and the sum of $P$ is the
#   expected number of edges.
# - Erdős–Rényi has no structure, the block model has communities, Chung–Lu has chosen degrees, and
#   Kronecker repeats one pattern at every scale.
# - For a symmetric $P$, the cells above the diagonal of a directed sample are an undirected sample.
# - Coin-flipping is exact for every $P$, but needs $n^2$ draws, even if there are few edges.
#
# **Practise:** [Coin-flipping](../exercises/w1_coin_flipping.ipynb) ·
# [Expected Kronecker edges](../exercises/w8_expected_edges.ipynb) ·
# [Clear errors](../exercises/p08_clear_errors.ipynb)
#
# **Next:** [3. Ball-dropping](03_ball_dropping.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/02_matrices_of_probabilities.ipynb)
