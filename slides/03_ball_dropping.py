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
# # 3. Ball-dropping
#
# Can we choose the edges without visiting every cell?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 0305a5502425642f.
from math import comb

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops

rng = np.random.default_rng(3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Give the plan: we build a faster sampler, prove that it is exact, and then count the
# random numbers that it needs.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> When edges are rare, choose them directly
#
# An **Erdős–Rényi** graph on $n$ nodes has $N = n^2$ cells. Each is an edge with probability $p$,
# independently.
#
# | Sampler | One **draw** (random number) is |
# |:--|:--|
# | **Coin-flipping** | a coin, which decides one of the $N$ cells |
# | **Ball-dropping** | a ball, which lands on any cell with chance $1/N$ |
#
# <!-- step -->
#
# A ball makes its cell an edge. A ball that lands on an edge is a **duplicate**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Remind the class that large networks are sparse: p is tiny, so nearly every coin shows
# tails. Ask what can go wrong with balls. **Answer:** two can land on one cell, and we must decide
# how many to drop. **Likely wrong answer:** "some cells are more likely", but every cell has the
# same chance.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Drop balls, and make an edge where each lands

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(n=8, p=0.35)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Press play, and pause at a ball that flashes orange: it is a duplicate. Here 27 balls
# make 22 edges. Point at the chart, where each duplicate raises the balls per edge. Do not raise p
# yet, because that would show the answer to a later vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Your turn: place each ball

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(mode="turn")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class call out each cell, and say whether the ball makes a new edge. The widget
# checks each answer. **Likely wrong answer:** the row and the column are swapped; the row comes
# first. We count a ball as one draw, because one number from 0 to N − 1 can choose both. Do not
# open *Your turn: sketch* yet.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Vote: may the number of edges be constant?
#
# With 64 cells and $p = 1/4$, we expect 16 edges. To **redraw** a duplicate is to drop another ball
# in its place.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** **Likely wrong answer:** yes, from the common belief that a sampler may always use the
# expected number of edges. Ask: if you see 63 of the 64 cells, can you predict the last?
# **Answer:** with a fixed number of edges you can, so the cells are dependent. With coins you
# cannot.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Vote: how much does the number of edges vary?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask for a guess, and not a calculation. **Likely wrong answer:** half the time,
# because 16 is both the average and the likeliest count. The next slide gives the formula for each
# count.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> The number of edges is binomial
#
# One particular sequence of $N$ flips with $m$ heads has probability
#
# $$p^m (1-p)^{N-m}.$$
#
# <!-- step -->
#
# There are $\binom{N}{m}$ such sequences, so
#
# $$\Pr[m \text{ edges}] = \binom{N}{m} \, p^m (1-p)^{N-m}.$$
#
# <!-- step -->
#
# We can draw $m$ from this **binomial distribution** without flipping the coins.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Before the first step, ask how many sequences have m heads. **Answer:** N choose m, one
# for each set of m cells. **Likely wrong answer:** $2^N$, which counts all the sequences. For 64
# cells, p = 1/4 and m = 16, the formula gives the 1 in 9 of the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Draw the count, then hit that many cells
#
# ```python
# def my_drop(n, p, rng):
#     m = rng.binomial(n * n, p)
#     edges = set()
#     while len(edges) < m:
#         edges.add((rng.integers(n), rng.integers(n)))
#     return edges
# ```
#
# A ball is a random row and column, which we count as one draw.
#
# Throwing away a duplicate and trying again is **rejection sampling**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Ask where the code deals with duplicates. **Answer:** a set ignores a repeated cell, so
# its length does not grow, and the `while` loop drops another ball. **Likely wrong answer:**
# "nowhere", because there is no `if`.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Ignoring the duplicates would lose edges
#
# Here $N = 64$ and $p = 1/4$. The orange curve is the binomial distribution.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
binomial = {m: comb(64, m) * 0.25**m * 0.75 ** (64 - m) for m in range(33)}
ignored = [len(set(rng.integers(64, size=m))) for m in rng.binomial(64, 0.25, size=4000)]
redrawn = [len(ll.ball_drop_er(8, 0.25, rng)) for _ in range(4000)]
counts = {"Duplicates ignored": ignored, "Duplicates redrawn": redrawn}
picture = figures.histograms(counts, "edges", binomial)
picture.axes[1].set_ylim(picture.axes[0].get_ylim())
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** On the left we drop exactly m balls, and do not replace the duplicates. Point at the
# bars, which lie to the left of the orange curve. Those graphs have about 14.2 edges on average,
# and not 16.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Ball-dropping is exact
#
# To get one particular graph $G$ with $m$ edges, we must first draw $m$.
#
# <!-- step -->
#
# Then we must hit the cells of $G$. All $\binom{N}{m}$ sets of $m$ cells are equally likely.
#
# $$\Pr[G] = \underbrace{\binom{N}{m} p^m (1-p)^{N-m}}_{\text{the count}} \cdot \underbrace{1 \Big/ \binom{N}{m}}_{\text{the cells}}$$
#
# <!-- step -->
#
# This cancels to $p^m (1-p)^{N-m}$, as for coin-flipping. So the sampler is **exact**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **3 min.** Say that exact means that every graph has the same probability as in the model. Ask why
# all sets of m cells are equally likely. **Answer:** the balls treat all cells alike, so renaming
# the cells changes no probability. **Likely wrong answer:** "because the cells are independent".
# Once m is fixed, they are not. Let the class do the cancelling before the last step.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Vote: how many balls fill the matrix?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask for a guess. **Likely wrong answer:** about 90, because students double 44. Ask
# them how often a ball hits the last free cell: once in 64 tries.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Vote: how many balls does one more edge need?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Say that a cell is taken if a ball has hit it, and free if not. **Likely wrong
# answer:** 9, which counts only the duplicates. The next slide proves the general rule.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> A success with probability s takes 1/s tries
#
# Let $W$ be the average number of tries until the first success.
#
# <!-- step -->
#
# We make one try. With probability $1 - s$ it fails, and we start again.
#
# $$W = 1 + (1-s) \, W$$
#
# <!-- step -->
#
# Subtract $(1-s) \, W$ from both sides, and divide by $s$.
#
# $$W = \frac1s$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Start with a die, which needs six rolls on average to show a six. Ask how many more
# tries we expect after one failure. **Answer:** still W, because the tries are independent.
# **Likely wrong answer:** W − 1, because one try has been used.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Each edge needs more balls than the one before
#
# With $i$ of the $N$ cells taken, a ball hits a free cell with probability $s = (N-i)/N$.
#
# <!-- step -->
#
# So the next edge needs $1/s = N/(N-i)$ balls on average.
#
# <!-- step -->
#
# Add these for $i = 0, 1, \dots, m - 1$. This is the **coupon collector's problem**.
#
# $$\text{expected balls} = N \left( \frac{1}{N} + \frac{1}{N-1} + \dots + \frac{1}{N-m+1} \right)$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Explain the name: each cereal box holds one of N coupons, and you want m different
# ones. Ask which term is largest. **Answer:** the last, when the fewest cells are free. **Likely
# wrong answer:** the first, because it has the largest number in it. For all 64 of 64 cells, the
# sum is 304, as in the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> The sum is close to an area under a curve
#
# The terms $1/j$ nearly fill the area under $1/x$, which is $\ln N - \ln (N-m)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.harmonic_area(cells=16, m=12)
picture.axes[0].set_ylabel("size of the term", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Each bar is one term of the sum in brackets, and j is the number of free cells. The
# first edge is the bar on the right. Point at the small white spaces under the curve. Here the bars
# add up to 1.30, and the area is 1.39. The two are closer when more cells stay free.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> The number of balls per edge depends only on p
#
# Replace the sum by the area.
#
# $$\text{expected balls} \approx N \ln \frac{N}{N-m}$$
#
# <!-- step -->
#
# Substitute the expected number of edges, $m = Np$, and divide by it.
#
# $$\text{balls per edge} \approx \frac{1}{p} \ln \frac{1}{1-p}$$
#
# <!-- step -->
#
# This is 1.05 at $p = 0.1$, 1.39 at $p = 0.5$ and 2.56 at $p = 0.9$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point out that N cancels. Before the last step, ask what happens as p tends to 0.
# **Answer:** the result tends to 1, because its series is $1 + p/2 + p^2/3 + \cdots$. So a sparse
# graph wastes very few balls. **Likely wrong answer:** it grows without limit, because of the
# factor 1/p; but the logarithm tends to 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Above p = 1/2, let the balls choose the non-edges
#
# All the other cells become edges. We then need at most 1.39 balls per edge, on average.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ps = np.linspace(0.01, 0.99, 99)
plain = np.array([ll.ball_drop_overhead(p) for p in ps])
rarer = np.where(ps <= 0.5, plain, plain[::-1] * (1 - ps) / ps)
series = {"balls choose edges": plain, "above 1/2, they\nchoose non-edges": rarer}
picture = figures.curves(ps, series, "p", "balls per edge")
picture.axes[0].set_xticks([0, 0.25, 0.5, 0.75, 1])
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the solid curve, which rises without limit. The non-edges form an Erdős–Rényi
# graph with probability 1 − p. Ask how the dashed curve can go below 1. **Answer:** most edges now
# need no ball at all. **Likely wrong answer:** "it cannot". We must still list every edge, but that
# needs no random numbers.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Recap: ball-dropping
#
# | Question | Answer |
# |:--|:--|
# | **How many edges?** | Draw the number from the binomial distribution. |
# | **Which cells?** | Drop balls, and redraw the duplicates. |
# | **How much work?** | For small $p$, it needs just over one ball per edge. |
# | **How much memory?** | It must store every cell that was hit. |

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that both parts matter: a fixed count, or ignored duplicates, gives a different
# model. The method of the next lesson has no duplicates, so it does not need to store the cells.
