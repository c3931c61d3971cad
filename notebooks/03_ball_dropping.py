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
# # 3. Ball-dropping
#
# Instead of flipping a coin for every cell, throw balls at the matrix and make an edge wherever one
# lands. Press play. A ball that hits an occupied cell is a **duplicate**: it flashes orange, and is
# wasted. Then raise $p$, and watch the balls per edge.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from math import comb

import numpy as np

import lesson_lib as ll
from grasshop import Drill, Quiz, figures, task
from grasshop.widgets import BallDrops, show_source

BallDrops(n=8, p=0.35)

# %% [markdown]
# **Goals** (about 45 minutes). By the end you can
#
# - sample an Erdős–Rényi graph without looking at its empty cells;
# - prove that the result has exactly the distribution of coin-flipping;
# - work out how many balls are needed, by the coupon collector's argument.

# %% [markdown]
# ## Choose the edges directly
#
# Large networks are **sparse**, which means that they have far fewer edges than cells. For example,
# you know a few hundred people, out of billions. Nearly every coin that we flip for such a network
# shows tails. We would like a sampler whose work is proportional to the number of edges, and not to
# the number of cells.
#
# Choosing one random cell is fast: pick a row and a column, each **uniformly**, which means that
# all are equally likely. Every one of the $N = n^2$ cells then has the same chance, $1/N$. We call
# that *dropping a ball*, and the method that follows is **ball-dropping**. A ball counts as one
# draw, because a single random number from 0 to $N - 1$ is enough to choose both the row and the
# column.

# %%
rng = np.random.default_rng(3)


def drop_ball(n):
    return int(rng.integers(n)), int(rng.integers(n))


[drop_ball(8) for _ in range(5)]

# %% [markdown]
# Two questions remain. How many edges should there be? And what if two balls land in one cell?

# %% [markdown]
# **Your turn.** Do the sampler's work: place each ball at its row and column, and decide whether it
# makes a new edge. Then choose *sketch*, and guess how many balls are needed for each edge when a
# share $p$ of the cells must be hit. We work out the answer later in this lesson.

# %%
BallDrops(mode="turn")

# %% [markdown]
# ## How many edges?
#
# With $n = 8$ and $p = 1/4$ we expect 16 edges, so it may seem right to make exactly 16.

# %%
Quiz("3.1")

# %% [markdown]
# The number of edges is the number of heads in $N$ flips. Any particular sequence with $m$ heads
# has probability $p^m (1-p)^{N-m}$, and there are $\binom{N}{m}$ such sequences. So the count
# follows the **binomial distribution**,
#
# $$\Pr[m \text{ edges}] = \binom{N}{m} \, p^m (1-p)^{N-m}.$$
#
# With numpy we can draw from this distribution directly, without flipping the $N$ coins.

# %%
n, p = 8, 0.25
binomial = {m: comb(n * n, m) * p**m * (1 - p) ** (n * n - m) for m in range(33)}
flipped = [len(ll.coin_flip(np.full((n, n), p), rng)) for _ in range(4000)]
drawn = rng.binomial(n * n, p, size=4000)
figures.histograms({"Flipping 64 coins": flipped, "One binomial draw": drawn}, "edges", binomial)


# %% [markdown]
# ## What about duplicates?
#
# Having drawn $m$, we could drop $m$ balls and accept whichever cells they hit. Or we could keep
# dropping until $m$ *different* cells are hit. A Python `set` ignores repeats, so both are short.

# %% [markdown]
# **Task 3.1: write the function.** Write the second way: draw `m = rng.binomial(n * n, p)`, and
# drop balls until `m` different cells are hit. Return those cells.


# %%
def my_drop(n, p, rng):
    return ...


task("3.1", my_drop)


# %% [markdown]
# Let us compare the two ways. The library's `ll.ball_drop_er` redraws duplicates, as yours does.


# %%
def drop_m_balls(n, p):
    m = rng.binomial(n * n, p)
    return {drop_ball(n) for _ in range(m)}


counts = {
    "Duplicates ignored": [len(drop_m_balls(n, p)) for _ in range(4000)],
    "Duplicates redrawn": [len(ll.ball_drop_er(n, p, rng)) for _ in range(4000)],
}
figures.histograms(counts, "edges", binomial)

# %% [markdown]
# Ignoring duplicates loses edges: about two of the 16. That may be good enough for a speed test,
# but it is a different model. Redrawing them matches the binomial distribution. Throwing away an
# unwanted draw and trying again is called **rejection sampling**.

# %% [markdown]
# ## Why it is exact
#
# Fix one particular graph $G$, with $m$ edges. Coin-flipping produces it with probability
# $p^m (1-p)^{N-m}$. Ball-dropping produces it when two things happen.
#
# 1. The binomial draw is $m$.
# 2. The $m$ cells that we hit are those of $G$. Each ball is equally likely to land on any cell, so
#    all $\binom{N}{m}$ sets of $m$ cells are equally likely.

# %% [markdown]
# Multiply the two probabilities:
#
# $$\Pr[G] = \binom{N}{m} p^m (1-p)^{N-m} \cdot \frac{1}{\binom{N}{m}} = p^m (1-p)^{N-m}. \qquad \blacksquare$$
#
# The two methods give every graph the same probability, so no experiment on their output can tell
# them apart. That is what **exact** means in this course. In particular, a given cell is among the
# $m$ with probability $m/N$, which averages to $Np/N = p$. That is the fact which the paper proves.
# We went on to whole graphs, for a reason that lesson 4 will show.

# %% [markdown]
# ## The coupon collector
#
# How many balls do we need? This is the same question as an old puzzle, the **coupon collector's
# problem**. Each cereal box holds one of $N$ coupons, at random. How many boxes must you buy to own
# $m$ different ones?

