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

# %% [markdown] slideshow={"slide_type": "slide"}
# # 2. Matrices of probabilities
#
# What is a random graph?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 305d4c5703ec5fff.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import ModelExplorer

rng = np.random.default_rng(2)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A graph is a table of zeros and ones
#
# In the **adjacency matrix**, $A_{ij} = 1$ when there is an edge from node $i$ to node $j$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
names = "ABCDEFG"
arrows = ["AB", "AC", "BA", "BD", "BE", "CB", "CD", "DC", "DE", "DG", "EC", "FD"]
edges = [(names.index(start), names.index(end)) for start, end in arrows]
figures.graph_and_matrix(edges, 7, labels=names)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A random graph is a table of coins
#
# Cell $(i, j)$ is an edge with probability $P_{ij}$, **independently** of all the others.
#
# Each cell is a **Bernoulli trial**, and costs one random draw.
#
# ```python
# def my_coin_flip(P, rng):
#     edges = []
#     for i in range(len(P)):
#         for j in range(len(P)):
#             if rng.random() < P[i][j]:
#                 edges.append((i, j))
#     return edges
# ```

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> The average of many samples closes in on P
#
# So the sum of $P$ is the expected number of edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
P = [[0.0, 0.9, 0.5], [0.1, 0.0, 1.0], [0.5, 0.2, 0.0]]
samples = [ll.to_adjacency(ll.coin_flip(P, rng), 3) for _ in range(5000)]
means = {f"mean of {times:,}": np.mean(samples[:times], axis=0) for times in (1, 10, 5000)}
figures.matrices(means | {"P": P})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Erdős–Rényi, or G(n, p): every cell is alike

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ModelExplorer(model="er", n=6, p=0.3)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The block model: a chance for each pair of groups
#
# Each edge from group $r$ to group $s$ has probability $Q_{rs}$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Q = [[0.7, 0.1], [0.1, 0.7]]
figures.matrices({"Q": Q, "P for groups of 3 and 5": ll.BlockModel([3, 5], Q).matrix()})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Try it: find a Q with edges only between groups

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ModelExplorer(model="sbm", sizes=[3, 3], Q=Q)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Chung–Lu: we choose each expected degree
#
# A node's **degree** $d_i$ is its number of edges. A **hub** has far more than most.
#
# $$P_{ij} = \frac{d_i \, d_j}{S}, \qquad S = d_0 + d_1 + \dots + d_{n-1}$$
#
# Row $i$ then adds up to just that degree:
#
# $$\sum_j P_{ij} = \frac{d_i}{S} \sum_j d_j = d_i$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Will any degrees do?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Kronecker: each entry becomes a copy of the whole
#
# $$K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}, \qquad K \otimes K = \begin{bmatrix} aa & ac & ca & cc \\ ab & ad & cb & cd \\ ba & bc & da & dc \\ bb & bd & db & dd \end{bmatrix}$$
#
# $K$ is the **initiator**. The model is $P = K^{\otimes k}$, the product of $k$ copies.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Four numbers describe a graph of any size
#
# There are $2^k$ nodes, and we expect $(a+b+c+d)^k$ edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
K = [[0.99, 0.5], [0.5, 0.2]]
figures.matrices({f"k = {k}": ll.Kronecker(K, k).matrix() for k in (1, 2, 3)})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Can we just forget the directions?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> For an undirected graph, keep the upper half
#
# Each pair must listen to only one of its two coins.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
directed = ll.coin_flip(np.full((7, 7), 0.3), rng)
upper = ll.to_adjacency(ll.upper_triangle(directed), 7, directed=False)
figures.matrices(
    {"A directed sample": ll.to_adjacency(directed, 7), "Its upper half, mirrored": upper}
)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Count the expected edges

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Coin-flipping is exact, but what does it cost?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Recap: a model is a matrix of coins
#
# | | |
# |:--|:--|
# | **Erdős–Rényi** | no structure |
# | **Block model** | communities |
# | **Chung–Lu** | chosen degrees |
# | **Kronecker** | one pattern at every scale |
