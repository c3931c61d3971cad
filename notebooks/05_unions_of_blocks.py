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
# A grasshopper needs level ground: the geometric distribution holds only while $p$ stays the same.
# This Chung–Lu matrix is far from level. But point at a cell, and a whole patch with the same
# probability lights up. How many patches are there? Shuffle the degrees, and see what becomes of
# them.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# - say what that costs;
# - show that the usual weighted ball-dropping is biased, explain why, and repair it.

# %% [markdown]
# ## One idea
#
# Call a set of cells that share one probability a **block**. Suppose that we cut $P$ into blocks,
# so that each cell is in exactly one, and sample each block exactly, with fresh random numbers.
# Within a block the cells are independent, by lesson 4. Between blocks they are independent because
# they use different draws. So the probability of a whole graph is a product over the blocks $B$,
#
# $$\Pr[G] = \prod_B p_B^{\,m_B} \, (1 - p_B)^{N_B - m_B},$$
#
# where block $B$ has $N_B$ cells, of which $m_B$ are edges of $G$. That is one factor for each
# cell, just as coin-flipping has. The cost is a draw for each edge, and one more for each block, to
# leave it.

# %% [markdown]
# ## The block model
#
# Here the blocks are in plain sight: a rectangle for each ordered pair of groups. So we begin with
# a grasshopper that takes any lists of rows and columns.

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
Q = [[0.7, 0.3], [0.1, 0.6]]  # not symmetric, so that swapped rows and columns would show
observed = rates(lambda: hop_groups([range(3), range(3, 8)], Q), 8)
figures.matrices({"P": ll.BlockModel([3, 5], Q).matrix(), "Observed rates": observed})

# %% [markdown]
# One could also hop through a *square* large enough to hold each rectangle, and discard what falls
# outside. The paper starts that way, and its problem 4 points out the waste: if one group has a
# million nodes and the other has ten, only one landing in 100,000 is kept. So we hop through the
# rectangle itself.

# %% [markdown]
# **Task 5.2: change a number.** A block model expects 5,000 edges. Find the fewest groups at which
# leaving the blocks takes more draws than the edges do.

# %%
task("5.2", groups=3)

# %% [markdown]
# ## Chung–Lu is a block model in disguise
#
# Since $P_{ij} = d_i d_j / S$, two nodes with the same degree have identical rows, and identical
# columns. So group the nodes by degree. With $t$ different degrees there are $t^2$ blocks.

# %%
Quiz("5.1")


# %% [markdown]
# The nodes of a group need not be neighbours, because `hop_block` takes any lists. That spares us
# from sorting the nodes, and from the classic mistake of sorting them and then handing back the
# wrong labels. We test with unsorted degrees, where such a mistake would show.


# %%
def hop_chung_lu(degrees):
    values = sorted(set(degrees))
    groups = [[node for node, d in enumerate(degrees) if d == value] for value in values]
    Q = [[a * b / sum(degrees) for b in values] for a in values]
    return hop_groups(groups, Q)


degrees = [1, 3, 2, 1, 2, 1]
print("mean degrees:", rates(lambda: hop_chung_lu(degrees), 6).sum(axis=1).round(1))


# %% [markdown]
# **Task 5.3: write the function.** How many blocks has the Chung–Lu model with these degrees?


# %%
def my_blocks(degrees):
    return ...


task("5.3", my_blocks)

# %% [markdown]
# In the library, a model only *describes* its blocks: how many cells, what probability, and which
# cell is number $i$. The hopping is left to `grass_hop_blocks`, which you read in lesson 4.

# %%
show_source(ll.chung_lu_blocks)


# %% [markdown]
# Are there few enough blocks? Positive whole degrees with $t$ different values add up to
# $S \ge 1 + 2 + \dots + t > t^2/2$. So $t^2 < 2S$: fewer than two blocks for each expected edge.
# (An undirected graph needs only the $\binom{t+1}{2}$ blocks on and above the diagonal.) But if the
# degrees are real numbers and all differ, every block is a single cell, and we are back to flipping
# coins.

