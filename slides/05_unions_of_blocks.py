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
# # 5. Unions of blocks
#
# What if the probabilities differ?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint a8aad768af378ae0.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops

rng = np.random.default_rng(5)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A block is a set of cells with one probability
#
# A grasshopper needs level ground. These matrices are level in patches.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
blocks = ll.BlockModel([3, 5], [[0.7, 0.3], [0.1, 0.6]])
chung_lu = ll.ChungLu([4, 3, 2, 2, 2, 1, 1, 1])
figures.matrices({"A block model": blocks.matrix(), "Chung–Lu": chung_lu.matrix()})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Sample each block, and the union is exact
#
# Different blocks use different draws, so their chances multiply. Block $B$ has $N_B$ cells, and
# $m_B$ edges of the graph $G$.
#
# $$\Pr[G] = \prod_B p_B^{\,m_B} \, (1 - p_B)^{N_B - m_B}$$
#
# That is one factor for each cell, as with coins.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> It costs a draw an edge, and a draw a block
#
# ```python
#     position = -1 + ll.geometric(p, rng)
#     while position < len(rows) * len(cols):
#         i, j = divmod(position, len(cols))
#         edges.append((rows[i], cols[j]))
#         position += ll.geometric(p, rng)
# ```
#
# `rows` and `cols` are any lists of nodes. They need not be neighbours.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Chung–Lu is a block model: group nodes by degree
#
# Since $P_{ij} = d_i d_j / S$, nodes of one degree have the same row. With $t$ different whole
# degrees there are $t^2$ blocks, and that is few:
#
# $$S \ge 1 + 2 + \dots + t > \frac{t^2}{2}$$
#
# So there are fewer than two blocks for each of the $S$ expected edges.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Can two blocks share a probability?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> A tempting short cut: aim the balls
#
# Write node $i$ on $d_i$ tickets. A ball draws two of them.
#
# ```python
# def drop_chung_lu(degrees):
#     tickets = [node for node, d in enumerate(degrees) for _ in range(d)]
#     edges = set()
#     while len(edges) < sum(degrees):
#         i, j = rng.integers(len(tickets), size=2)
#         edges.add((tickets[i], tickets[j]))
#     return edges
# ```

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Do aimed balls give the right rates?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> It is biased: likely cells leak into unlikely ones
#
# Likely cells collect the duplicates, and each duplicate is thrown again elsewhere.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
graphs = [ll.ball_drop_chung_lu([2, 1, 1], rng) for _ in range(5000)]
rates = np.mean([ll.to_adjacency(graph, 3) for graph in graphs], axis=0)
figures.matrices({"P": ll.ChungLu([2, 1, 1]).matrix(), "Aimed balls": rates})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Try it: make the degrees equal. Is it exact now?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="chung-lu", degrees=[3, 2, 2, 1, 1], show="rates")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> First repair: give each block its own quota
#
# For each block $B$, draw
#
# $$m_B \sim \text{Binomial}(N_B, \, p_B)$$
#
# and redraw a duplicate **inside the same block**. That is lesson 3, block by block.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Second repair, step 1: a Poisson number of balls
#
# A **Poisson** count with mean $\lambda$ is that of many rare, independent events:
#
# $$\Pr[j \text{ balls}] = e^{-\lambda} \, \frac{\lambda^j}{j!}$$
#
# If the total is Poisson, each cell gets an **independent** Poisson count.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Step 2: aim higher, to allow for duplicates
#
# A cell that expects $\lambda$ balls is hit with chance $1 - e^{-\lambda}$. So it needs
# $\lambda = \ln \frac{1}{1-P}$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
expected = np.linspace(0, 1.2, 100)
hit = {"if no ball were wasted": expected, "truly": 1 - np.exp(-expected)}
figures.curves(expected, hit, "balls that a cell expects, λ", "chance of a hit")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Step 3: throw too many, and thin
#
# For $P \le 1/2$, that $\lambda$ is at most $1.39 \, P$. So aim $1.39 \, P$ balls at every cell,
# and
#
# $$\Pr[\text{keep a ball}] = \frac{\ln \frac{1}{1-P}}{1.39 \, P}$$
#
# This is **thinning**. The few cells with $P > 1/2$ get plain coins.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Now every dot lies on the diagonal

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="chung-lu", degrees=[3, 2, 2, 1, 1], show="rates", method="exact")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Count the draws

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> When does the bias hardly matter?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Recap: cut the matrix into blocks
#
# | | |
# |:--|:--|
# | **Hopping** | exact; a draw an edge and a draw a block |
# | **Aimed balls** | biased against the likely cells |
# | **Quotas** | exact; needs the blocks |
# | **Thinning** | exact; needs no blocks |
