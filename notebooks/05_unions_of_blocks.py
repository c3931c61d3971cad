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
# # 5. Unions of blocks
#
# The gaps are geometric only while $p$ stays the same. This Chung–Lu matrix has many different
# probabilities. But point at a cell, and the widget marks a block of cells that share its
# probability. How many blocks are there? Change the order of the degrees, and see how the blocks
# change.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import BallDrops, ModelExplorer, show_source

ModelExplorer(model="chung-lu", degrees=[4, 3, 2, 2, 2, 1, 1, 1])


# %% [markdown]
# **Goals** (about 55 minutes). By the end you can
#
# - cut block models and Chung–Lu models into blocks, and hop through each;
# - say how many draws that takes;
# - show that the usual weighted ball-dropping is biased, explain why, and repair it.

# %% [markdown]
# ## Sample each block separately
#
# Call a set of cells that share one probability a **block**. Suppose that we cut $P$ into blocks,
# so that each cell is in exactly one. We sample each block exactly, with new random numbers, and
# take the union of all their edges. Within a block the cells are independent, by lesson 4. Cells in
# different blocks are independent because they use different draws. So the probability of a whole
# graph $G$ is a product over the blocks $B$,
#
# $$\Pr[G] = \prod_B p_B^{\,m_B} \, (1 - p_B)^{N_B - m_B},$$
#
# where block $B$ has probability $p_B$ and $N_B$ cells, of which $m_B$ are edges of $G$. That is
# one factor for each cell, just as in coin-flipping. The cost is one draw for each edge, and one
# more to leave each block.

# %% [markdown]
# ## The block model
#
# Here the blocks are easy to see: there is a rectangle for each ordered pair of groups. So we begin
# with a function that hops through any lists of rows and columns.

# %% [markdown]
# **Task 5.1: fill in a line.** A block is numbered row by row, from 0. Which pair of nodes is at
# this position?


# %%
def my_cell(rows, cols, position):
    i, j = ...
    return rows[i], cols[j]


task("5.1", my_cell)

# %%
rng = np.random.default_rng(5)


def hop_block(rows, cols, p):
    if p == 0:
        return []
    edges = []
    position = -1 + ll.geometric(p, rng)
    while position < len(rows) * len(cols):
        i, j = divmod(position, len(cols))
        edges.append((rows[i], cols[j]))
        position += ll.geometric(p, rng)
    return edges


hop_block([0, 1, 2], [3, 4, 5, 6, 7], 0.3)


# %%
def hop_groups(groups, Q):
    edges = []
    for r, s in product(range(len(groups)), repeat=2):  # every ordered pair of groups
        edges += hop_block(groups[r], groups[s], Q[r][s])
    return edges


# %%
def rates(sample, n, times=3000):
    return sum(ll.to_adjacency(sample(), n) for _ in range(times)) / times


# %%
Q = [[0.7, 0.3], [0.1, 0.6]]  # not symmetric, so we would notice swapped rows and columns
observed = rates(lambda: hop_groups([range(3), range(3, 8)], Q), 8)
figures.matrices({"P": ll.BlockModel([3, 5], Q).matrix(), "Observed rates": observed})

# %% [markdown]
# We could also hop through a *square* large enough to hold each rectangle, and discard the landings
# outside the rectangle. The paper starts that way, and its problem 4 points out the waste. Suppose
# that one group has a million nodes and the other has ten. In the square for the edges between
# them, only one landing in 100,000 is kept. So we hop through the rectangle itself.

# %% [markdown]
# **Task 5.2: change a number.** A block model expects 5,000 edges. Find the fewest groups at which
# leaving the blocks takes more draws than the edges do.

# %%
task("5.2", groups=3)

# %% [markdown]
# ## Chung–Lu is also a block model
#
# Recall that $P_{ij} = d_i d_j / S$, where $d_i$ is the expected degree of node $i$, and $S$ is the
# sum of these degrees. Two nodes with the same degree have identical rows, and identical columns.
# So group the nodes by degree. With $t$ different degrees there are $t^2$ blocks.

# %%
Quiz("5.1")


