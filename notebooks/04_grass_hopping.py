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
# Lay the rows of the matrix end to end, like a long field. A grasshopper crosses it, landing only
# on edges and sailing over everything else. Press play and follow it, in the field and in the
# matrix. Then drag the slider to the right: graph after graph, the lengths of its hops settle into
# a pattern.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# Look at what coin-flipping really produces: long runs of tails, with a head now and then.

# %%
rng = np.random.default_rng(9)
coins = rng.random(40_000) < 0.2
print("".join("H" if heads else "." for heads in coins[:80]))

# %% [markdown]
# All that we keep is where the heads are, and for that it is enough to know the **gaps**: the
# number of flips from one head to the next. Neighbouring heads are a gap of 1 apart.

# %%
Quiz("4.1")

# %% [markdown]
# A gap of $g$ is $g - 1$ tails followed by a head. Writing $q = 1 - p$,
#
# $$\Pr[\text{gap} = g] = q^{\,g-1} p, \qquad g = 1, 2, 3, \dots$$
#
# This is the **geometric distribution**. Its mean is $1/p$: it is the wait of lesson 3, for an
# event of probability $p$. We shall also need the chance of a long gap. A gap exceeds $g$ just when
# the first $g$ flips are all tails, so $\Pr[\text{gap} > g] = q^g$.
#
# Coins do not remember, so after ten tails a head is no more due than it was before:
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
# ## A gap for the price of one draw
#
# We can draw a gap without flipping its coins. The numbers $1, q, q^2, \dots$ cut the interval from
# 0 to 1 into pieces, and the piece between $q^g$ and $q^{g-1}$ has length $q^{g-1}p$. That is just
# the chance of a gap of $g$. So take a uniform number $u$ between 0 and 1, and see which piece it
# falls in. This is **inverse transform sampling**.

# %%
figures.gap_pieces(p=0.2, u=0.45)


# %% [markdown]
# **Task 4.2: fill in a line.** First do it with no logarithm. Walk down the pieces, for as long as
# `u` is at most the chance that a gap exceeds `g`.


# %%
def my_gap(u, p):
    g = 1
    while u <= ...:
        g += 1
    return g


task("4.2", my_gap)


# %% [markdown]
# A logarithm finds the piece without the walk. Since $\ln q$ is negative, dividing by it turns the
# inequalities round:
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
# **Your turn.** Be the grasshopper: land each gap in the field, find that cell in the matrix, and
# know when to stop.

# %%
HopGaps(mode="turn")


# %% [markdown]
# **Task 4.3: write the function.** Now teach it to Python, and return the list of edges.
# `ll.geometric(p, rng)` draws a gap; with $p = 0$ there is none to draw.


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
# That is the whole of **grass-hopping**. It makes one draw for each edge, and one more to leave. It
# never meets a duplicate, it needs no memory of where it has been, and the edges come out sorted.

# %% [markdown]
# ## Every cell has probability $p$
#
# It is not obvious that this is fair to all the cells. The first can be reached in only one way,
# while a distant one can be reached in thousands. Here are two ways to land on position 13 in four
# hops.

# %%
figures.hop_paths([3, 3, 4, 4], [1, 4, 2, 7])

# %%
Quiz("4.2")


# %% [markdown]
# A hop contributes a factor $p$ for the cell where it lands, and a factor $q$ for each cell that it
# skips. So *every* path that reaches position $\ell$ in $h$ hops has probability
# $p^h q^{\ell+1-h}$. To choose such a path is to choose its $h-1$ earlier landings among the $\ell$
# earlier cells. Add up over all the paths, and write $j = h - 1$. The binomial theorem, which
# expands $(p+q)^\ell$, does the rest:
#
# $$\Pr[\text{land on } \ell] = \sum_{h=1}^{\ell+1} \binom{\ell}{h-1} p^h q^{\ell+1-h}
# = p \sum_{j=0}^{\ell} \binom{\ell}{j} p^j q^{\ell-j} = p \, (p+q)^\ell = p. \qquad \blacksquare$$
#
# We can check it by listing the paths, all 8,192 of them for position 13.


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
# The paper argues from the gaps, as we did, and adds this proof as a check. Could such a check
# stand alone? Consider a lazy sampler that flips **one** coin for the whole matrix: heads gives
# every edge, and tails gives none. Each cell is an edge with probability exactly $p$, and yet
# nobody would call this an Erdős–Rényi graph.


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
# The rates of the cells cannot tell the two apart, but the number of edges can. The model asks for
# **independent** cells, and to prove that we need the probability of a whole graph.
#
# Take any graph $G$ with $m$ edges among the $N$ cells. Just one sequence of landings produces it.
# Those $m$ hops give a factor $p$ for each edge, and a factor $q$ for each cell skipped on the way.
# Then the final hop must clear the $r$ cells that remain, which has probability
# $\Pr[\text{gap} > r] = q^r$: again a $q$ for each. So every edge gives a $p$, every other cell
# gives a $q$, and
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
# Both methods are exact, so only their cost differs. The next cell runs each of them a hundred
# times for every $p$, and counts their draws (it takes a few seconds). The bands hold the middle
# 98% of the runs; their width comes mostly from the varying number of edges. Ball-dropping here
# does not switch to the non-edges.

# %%
figures.draws_per_edge(n=30, runs=100, rng=rng)

# %% [markdown]
# Grass-hopping stays at one draw per edge, while ball-dropping follows the coupon collector's
# curve. On the right, where real networks live, the difference is only a few percent. Watch them
# race, and find a $p$ at which plain ball-dropping loses even to coin-flipping.

# %%
Race(n=10, p=0.3)

# %% [markdown]
# ## Push it until it breaks
#
# Our `draw_gap` fails at the extremes. At $p = 0$ there is no next head. At $p = 10^{-17}$ the
# computer rounds $1 - p$ to 1, and we divide by zero. Even numpy's own routine goes wrong there. A
# float has only about 16 digits, so a gap of 17 digits loses its last one, and some cells can
# hardly be hit. Half of all long gaps should be odd:

# %%
print("odd gaps, numpy:     ", np.mean(rng.geometric(1e-17, size=5000) % 2))
print("odd gaps, lesson_lib:", np.mean([ll.geometric(1e-17, rng) % 2 for _ in range(5000)]))

# %% [markdown]
# Such probabilities are not far-fetched: the corner of a Kronecker matrix reaches $0.2^{25}$. The
# library's `geometric` builds long gaps from Python's unlimited integers. The rest of its sampler
# is yours, written for any *block* of cells that share one probability.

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
# the two goes into `divmod`?

# %% [markdown]
# ## Recap
#
# - The gaps between heads are geometric. By inverse transform sampling, a gap costs one draw
#   however long it is.
# - Grass-hopping makes one draw per edge, plus one, with no duplicates.
# - The right rate in every cell does not make a sampler exact. The whole graph needs the right
#   distribution.
# - Nothing here needed a square: we can hop along any cells that share a probability.
#
# **Practise:** [Grass-hopping](../exercises/w3_grass_hopping.ipynb) ·
# [Hop with no loops](../exercises/c3_no_loops.ipynb) ·
# [Hop through a triangle](../exercises/c2_triangle.ipynb) ·
# [Repair: cells that are taken](../exercises/c6_taken_cells.ipynb) ·
# [Be the judge](../exercises/c8_be_the_judge.ipynb)
#
# **Next:** [5. Unions of blocks](05_unions_of_blocks.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/04_grass_hopping.ipynb)