# %% [markdown]
# ## A tempting short cut
#
# Why not drop balls, and aim them? Write node $i$ on $d_i$ tickets, and draw two tickets with
# replacement. The ball lands on $(i, j)$ with probability $\frac{d_i}{S} \cdot \frac{d_j}{S}$,
# which is proportional to $P_{ij}$. Keep dropping until we have the expected number of edges, $S$.
# There are no blocks at all, and this method is widely used.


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
# The exact rates are 0.7641, 0.5146 and 0.2944, where the model asks for 1, 0.5 and 0.25. This is
# **bias**, and more samples will not cure it.
#
# The *balls* land in the right proportions, but a cell becomes an edge only once. Likely cells
# collect most of the duplicates, and each duplicate is thrown again, often into an unlikely cell.
# So probability leaks from the likely cells to the unlikely ones. In lesson 3 all the cells were
# alike, and the leaks cancelled. The fixed number of edges is a second fault.
#
# Below, an exact sampler would put every dot on the diagonal. Set **show** to *one graph* to see
# where the duplicates fall.

# %%
BallDrops(model="chung-lu", show="rates")

# %% [markdown]
# **Try it.** In this widget, make all the degrees equal. The bias in the rates vanishes. Is the
# classic method exact now? Think of the number of edges.

# %% [markdown]
# ## A first repair: quotas
#
# Draw a binomial count for each block, and redraw a duplicate *inside the same block*. That is
# lesson 3, block by block, so it is exact; `ll.ball_drop_sbm` does it. Letting each ball choose its
# block is not exact, even with the blocks weighted by size. With groups of 3 and 5, it turns the
# probabilities 0.7 and 0.1 into 0.661 and 0.144.

# %% [markdown]
# ## A second repair: allow for the duplicates
#
# Quotas need blocks. When all the degrees differ, we can instead keep the tickets, ignore
# duplicates, and throw just enough extra balls to make up for them. This takes three steps.
#
# **Step 1. Make the cells independent.** With a fixed number of balls, a ball in one cell is a ball
# less for the others. So let the number of balls be random, with a **Poisson distribution**: that
# of a count of many rare, independent events. Then each cell receives a Poisson number of balls of
# its own, independently of all the other cells. The [primer](14_primer.ipynb) proves this, which is
# called **Poissonisation**.
#
# **Step 2. Aim higher.** A cell that expects $\lambda$ balls stays empty with probability
# $e^{-\lambda}$, so it is hit with probability $1 - e^{-\lambda}$. That is less than $\lambda$,
# since some balls are duplicates.

# %%
expected_balls = np.linspace(0, 1.2, 100)
hit = {"if no ball were wasted": expected_balls, "truly": 1 - np.exp(-expected_balls)}
figures.curves(expected_balls, hit, "balls that a cell expects, λ", "chance of a hit")

# %% [markdown]
# To have the cell hit with probability $P$, we solve $1 - e^{-\lambda} = P$:
#
# $$\lambda = \ln \frac{1}{1-P} = P \cdot \left( \frac{1}{P} \ln \frac{1}{1-P} \right).$$
#
# The factor in brackets is the coupon collector's cost of an edge, from lesson 3.
#
# **Step 3. Thin.** Tickets can only give every cell the *same* multiple of its $P$. For $P \le 1/2$
# the factor is at most 1.39. So throw 1.39 times $S$ balls on average, and keep each with the
# probability (its cell's factor) / 1.39. This kind of rejection sampling is called **thinning**.
#
# What about a cell with $P > 1/2$, such as $P = 1$ in our example? It would need ever more balls,
# so it gets a plain coin instead. There are fewer than $2S$ such cells, because all the
# probabilities add up to $S$. Now the dots lie on the diagonal.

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
# - Cut $P$ into blocks of equal probability, and sample each. The union is exact.
# - Hopping costs one draw for each edge and one for each block, so we want few blocks.
# - A block can be any set of cells that we can count, and whose $i$-th cell we can find.
# - Weighted ball-dropping short-changes the likely cells. Quotas or thinning repair it.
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
