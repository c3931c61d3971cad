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
# # Problems 1 to 8: worked solutions
#
# These follow the problems of the paper's preprint, with its numbers and difficulties, corrected
# where it slips.
#
# Replace each `raise NotImplementedError` with your code, run that cell, and run the `check` below it.
# The judge tries new inputs every time, and accepts any exact method. Keep the functions' names.
# You may add helpers, and call your own earlier answers.
#
# A **sampler** returns its edges as pairs `(row, col)` of integers, in any order and with no repeats:
# a list, set, generator or array will do. Graphs are directed, with loops. `rng` is a numpy generator
# that the judge passes in; draw from it, and do not seed one of your own. A matrix arrives as a numpy
# array. A probability is 0, or at least $10^{-15}$. Do not change your arguments.

# %%
import math
from collections import defaultdict
from contextlib import suppress
from itertools import accumulate, product

import numpy as np

import lesson_lib as ll
from lesson_lib import figures
from lesson_lib.grading import check, progress

# %% [markdown]
# ## Problem 1: The overhead of ball-dropping
#
# *p01 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
#
# Filling a share $p$ of a large matrix takes about $f(p) = \frac1p \ln \frac{1}{1-p}$ balls per
# edge.
#
# - Write `ball_drop_overhead(p)` for $0 \le p < 1$. At $p = 0$ return the limit of $f$. It must
#   be right to six digits for every $p$, even $10^{-17}$.
# - Find the power series of $f$ around 0, and write `overhead_series(p, terms)`, the sum of its
#   first `terms` terms.
#
# **Example.** `ball_drop_overhead(0.5)` is about `1.38629`, and `overhead_series(0.5, 2)` is
# `1.25`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In floats, `1 - 1e-17` is exactly 1. `math.log1p(x)` computes $\ln(1+x)$ without ever forming `1 +
# x`.
#
# <details><summary>Hint 2</summary>
#
# Integrate $\frac{1}{1-p} = 1 + p + p^2 + \cdots$ term by term.
#
# </details></details>


# %%
def ball_drop_overhead(p):
    # Solution
    return -math.log1p(-p) / p if p > 0 else 1.0
    # End of solution


def overhead_series(p, terms):
    # Solution
    return sum(p**j / (j + 1) for j in range(terms))
    # End of solution


# %%
check("p01")

# %% [markdown]
# **Why it works.** `log1p` keeps the digits of a tiny $p$. The formula as written gives 1.11 at
# $10^{-15}$, and 0 at $10^{-17}$.

# %% [markdown]
# **Written part** (3 marks, given by a person). Prove that $f(p) \to 1$ as $p \to 0$, and that
# $f(p) > 1$ for $0 < p < 1$.

# %% [markdown]
# **Written answer to p01.**
#
# For $|p| < 1$ we have $\ln \frac{1}{1-p} = p + \frac{p^2}{2} + \frac{p^3}{3} + \cdots$, so $f(p)
# = 1 + \frac p2 + \frac{p^2}{3} + \cdots$. For $p > 0$ every term after the first is positive,
# and so $f(p) > 1$. Those terms add up to less than $p + p^2 + \cdots = \frac{p}{1-p}$, which
# tends to 0. Hence $f(p) \to 1$.

# %% [markdown]
# **Rubric for p01.** One mark each:
#
# - A correct series, or a correct use of l'Hôpital's rule.
# - The limit is justified.
# - The strict inequality is shown for all of $0 < p < 1$.

