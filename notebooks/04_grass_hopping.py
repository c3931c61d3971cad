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
# # 4. Grass-hopping
#
# Lay the rows of the matrix end to end, like a long field. A grasshopper crosses it. It lands on
# each edge, and hops over all the other cells. Press play and follow it, in the field and in the
# matrix. Then drag the slider to the right, to see how often each length of hop occurs in many
# graphs.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from collections import Counter
from itertools import combinations, pairwise
from math import prod

import numpy as np

import lesson_lib as ll
from grasshop import Drill, Quiz, figures, task
from grasshop.widgets import HopGaps, Race, show_source

HopGaps(n=6, p=0.25)

# %% [markdown]
# **Goals** (about 60 minutes). By the end you can
#
# - derive the distribution of the gaps between heads, and sample a graph from it;
# - prove that every cell is hit with probability $p$, by counting hop paths;
# - explain why that is not enough, and prove independence too.

# %% [markdown]
# ## The gaps between heads
#
# Coin-flipping with a small $p$ produces long runs of tails, and only a few heads. Below, a head is
# an `H` and a tail is a dot.

# %%
rng = np.random.default_rng(9)
coins = rng.random(40_000) < 0.2
print("".join("H" if heads else "." for heads in coins[:80]))

# %% [markdown]
# We need only the positions of the heads. To find them, it is enough to know the **gaps**. A gap is
# the number of flips after one head, up to and including the next head. Two heads in a row give a
# gap of 1.

# %%
Quiz("4.1")

# %% [markdown]
# A gap of $g$ is $g - 1$ tails followed by a head. Writing $q = 1 - p$,
#
# $$\Pr[\text{gap} = g] = q^{\,g-1} p, \qquad g = 1, 2, 3, \dots$$
#
# This is the **geometric distribution**. Its mean is $1/p$, which is the mean wait for an event of
# probability $p$, as in lesson 3. We also need the chance of a long gap. A gap is longer than $g$
# exactly when the first $g$ flips are all tails, so $\Pr[\text{gap} > g] = q^g$.
#
# The flips are independent, so after ten tails the chance of a head is still $p$. The rest of the
# gap has the same distribution as a new gap:
#
# $$\Pr[\text{gap} > 10 + g \mid \text{gap} > 10] = \frac{q^{10+g}}{q^{10}} = q^g.$$
#
# We say that the geometric distribution is **memoryless**.

# %%
gaps = np.diff(np.flatnonzero(coins))  # the differences between the positions of the heads
geometric = {g: 0.8 ** (g - 1) * 0.2 for g in range(1, 31)}
figures.histograms({"Gaps between real coin flips": gaps}, "gap", geometric)

# %% [markdown]
# **Task 4.1: change a number.** Find the $p$ at which half of all the gaps are longer than 10.

# %%
task("4.1", p=0.2)

# %% [markdown]
# ## One draw gives a whole gap
#
# We can draw a gap without flipping its coins. The numbers $1, q, q^2, \dots$ cut the interval from
# 0 to 1 into pieces. Piece $g$ lies between $q^g$ and $q^{g-1}$, so its length is
# $q^{g-1}(1 - q) = q^{g-1}p$. That is exactly the chance of a gap of $g$. So draw a uniform number
# $u$ between 0 and 1, and let the gap be the number of the piece that contains $u$. This is
# **inverse transform sampling**.

# %%
figures.gap_pieces(p=0.2, u=0.45)


# %% [markdown]
# **Task 4.2: fill in a line.** Find the piece with a loop. Start at piece 1, and move to the next
# piece while `u` is at most the chance that a gap is longer than `g`.


# %%
def my_gap(u, p):
    g = 1
    while u <= ...:
        g += 1
    return g


task("4.2", my_gap)


# %% [markdown]
# A logarithm finds the piece without a loop. Take logarithms, and divide by $\ln q$. Since $\ln q$
# is negative, the division reverses the inequalities:
#
# $$q^g < u \le q^{g-1} \iff g - 1 \le \frac{\ln u}{\ln q} < g.$$
#
# So $g$ is that ratio, rounded down, plus 1.


# %%
def draw_gap(p):
    u = 1 - rng.random()  # above 0, so that its logarithm exists
    return 1 + int(np.log(u) / np.log(1 - p))


# %%
figures.histograms({"One draw each": [draw_gap(0.2) for _ in range(8000)]}, "gap", geometric)