# %% [markdown]
# The nodes of a group need not have consecutive numbers, because `hop_block` takes any lists. So we
# do not have to sort the nodes. This avoids a common mistake, which is to sort them and then return
# edges with the wrong node numbers. We test with unsorted degrees, so that we would see such a
# mistake.


# %%
def hop_chung_lu(degrees):
    values = sorted(set(degrees))
    groups = [[node for node, d in enumerate(degrees) if d == value] for value in values]
    Q = [[a * b / sum(degrees) for b in values] for a in values]
    return hop_groups(groups, Q)


degrees = [1, 3, 2, 1, 2, 1]
print("mean degrees:", rates(lambda: hop_chung_lu(degrees), 6).sum(axis=1).round(1))


# %% [markdown]
# **Task 5.3: write the function.** How many blocks does the Chung–Lu model with these degrees have?


# %%
def my_blocks(degrees):
    return ...


task("5.3", my_blocks)

# %% [markdown]
# In the library, a model only *describes* each block: its number of cells, its probability, and
# which cell is at each position. The function `grass_hop_blocks`, which you read in lesson 4, does
# the hopping.

# %%
show_source(ll.chung_lu_blocks)


# %% [markdown]
# Are there few enough blocks? If the degrees are positive whole numbers with $t$ different values,
# their sum is $S \ge 1 + 2 + \dots + t > t^2/2$. So $t^2 < 2S$. The model expects $S$ edges, so
# there are fewer than two blocks for each expected edge. (An undirected graph needs only the
# $\binom{t+1}{2}$ blocks on and above the diagonal.) But if the degrees are real numbers and all
# differ, every block is a single cell. Then hopping is no faster than coin-flipping.

# %% [markdown]
# ## Weighted ball-dropping
#
# Could we drop balls instead, and make them land more often on the likely cells? Write node $i$ on
# $d_i$ tickets. Pick a random ticket for the row, put it back, and pick another for the column. The
# ball lands on $(i, j)$ with probability $\frac{d_i}{S} \cdot \frac{d_j}{S}$, which is proportional
# to $P_{ij}$. Keep dropping balls until we have the expected number of edges, $S$. This is
# **weighted ball-dropping**. It needs no blocks, and it is widely used. The widgets call it the
# *classic* method.


# %%
def drop_chung_lu(degrees):
    tickets = [node for node, d in enumerate(degrees) for _ in range(d)]
    edges = set()
    while len(edges) < sum(degrees):
        i, j = rng.integers(len(tickets), size=2)
        edges.add((tickets[i], tickets[j]))
    return edges


# %%
Quiz("5.2")

# %%
observed = rates(lambda: drop_chung_lu([2, 1, 1]), 3, times=10_000)
figures.matrices({"P": ll.ChungLu([2, 1, 1]).matrix(), "Weighted ball-dropping": observed})

# %% [markdown]
# In the long run, the rates are 0.7641, 0.5146 and 0.2944, but the model's probabilities are 1, 0.5
# and 0.25. An error like this, which more samples do not reduce, is called **bias**.
#
# The *balls* land in the right proportions, but a cell becomes an edge only once. A likely cell
# receives more duplicates than an unlikely one. Each duplicate is replaced by a new ball, which
# often lands on an unlikely cell. So the likely cells become edges too rarely, and the unlikely
# cells too often. In lesson 3 all the cells had the same probability, so duplicates affected them
# all equally. The method has a second fault too: its number of edges is fixed.
#
# Below, each dot compares one cell's rate with its probability. An exact sampler would put the dots
# near the diagonal, inside the grey band. Set **show** to *one graph* to see where the duplicates
# land.

# %%
BallDrops(model="chung-lu", show="rates")

# %% [markdown]
# **Try it.** In this widget, set all the degrees to 2. The rates now have no bias. Is the classic
# method exact now? Think about the number of edges.

# %% [markdown]
# ## A first repair: quotas
#
# For each block, draw its number of edges from the binomial distribution. This number is the
# block's **quota**. Drop balls on the block until that many cells are hit, and replace each
# duplicate by a new ball *inside the same block*. This is the method of lesson 3 in each block, so
# it is exact. `ll.ball_drop_sbm` uses it.
#
# Picking a random block for each ball is not exact, even if a block's chance is proportional to its
# expected number of edges. With groups of 3 and 5 nodes, that turns the probabilities 0.7 (inside a
# group) and 0.1 (between the groups) into 0.661 and 0.144.