# %% [markdown]
# ## Problem 2: Grass-hopping for Chung–Lu
#
# *p02 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `grass_hop_chung_lu(degrees, rng)`, an exact sampler for $P_{ij} = d_i d_j / S$, where $S$
# is the sum of the degrees. `degrees` is a list in no particular order, and may hold zeros and
# fractions. You may assume that $S > 0$ and that no $P_{ij}$ exceeds 1. Node $i$ must keep the
# degree `degrees[i]`. It must cope with 400,000 nodes that have only a few different degrees.
#
# **Example.** `grass_hop_chung_lu([2, 0, 2], rng)` always gives `[(0, 0), (0, 2), (2, 0), (2,
# 2)]`.
#
# **From the library you may call** `ll.geometric`, `ll.grass_hop_rect`, `ll.grass_hop_er`.
#
# <details><summary>Hint 1</summary>
#
# Collect the nodes of each degree in a dictionary of lists. Each pair of lists is a block.
#
# <details><summary>Hint 2</summary>
#
# Hop through a `len(rows)` by `len(cols)` rectangle, and translate `(i, j)` to `(rows[i],
# cols[j])`.
#
# <details><summary>Hint 3</summary>
#
# Compute the sum once, outside the loops.
#
# </details></details></details>


# %%
def grass_hop_chung_lu(degrees, rng):
    # Solution
    total, nodes_with = sum(degrees), defaultdict(list)
    for node, degree in enumerate(degrees):
        nodes_with[degree].append(node)
    for a, rows in nodes_with.items():
        for b, cols in nodes_with.items():
            for i, j in ll.grass_hop_rect(len(rows), len(cols), a * b / total, rng):
                yield rows[i], cols[j]
    # End of solution


# %%
check("p02")

# %% [markdown]
# **Why it works.** The blocks cover each cell once. The nodes are never sorted, so there is no
# permutation to undo; the paper's solution undoes its own the wrong way round.

# %% [markdown]
# ## Problem 3: Ball-dropping for Chung–Lu
#
# *p03 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# The classic Chung–Lu ball-dropper writes node $i$ on $d_i$ tickets. A ball draws two tickets
# with replacement, for its row and its column. Balls fall until $S = \sum_i d_i$ different cells
# are hit. This is *not* the Chung–Lu model, and you are judged against the procedure's own law.
# The degrees are a list of whole numbers, with $S > 0$.
#
# - `chung_lu_cell_law(degrees)` returns the matrix of the chances that *one ball* lands in each
#   cell.
# - `ball_drop_chung_lu(degrees, rng)` returns `(edges, duplicates)`, where the second counts the
#   wasted balls. If $S$ different cells can never be hit, it raises `ValueError`.
# - `chung_lu_drops_per_edge(degrees, runs, rng)` returns a list with, for each of `runs` runs,
#   the number of balls divided by the number of edges.
#
# **Example.** `chung_lu_cell_law([1, 1])` is `[[0.25, 0.25], [0.25, 0.25]]`.
# `ball_drop_chung_lu([1], rng)` gives `([(0, 0)], 0)`, and the degrees `[3, 3]` raise
# `ValueError`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The two tickets are independent, so their chances multiply.
#
# <details><summary>Hint 2</summary>
#
# Only a node with a positive degree has tickets. How many cells can be hit at all?
#
# <details><summary>Hint 3</summary>
#
# The balls of one run are its edges plus its duplicates.
#
# </details></details></details>


# %%
def chung_lu_cell_law(degrees):
    # Solution
    return np.outer(degrees, degrees) / sum(degrees) ** 2
    # End of solution


def ball_drop_chung_lu(degrees, rng):
    # Solution
    tickets = [node for node, degree in enumerate(degrees) for _ in range(degree)]
    if len(tickets) > len(set(tickets)) ** 2:
        raise ValueError(f"degrees {degrees} ask for more edges than there are cells")
    edges, balls = set(), 0
    while len(edges) < len(tickets):
        i, j = rng.integers(len(tickets), size=2)
        edges.add((tickets[i], tickets[j]))
        balls += 1
    return edges, balls - len(edges)
    # End of solution


def chung_lu_drops_per_edge(degrees, runs, rng):
    # Solution
    return [1 + ball_drop_chung_lu(degrees, rng)[1] / sum(degrees) for _ in range(runs)]
    # End of solution


# %%
check("p03")