# %% [markdown]
# ## The sampler
#
# Number the cells row by row, from $0$ to $n^2 - 1$. Position $\ell$ is then in row `ℓ // n` and
# column `ℓ % n`; Python's `divmod` gives both. Start at position $-1$, so that a gap of 1 lands on
# the first cell, and hop until you leave the field.

# %% [markdown]
# **Your turn.** Be the grasshopper. For each gap, click where you land in the field, and then find
# that cell in the matrix. Decide when to stop.

# %%
HopGaps(mode="turn")


# %% [markdown]
# **Task 4.3: write the function.** Write these steps in Python, and return the list of edges.
# `ll.geometric(p, rng)` draws a gap. With $p = 0$ there are no heads, so do not draw a gap.


# %%
def my_hop(n, p, rng):
    return ...


task("4.3", my_hop)


# %% [markdown]
# From here on we use the library's version, which does the same. Once yours passes, you can watch
# it in the widget, with `HopGaps(sampler=my_hop)`.


# %%
def grass_hop(n, p):
    return ll.grass_hop_er(n, p, rng)


grass_hop(5, 0.2)

# %% [markdown]
# This method is **grass-hopping**. It makes one draw for each edge, and one more to leave the
# field. It never lands on a cell twice, so it does not need to check for duplicates. The edges are
# found in sorted order.

# %% [markdown]
# ## Every cell has probability $p$
#
# It is not obvious that all the cells have the same chance. A **path** is a sequence of hops from
# the start. Only one path ends on the first cell, but thousands of paths end on a distant cell.
# Here are two paths that land on position 13 in four hops.

# %%
figures.hop_paths([3, 3, 4, 4], [1, 4, 2, 7])

# %%
Quiz("4.2")


# %% [markdown]
# A hop contributes a factor $p$ for the cell where it lands, and a factor $q$ for each cell that it
# skips. So *every* path that reaches position $\ell$ in $h$ hops has probability
# $p^h q^{\ell+1-h}$. Such a path has $h-1$ earlier landings among the $\ell$ earlier cells, so
# there are $\binom{\ell}{h-1}$ such paths. Add up their probabilities for every $h$, and write
# $j = h - 1$. By the binomial theorem, the sum over $j$ is $(p+q)^\ell$, which is 1:
#
# $$\Pr[\text{land on } \ell] = \sum_{h=1}^{\ell+1} \binom{\ell}{h-1} p^h q^{\ell+1-h}
# = p \sum_{j=0}^{\ell} \binom{\ell}{j} p^j q^{\ell-j} = p \, (p+q)^\ell = p. \qquad \blacksquare$$
#
# We can check this by listing the paths, all 8,192 of them for position 13.


# %%
def chance_of_landing(target, p):
    total = 0
    for earlier in range(target + 1):
        for stops in combinations(range(target), earlier):
            gaps = [after - before for before, after in pairwise([-1, *stops, target])]
            total += prod((1 - p) ** (gap - 1) * p for gap in gaps)
    return total


[round(chance_of_landing(target, 0.2), 12) for target in (0, 1, 5, 13)]


# %% [markdown]
# ## The right rates are not enough
#
# A cell's **rate** is the share of the samples in which that cell is an edge. We have just proved
# that, over many samples, every rate comes close to $p$. The paper argues from the gaps, as we did,
# and adds this proof as a check. Would this proof be enough by itself?
#
# Consider a sampler that flips **one** coin for the whole matrix: heads gives every edge, and tails
# gives none. Each cell is an edge with probability exactly $p$, but this is not the Erdős–Rényi
# model.


# %%
def one_coin(n, p):
    return list(np.ndindex(n, n)) if rng.random() < p else []  # ndindex lists all the cells


# %%
samplers = {"Grass-hopping": grass_hop, "One coin for all": one_coin}
samples = {name: [sample(4, 0.3) for _ in range(5000)] for name, sample in samplers.items()}
figures.matrices(
    {name: sum(ll.to_adjacency(g, 4) for g in graphs) / 5000 for name, graphs in samples.items()}
)

# %%
figures.histograms({name: [len(g) for g in graphs] for name, graphs in samples.items()}, "edges")