# %% [markdown]
# ## A second repair: allow for the duplicates
#
# Quotas need blocks. When all the degrees differ, we can use the tickets instead. We do not replace
# duplicates, but we drop just enough extra balls to allow for them. This takes three steps.
#
# **Step 1. Make the cells independent.** With a fixed number of balls, each ball in one cell leaves
# one ball fewer for the others. So let the number of balls be random, with a **Poisson
# distribution**. This is the distribution of a count of many rare, independent events. Then the
# number of balls in each cell also has a Poisson distribution, and is independent of all the other
# cells. This method is called **Poissonisation**, and the [primer](14_primer.ipynb) proves that it
# works.
#
# **Step 2. Find how many balls a cell needs.** A cell that receives $\lambda$ balls on average
# stays empty with probability $e^{-\lambda}$, so it is hit with probability $1 - e^{-\lambda}$.
# That is less than $\lambda$, since some balls are duplicates.

# %%
expected_balls = np.linspace(0, 1, 100)
hit = {"if no ball were wasted": expected_balls, "truly": 1 - np.exp(-expected_balls)}
figures.curves(expected_balls, hit, "balls that a cell expects, λ", "chance of a hit")

# %% [markdown]
# We want cell $(i, j)$ to be hit with probability $P_{ij}$, so we solve
# $1 - e^{-\lambda} = P_{ij}$:
#
# $$\lambda = \ln \frac{1}{1-P_{ij}} = P_{ij} \cdot \left( \frac{1}{P_{ij}} \ln \frac{1}{1-P_{ij}} \right).$$
#
# The factor in brackets is the coupon collector's number of balls per edge, from lesson 3.
#
# **Step 3. Drop too many balls, and discard some.** Each cell needs its own factor, but the tickets
# give every cell the *same* multiple of its probability. For $P_{ij} \le 1/2$ the factor is at most
# 1.39. So drop 1.39 times $S$ balls on average, and keep each ball with the probability (its cell's
# factor) / 1.39. This form of rejection sampling is called **thinning**.
#
# What about a cell with $P_{ij} > 1/2$, such as $P_{00} = 1$ in our example? Its factor grows
# without limit as $P_{ij}$ approaches 1. So we discard the balls that land on such a cell, and flip
# a coin for it instead. There are fewer than $2S$ such cells, because all the probabilities add up
# to $S$. Now the dots lie inside the grey band.

# %%
BallDrops(model="chung-lu", show="rates", method="exact")

# %%
show_source(ll.ball_drop_chung_lu_exact)

# %% [markdown]
# ## Check yourself

# %%
Quiz("5.3")

# %%
Quiz("5.4")

# %% [markdown]
# ## Recap
#
# - Cut $P$ into blocks, and sample each block exactly. The union of their edges is an exact sample.
# - Hopping costs one draw for each edge and one for each block, so we want few blocks.
# - A block can be any set of cells that we can count, if we can find the cell at each position.
# - Weighted ball-dropping picks the likely cells too rarely. Quotas or thinning remove this bias.
#
# **Practise:** [Grass-hopping for Chung–Lu](../exercises/p02_chung_lu_hopping.ipynb) ·
# [Ball-dropping for Chung–Lu](../exercises/p03_chung_lu_dropping.ipynb) ·
# [Rectangles, and two blocks](../exercises/p04_rectangles.ipynb) ·
# [Chung–Lu from one block model](../exercises/p05_chung_lu_by_blocks.ipynb) ·
# [Ball-dropping for block models](../exercises/p06_block_dropping.ipynb) ·
# [Grass-hopping for block models](../exercises/p07_block_hopping.ipynb) ·
# [Repair: weights out and in](../exercises/c7_two_weights.ipynb)
#
# **Next:** [6. Kronecker regions](06_kronecker_regions.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/05_unions_of_blocks.ipynb)