# %% [markdown]
# **Why it works.** Every ball is either a new edge or a duplicate. Without the test at the top,
# the loop would never end for `[3, 3]`, which wants six edges from four cells.

# %% [markdown]
# Once your functions work, this cell plots their data. There are 30 nodes with degrees that add up to 60, and one hub takes ever more of them.

# %%
hubs, rng = range(2, 31, 4), np.random.default_rng(3)
with suppress(NotImplementedError):
    lists = [[hub] + [1] * (hub - 2) + [2] * (31 - hub) for hub in hubs]
    ratios = [chung_lu_drops_per_edge(degrees, 100, rng) for degrees in lists]
    levels = {f"percentile {q}": np.percentile(ratios, q, axis=1) for q in (99, 50, 1)}
    display(figures.curves(hubs, levels, "the hub's degree", "balls per edge"))

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive the chance that one ball lands on $(i,
# j)$. Then describe and explain the plot. Finally, use the degrees 2, 1, 1 to show that the
# procedure is not the Chung–Lu model.

# %% [markdown]
# **Written answer to p03.**
#
# A ticket names node $i$ with probability $d_i / S$, and the two draws are independent, so a ball
# lands on $(i, j)$ with probability $d_i d_j / S^2$.
#
# The balls per edge rise as the hub grows. A new ball repeats a given earlier one with
# probability $\sum_{ij} (d_i d_j / S^2)^2$, and this is smallest when the degrees are equal.
#
# For the degrees 2, 1, 1 the model has $P_{00} = 1$. But the first four balls may hit four other
# cells, and then the procedure stops without $(0, 0)$. (That edge appears with probability
# 0.7641.)

# %% [markdown]
# **Rubric for p03.** One mark each:
#
# - The cell law, derived from the independence of the tickets.
# - The rising cost, explained by balls that crowd into a few cells.
# - A valid reason why the law differs: the certain edge can be missed, or the count is fixed.

# %% [markdown]
# ## Problem 4: Rectangles, and two blocks
#
# *p04 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Hopping through a square and discarding what falls outside a thin rectangle wastes nearly all of
# the work. Do it properly.
#
# - `grass_hop_rect(rows, cols, p, rng)` keeps each cell of a `rows` by `cols` rectangle with
#   probability $p$.
# - `sbm2(n1, n2, p, q, rng)` samples a block model with two groups: the first `n1` nodes, and the
#   next `n2`. The probability is $p$ inside a group, and $q$ between them.
#
# Any size may be 0, and any probability 0 or 1. One side may be ten million times the other.
#
# **Example.** `sbm2(1, 2, 0.0, 1.0, rng)` gives `[(0, 1), (0, 2), (1, 0), (2, 0)]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# A row of the rectangle has `cols` cells, so that is what you divide by.
#
# <details><summary>Hint 2</summary>
#
# There are four blocks. Shift each block's edges by the position of its corner.
#
# </details></details>


# %%
def grass_hop_rect(rows, cols, p, rng):
    # Solution
    edges, position = [], -1
    while p > 0 and (position := position + ll.geometric(p, rng)) < rows * cols:
        edges.append(divmod(position, cols))
    return edges
    # End of solution


def sbm2(n1, n2, p, q, rng):
    # Solution
    edges = grass_hop_rect(n1, n1, p, rng)
    edges += [(i, n1 + j) for i, j in grass_hop_rect(n1, n2, q, rng)]
    edges += [(n1 + i, j) for i, j in grass_hop_rect(n2, n1, q, rng)]
    edges += [(n1 + i, n1 + j) for i, j in grass_hop_rect(n2, n2, p, rng)]
    return edges
    # End of solution


# %%
check("p04")

# %% [markdown]
# **Why it works.** Every landing is kept, so the cost is one draw per edge and four more. The two
# rectangles between the groups are sampled separately, because the graph is directed.

# %% [markdown]
# ## Problem 5: Chung–Lu from one block model
#
# *p05 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# You are handed a function `sbm(sizes, Q, rng)` that samples a block model, whose groups are
# consecutive runs of nodes. Write `chung_lu_via_sbm(degrees, sbm, rng)`, which samples a Chung–Lu
# graph with **exactly one** call of it. The degrees are as in problem 2.
#
# **Example.** For `[2, 1, 2]` you might call `sbm([1, 2], [[0.2, 0.4], [0.4, 0.8]], rng)`. Its
# nodes 0, 1, 2 are then your nodes 1, 0, 2.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Make one group for each different degree.
#
# <details><summary>Hint 2</summary>
#
# `order = sorted(range(n), key=lambda i: degrees[i])` lists your nodes in the block model's
# order.
#
# <details><summary>Hint 3</summary>
#
# The block model's node `i` is your node `order[i]`, and not the other way round.
#
# </details></details></details>


# %%
def chung_lu_via_sbm(degrees, sbm, rng):
    # Solution
    values, sizes = np.unique(degrees, return_counts=True)
    order = np.argsort(degrees)
    edges = sbm(sizes, np.outer(values, values) / sum(degrees), rng)
    return [(order[i], order[j]) for i, j in edges]
    # End of solution


# %%
check("p05")

# %% [markdown]
# **Why it works.** Sorted by degree, the Chung–Lu matrix *is* a block model's. The last line,
# which the paper leaves out, gives the nodes their labels back.

# %% [markdown]
# ## Problem 6: Ball-dropping for block models
#
# *p06 · Medium · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `ball_drop_sbm(sizes, Q, rng)`, an **exact** ball-dropping sampler for the block model.
# `sizes` lists the sizes of consecutive groups, some perhaps 0. `Q[r, s]` is the probability of
# each edge from group $r$ to group $s$. It must cope with ten million nodes when the graph is
# sparse.
#
# The paper suggests that each ball first choose its block. Try that, and see what the judge says.
#
# **Example.** `ball_drop_sbm([1, 2], np.array([[0, 1], [0, 0]]), rng)` always gives `[(0, 1), (0,
# 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Ball-dropping is exact when all the cells are alike. Where is that so?
#
# <details><summary>Hint 2</summary>
#
# Give each block its own binomial count, and redraw a duplicate inside the same block.
#
# </details></details>


# %%
def ball_drop_sbm(sizes, Q, rng):
    # Solution
    starts, edges = [0, *accumulate(sizes)], set()
    for r, s in product(range(len(sizes)), repeat=2):
        goal = len(edges) + rng.binomial(sizes[r] * sizes[s], Q[r, s])
        while len(edges) < goal:
            edges.add((starts[r] + rng.integers(sizes[r]), starts[s] + rng.integers(sizes[s])))
    return edges
    # End of solution


# %%
check("p06")

# %% [markdown]
# **Why it works.** Each block is an exact Erdős–Rényi rectangle. If balls choose their blocks,
# duplicates in a dense block are thrown again into sparse ones: with groups of 3 and 5, the
# probabilities 0.7 and 0.1 become 0.661 and 0.144.

# %% [markdown]
# ## Problem 7: Grass-hopping for block models
#
# *p07 · Medium · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# Write `grass_hop_sbm(sizes, Q, rng)`, which samples the block model of problem 6 by hopping. The
# groups may differ enormously in size.
#
# **Example.** `grass_hop_sbm([2, 0, 1], np.eye(3), rng)` gives `[(0, 0), (0, 1), (1, 0), (1, 1),
# (2, 2)]`.
#
# **From the library you may call** `ll.geometric`, `ll.grass_hop_rect`, `ll.grass_hop_er`.
#
# <details><summary>Hint 1</summary>
#
# Group $r$ starts after all the nodes of the groups before it. `itertools.accumulate` gives
# running sums.
#
# <details><summary>Hint 2</summary>
#
# Hop through one rectangle for each *ordered* pair of groups.
#
# </details></details>


# %%
def grass_hop_sbm(sizes, Q, rng):
    # Solution
    starts = [0, *accumulate(sizes)]
    for r, s in product(range(len(sizes)), repeat=2):
        for i, j in ll.grass_hop_rect(sizes[r], sizes[s], Q[r, s], rng):
            yield starts[r] + i, starts[s] + j
    # End of solution


# %%
check("p07")

# %% [markdown]
# **Why it works.** The rectangles cover each cell once, and use different draws. The cost is one
# draw per edge and one per block.

# %% [markdown]
# ## Problem 8: Clear errors
#
# *p08 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write a validator for each model. On good input it does nothing. On bad input it raises
# `ValueError` (or `TypeError`), with a message that **names the argument** at fault, by its name
# or in words. Matrices arrive here as lists of lists, which may be ragged.
#
# | Function | Good input |
# |:--|:--|
# | `validate_er(n, p)` | `n` is an integer $\ge 0$; `p` is a number from 0 to 1 |
# | `validate_sbm(sizes, Q)` | `sizes` are integers $\ge 0$; `Q` is square, has a row for each group, and holds probabilities |
# | `validate_chung_lu(degrees)` | the degrees are finite and $\ge 0$, and no $P_{ij}$ exceeds 1 |
# | `validate_kron(K, k)` | `K` is square, is not empty, and holds probabilities; `k` is an integer $\ge 0$ |
#
# **Example.** `validate_er(5, 1.5)` might raise `ValueError("p must be from 0 to 1, not 1.5")`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Every comparison with `nan` is false. So `not 0 <= p <= 1` catches it, and `p < 0 or p > 1` does
# not.
#
# <details><summary>Hint 2</summary>
#
# Write one helper for a whole number and one for a matrix, and pass each the argument's name.
#
# <details><summary>Hint 3</summary>
#
# The largest Chung–Lu probability belongs to the loop at the node of the largest degree.
#
# </details></details></details>


# %%
def require(condition, name, value, wanted):
    """A helper that you may find useful."""
    if not condition:
        raise ValueError(f"{name} must be {wanted}, not {value!r}")


def validate_er(n, p):
    # Solution
    require(isinstance(n, int) and n >= 0, "n", n, "an integer of at least 0")
    require(isinstance(p, int | float) and 0 <= p <= 1, "p", p, "a number from 0 to 1")
    # End of solution


def validate_sbm(sizes, Q):
    # Solution
    require(all(isinstance(s, int) and s >= 0 for s in sizes), "sizes", sizes, "integers >= 0")
    require({len(Q), *map(len, Q)} == {len(sizes)}, "Q", Q, "square, with a row for each group")
    require(all(0 <= q <= 1 for row in Q for q in row), "Q", Q, "made of probabilities")
    # End of solution


def validate_chung_lu(degrees):
    # Solution
    require(all(0 <= d < math.inf for d in degrees), "degrees", degrees, "finite and >= 0")
    largest = max(degrees, default=0)
    require(largest**2 <= sum(degrees), "degrees", degrees, "such that max**2 <= sum")
    # End of solution


def validate_kron(K, k):
    # Solution
    require(set(map(len, K)) == {len(K)}, "K", K, "square and not empty")
    require(all(0 <= p <= 1 for row in K for p in row), "K", K, "made of probabilities")
    require(isinstance(k, int) and k >= 0, "k", k, "an integer of at least 0")
    # End of solution


# %%
check("p08")

# %% [markdown]
# **Why it works.** Each condition says what is *allowed*, so anything strange, such as `nan`,
# fails it. A good message gives the name, the rule and the offending value.

# %% [markdown]
# ## Your progress
#
# This checks again whatever you have changed. Written parts are not included.

# %%
progress("p01", "p02", "p03", "p04", "p05", "p06", "p07", "p08")

# %% [markdown]
# **Next:** [Problems 9 to 16](3_problems_09_16.ipynb) · [Course map](../../notebooks/00_start.ipynb)