# %% [markdown]
# The two samplers have the same rates, but very different numbers of edges. The model requires
# **independent** cells. To prove that grass-hopping gives them, we need the probability of a whole
# graph.
#
# Take any graph $G$ with $m$ edges among the $N = n^2$ cells. Exactly one sequence of landings
# produces it. Those $m$ hops give a factor $p$ for each edge, and a factor $q$ for each cell that
# they skip. Then the final hop must skip all the $r$ cells that remain. This has probability
# $\Pr[\text{gap} > r] = q^r$, which is again a factor $q$ for each cell. So every edge gives a $p$,
# every other cell gives a $q$, and
#
# $$\Pr[G] = p^m q^{N-m},$$
#
# just as for coin-flipping. $\blacksquare$ With $n = 2$ there are only 16 graphs, so we can test
# the distribution of the whole graph with Pearson's test from lesson 1.

# %%
cells = list(np.ndindex(2, 2))
every_graph = [graph for m in range(5) for graph in combinations(cells, m)]
chances = [0.3 ** len(graph) * 0.7 ** (4 - len(graph)) for graph in every_graph]

for name, sample in samplers.items():
    seen = Counter(tuple(sample(2, 0.3)) for _ in range(20_000))
    print(f"{name}: p-value {ll.pearson_test([seen[g] for g in every_graph], chances).p_value:.3f}")

# %% [markdown]
# ## Hopping against dropping
#
# Grass-hopping and ball-dropping are both exact, so only their cost differs. The code below runs
# each of them a hundred times for every $p$, and counts their draws (it takes a few seconds). The
# bands hold the middle 98% of the runs. Their width comes mostly from the varying number of edges.
# Here ball-dropping always drops balls for the edges, even when there are fewer non-edges.

# %%
figures.draws_per_edge(n=30, runs=100, rng=rng)

# %% [markdown]
# Grass-hopping needs about one draw per edge at every $p$, while ball-dropping follows the coupon
# collector's curve. The right-hand plot shows small values of $p$, as in real networks. There the
# difference is only a few percent. In the widget below, find a $p$ at which ball-dropping needs
# even more draws than coin-flipping.

# %%
Race(n=10, p=0.3)

# %% [markdown]
# ## Very small probabilities
#
# Our `draw_gap` fails when $p$ is 0 or very small. At $p = 0$ there is no next head. At
# $p = 10^{-17}$ the computer rounds $1 - p$ to 1, and we divide by zero. Even numpy's own function
# is wrong there. A float has only about 16 digits, so a gap of 17 digits loses its last digit, and
# some cells are hit far too rarely. About half of these long gaps should be odd:

# %%
print("odd gaps, numpy:     ", np.mean(rng.geometric(1e-17, size=5000) % 2))
print("odd gaps, lesson_lib:", np.mean([ll.geometric(1e-17, rng) % 2 for _ in range(5000)]))

# %% [markdown]
# Such probabilities do occur: the corner of a Kronecker matrix can be $0.2^{25}$. The library's
# `geometric` builds long gaps from Python's integers, which can have any number of digits. The rest
# of its sampler works like your `my_hop`, but on any *block* of cells that share one probability.

# %%
show_source(ll.hops, ll.grass_hop_blocks, ll.grass_hop_er)

# %% [markdown]
# ## Check yourself

# %%
Quiz("4.3")

# %%
Quiz("4.4")

# %%
Drill("gaps")

# %% [markdown]
# **Try it.** Change your `my_hop` to fill a rectangle with `rows` rows and `cols` columns. Which of
# these two numbers must you pass to `divmod`?

# %% [markdown]
# ## Recap
#
# - The gaps between heads are geometric. By inverse transform sampling, a gap costs one draw
#   however long it is.
# - Grass-hopping makes one draw per edge, plus one, with no duplicates.
# - The right rate in every cell does not make a sampler exact. The whole graph needs the right
#   distribution.
# - The cells need not form a square. We can hop along any cells that share a probability.
#
# **Practise:** [Grass-hopping](../exercises/w3_grass_hopping.ipynb) ·
# [Hop with no loops](../exercises/c3_no_loops.ipynb) ·
# [Hop through a triangle](../exercises/c2_triangle.ipynb) ·
# [Repair: cells that are taken](../exercises/c6_taken_cells.ipynb) ·
# [Be the judge](../exercises/c8_be_the_judge.ipynb)
#
# **Next:** [5. Unions of blocks](05_unions_of_blocks.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/04_grass_hopping.ipynb)
