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
# Written for the version of the lesson with fingerprint a6cc93b07c30ec5d.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import ModelExplorer

rng = np.random.default_rng(2)


def label(axes, what="node"):
    """Say what the rows and the columns of each matrix are."""
    for ax in axes:
        ax.set_xlabel(f"to {what}", size=16)
        ax.set_ylabel(f"from {what}", size=16)
    return axes[0].figure


# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Give the answer, which is the plan of the lesson: a random graph is a matrix with one
# coin in each cell. We will see four ways to choose the coins' probabilities.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A graph is a table of zeros and ones
#
# In the **adjacency matrix**, cell $A_{ij}$ is 1 if a **directed** edge runs from node $i$ to node
# $j$. A row's sum is its node's **out-degree**, or **degree**. A **loop** is an edge from a node to
# itself.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
names = "ABCDEFG"
arrows = ["AB", "AC", "BA", "BD", "BE", "CB", "CD", "DC", "DE", "DG", "EC", "FD"]
edges = [(names.index(start), names.index(end)) for start, end in arrows]
label(figures.graph_and_matrix(edges, 7).axes[1:])

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the arrow from node 0 to node 2, and then at its cell. Cell (2, 0) is empty,
# because edges are directed. A loop would be on the diagonal. Ask for the degree of node 6.
# **Answer:** 0, because its row is empty. **Likely wrong answer:** 1, which counts the edge that
# arrives.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A random graph has a coin in every cell
#
# A **model** is a matrix $P$. Cell $(i, j)$ is an edge with probability $P_{ij}$, **independently**
# of the others. **Coin-flipping** makes one **sample**:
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

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the `if` line. It is one flip of a biased coin, or Bernoulli trial, and uses
# one random number, or draw. Ask why it shows heads with the right probability. **Answer:**
# `rng.random()` is spread evenly from 0 to 1, so it is below 0.3 with probability 0.3. **Likely
# wrong answer:** "it should be `>`", which gives 0.7.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> The average of many samples is close to P
#
# The expected value of $A_{ij}$ is $P_{ij}$. So the expected number of edges is the sum of all the
# cells of $P$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
P = [[0.0, 0.9, 0.5], [0.1, 0.0, 1.0], [0.5, 0.2, 0.0]]
samples = [ll.to_adjacency(ll.coin_flip(P, rng), 3) for _ in range(5000)]
means = {f"Average of {times:,}": np.mean(samples[:times], axis=0) for times in (10, 5000)}
label(figures.matrices({"One sample": 1.0 * samples[0]} | means | {"P": P}).axes)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Follow the top right cell through the four matrices. Ask how many edges this model has
# on average. **Answer:** we expect 3.2 edges, the sum of the nine cells. **Likely wrong answer:**
# 6, the number of cells that are not 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Erdős–Rényi: n nodes, and every cell has chance p

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ModelExplorer(model="er", n=6, p=0.3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the panels in order: the model, one sample, its graph and its degrees. Press
# **New sample** twice: P stays the same, and the rest changes. Textbooks call this model G(n, p).
# Ask why the widget expects 10.8 edges. **Answer:** $36 \times 0.3 = 10.8$. **Likely wrong
# answer:** a count of only the 15 pairs of nodes. Our edges are directed, and loops are allowed.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The block model divides the nodes into groups
#
# Each edge from group $r$ to group $s$ has probability $Q_{rs}$. So $P$ is made of **blocks**, and
# all the cells of a block have the same probability.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Q = [[0.7, 0.1], [0.1, 0.7]]
small, large = figures.matrices(
    {"Q": Q, "P for groups of 3 and 5": ll.BlockModel([3, 5], Q).matrix()}
).axes
for entry in list(large.texts):
    entry.remove()
for (r, s), chance in np.ndenumerate(Q):
    large.text([1, 5][s], [1, 5][r], str(chance)[1:] + "0", size=24, ha="center", va="center")
label([small], "group")
label([large])

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at each entry of Q, and then at its rectangle in P. Every cell of a rectangle
# has the same probability. Large values on the diagonal of Q give communities. The full name is the
# stochastic block model.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Which Q gives edges only between the groups?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ModelExplorer(model="sbm", sizes=[3, 3], Q=Q)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Let the class call out four numbers, and type them into Q. **Answer:** any Q with
# zeros on its diagonal and positive numbers elsewhere, as on the next slide. **Likely wrong
# answer:** zeros off the diagonal, which gives two separate groups. If someone suggests it, try it
# first.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Put zeros on the diagonal of Q
#
# The diagonal of $Q$ gives the probabilities *inside* the groups.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
between = [[0, 0.7], [0.7, 0]]
sample = ll.coin_flip(ll.BlockModel([3, 3], between).matrix(), rng)
small, large = figures.matrices({"Q": between, "One sample": ll.to_adjacency(sample, 6)}).axes
label([small], "group")
label([large])

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the two empty squares on the diagonal of the sample. Nodes 0 to 2 are one
# group, and nodes 3 to 5 are the other.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Vote: how many edges do we expect?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Suggest a sketch of the four rectangles of P. Loops count, as always. **Likely wrong
# answer:** 270, because students count the cells between the groups only once. Point out that the
# four rectangles must have 900 cells in all.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Chung–Lu: we choose each expected degree
#
# We want node $i$ to have degree $d_i$ on average. Let $S$ be the sum of all the $d_i$.
#
# $$P_{ij} = \frac{d_i \, d_j}{S}$$
#
# <!-- step -->
#
# The expected degree is the sum of row $i$. Take out the factor $d_i / S$:
#
# $$\sum_j P_{ij} = \frac{d_i}{S} \sum_j d_j$$
#
# <!-- step -->
#
# The last sum is $S$, so the result is $d_i$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Say that real networks have hubs, which are nodes with far more edges than most. This
# model can have them too. Before the last step, ask what the last sum is. **Answer:** S, so it
# cancels. **Likely wrong answer:** the number of nodes, which is only the number of terms.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Vote: can we choose any degrees?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Write $P_{ij} = d_i d_j / S$ on the board, and let everyone calculate. **Likely wrong
# answer:** exactly 1, because students know that a probability cannot be larger. The formula does
# not ensure this. So the answer to the title is no: the model needs $d_i d_j \le S$ for all $i$ and
# $j$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Kronecker: each entry becomes a scaled copy
#
# Start with a small matrix $K$, the **initiator**.
#
# $$K = \begin{bmatrix} 0.99 & 0.5 \\ 0.5 & 0.2 \end{bmatrix}$$
#
# <!-- step -->
#
# The **Kronecker product** $K \otimes K$ replaces each entry by that entry times $K$.
#
# $$K \otimes K = \begin{bmatrix} 0.99 \, K & 0.5 \, K \\ 0.5 \, K & 0.2 \, K \end{bmatrix}$$
#
# <!-- step -->
#
# The model $P$ is the product of $k$ copies of $K$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** After the first step, ask for the size of the product. **Answer:** 4 by 4, because each
# of its four parts is 2 by 2. **Likely wrong answer:** 2 by 2, as for the ordinary matrix product.
# Work out one cell together: row 1, column 3 is $0.5 \times 0.2 = 0.1$, counting from 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Each copy of K doubles the number of nodes
#
# The sum of $K$ is 2.19. With $k$ copies there are $2^k$ nodes, and we expect $2.19^k$ edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
K = [[0.99, 0.5], [0.5, 0.2]]
picture = figures.matrices({f"k = {k}": ll.Kronecker(K, k).matrix() for k in (1, 2, 3)})
for entry in list(picture.axes[2].texts):
    entry.remove()
label(picture.axes)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the four quarters of the last matrix, where darker means more likely. Each
# quarter is the middle matrix, times one entry of K. So each further copy multiplies the sum by
# 2.19. Ask for the expected edges at k = 3. **Answer:** $2.19^3 \approx 10.5$. **Likely wrong
# answer:** three times 2.19, which adds where we must multiply.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Vote: what if we ignore the directions?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Say that friendship has no direction, so we also want undirected graphs. **Likely
# wrong answer:** 0.3, from the common belief that ignoring the directions gives the undirected
# model. Ask how many coins can join two nodes. **Answer:** two can, so the probability is 1 − (1 −
# p)².

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> For an undirected graph, keep the upper half
#
# An **undirected** edge (blue) fills both $(i, j)$ and $(j, i)$. Use only the coin above the
# diagonal, and copy its result to the other cell.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
directed = ll.coin_flip(np.full((7, 7), 0.3), rng)
upper = ll.to_adjacency(ll.upper_triangle(directed), 7, directed=False)
whole = ll.to_adjacency(directed, 7)
picture = figures.matrices({"A directed sample": whole > 0, "Its upper half, mirrored": upper > 0})
for ax in picture.axes:
    ax.plot([-0.5, 6.5], [-0.5, 6.5], "--", color="black")
label(picture.axes)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at one blue cell above the dashed diagonal on the left, and then at its two
# copies on the right. Ask whether the lower half is useless. **Answer:** no, it gives a second,
# independent graph, because it used different coins. **Likely wrong answer:** "it gives the same
# graph".

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Vote: how much work is coin-flipping?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("2.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Suggest that they think about one row of the matrix. **Likely wrong answer:** a
# million, because that is the number of coins in a row. Ask how many edges those coins find: ten.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Recap: a model is a matrix of probabilities
#
# | Model | What it describes |
# |:--|:--|
# | **Erdős–Rényi** | no structure: all cells are alike |
# | **Block model** | groups of nodes |
# | **Chung–Lu** | chosen degrees, if every $d_i \, d_j \le S$ |
# | **Kronecker** | one pattern, repeated at every scale |
#
# Coin-flipping samples them all, but $n$ nodes need $n^2$ coins.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Say that only the matrix differs between the four models, and the rule of independent
# coins is the same. The next two lessons get the same graphs from far fewer random numbers.