# %%
Quiz("3.2")


# %% [markdown]
# Split the work into stages, one for each new edge. When $i$ cells are taken, a ball lands on a
# free cell with probability $(N-i)/N$. If each try succeeds with probability $s$, the first success
# takes $1/s$ tries on average. For example, a die needs six rolls on average to show a six. To see
# why, call that average $W$. We always make one try. With probability $1-s$ it fails, and we then
# need $W$ more tries on average. So $W = 1 + (1-s) \, W$, which gives $W = 1/s$.
#
# This stage therefore takes $N/(N-i)$ balls on average. The expected total is the sum over the
# stages:
#
# $$\mathrm{E}[\text{balls}] = \frac{N}{N} + \frac{N}{N-1} + \dots + \frac{N}{N-m+1} = N \, (H_N - H_{N-m}),$$
#
# where $H_k = 1 + \frac12 + \dots + \frac1k$ is the $k$-th **harmonic number**.

# %% [markdown]
# **Task 3.2: fill in a line.** Add up the stages: how many balls does the next edge need on
# average, when `taken` cells are taken?


# %%
def my_balls(cells, m):
    total = 0
    for taken in range(m):
        total += ...
    return total


task("3.2", my_balls)


# %%
def balls_needed(n, m):
    edges, balls = set(), 0
    while len(edges) < m:
        edges.add(drop_ball(n))
        balls += 1
    return balls


for m in (8, 32, 64):
    simulated = np.mean([balls_needed(8, m) for _ in range(500)])
    theory = ll.expected_drops(64, m)
    print(f"{m:2} cells: simulated {simulated:5.1f}, theory {theory:5.1f}")

# %% [markdown]
# ## The number of balls per edge
#
# The sum $H_N - H_{N-m}$ has a term $1/j$ for each number $j$ of free cells. The figure below shows
# each term as a bar of width 1. The bars nearly fill the area under the curve $1/x$ from $N-m$ to
# $N$, and that area is $\ln N - \ln (N-m)$. (The [primer](14_primer.ipynb) has this fact, and the
# series below.)

# %%
figures.harmonic_area(cells=16, m=12)

# %% [markdown]
# So we need about $N \ln \frac{N}{N-m}$ balls. Substitute the expected number of edges, $m = Np$,
# and divide by it:
#
# $$\text{balls per edge} \approx \frac{1}{p} \ln \frac{1}{1-p} = 1 + \frac{p}{2} + \frac{p^2}{3} + \cdots$$
#
# The result does not depend on the size of the matrix. The series is that of $-\ln(1-p)$, divided
# by $p$. It shows that the number of balls per edge is always above 1, and tends to 1 as $p$ tends
# to 0. So for sparse graphs, ball-dropping wastes very few balls.

# %% [markdown]
# **Task 3.3: change a number.** Find the $p$ at which half of all the balls are wasted, so that
# there are 2 balls per edge. Two decimal places are enough.

# %%
task("3.3", p=0.35)

# %%
ps = np.linspace(0, 0.99, 100)
plain = [ll.ball_drop_overhead(p) for p in ps]


def with_the_rarer_kind(p):
    if p <= 0.5:
        return ll.ball_drop_overhead(p)
    holes_per_edge = (1 - p) / p
    return holes_per_edge * ll.ball_drop_overhead(1 - p)


clever = [with_the_rarer_kind(p) for p in ps]
figures.curves(ps, {"drop the edges": plain, "drop the rarer kind": clever}, "p", "balls per edge")

# %% [markdown]
# As $p$ approaches 1, the solid curve rises without limit. The dashed curve shows how to avoid
# this. A cell is either an edge or a non-edge, and we drop balls for whichever of these two kinds
# is rarer. Above $p = 1/2$ the *non-edges* are rarer, and they form an Erdős–Rényi graph with
# probability $1-p$. So we drop balls to choose them, and return all the other cells. Listing all
# the cells is no longer wasteful, since most of them are edges. So `ll.ball_drop_er` never averages
# more than $2 \ln 2 \approx 1.39$ balls per edge. Here is the library's code, where a "block" is
# for now the whole matrix, with its cells numbered from 0.

# %%
show_source(ll.drops, ll.ball_drop_blocks)

# %% [markdown]
# We can now sample a graph on a million nodes, for which coin-flipping would need $10^{12}$ draws.

# %%
len(ll.ball_drop_er(1_000_000, 1e-7, rng))

# %% [markdown]
# ## Check yourself

# %%
Quiz("3.3")

# %%
Quiz("3.4")

# %%
Drill("drops")

# %% [markdown]
# **Try it.** Type the formula as `np.log(1 / (1 - p)) / p`, and evaluate it at `p = 1e-15` and
# `p = 1e-17`. What went wrong? Compare `ll.ball_drop_overhead`, which uses `log1p`.

# %% [markdown]
# ## Recap
#
# - Draw the number of edges from the binomial distribution, then drop balls until that many cells
#   are hit.
# - Both parts matter. A fixed count, or ignored duplicates, gives a different model.
# - We need about $\frac1p \ln \frac{1}{1-p}$ balls per edge. Above $p = 1/2$, drop the non-edges.
# - We must remember every cell that we hit, and some balls are still wasted. Can we do better?
#
# **Practise:** [Ball-dropping](../exercises/w2_ball_dropping.ipynb) ·
# [The overhead of ball-dropping](../exercises/p01_overhead.ipynb) ·
# [Ball-dropping for dense graphs](../exercises/p11_dense_graphs.ipynb)
#
# **Next:** [4. Grass-hopping](04_grass_hopping.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/03_ball_dropping.ipynb)
