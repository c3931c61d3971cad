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
# # Solution to Problem 3: Ball-dropping for Chung–Lu
#
# *p03 · Easy · after [lesson 5](../../notebooks/05_unions_of_blocks.ipynb)*
#
# The classic Chung–Lu ball-dropper writes node $i$ on $d_i$ tickets. A ball draws two tickets
# with replacement, for its row and its column. Balls fall until $S = \sum_i d_i$ different cells
# are hit. This is *not* the Chung–Lu model, and you are judged against the procedure itself.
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
import math
from contextlib import suppress

import numpy as np

import lesson_lib as ll
from grasshop import check, figures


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
# the loop would never end for `[3, 3]`, which needs six edges but has only four cells.

# %% [markdown]
# Once your functions work, this cell plots their data. There are 200 nodes with degrees that add up to 400, and one hub
# takes ever more of them, up to 20, at which its loop has probability 1.

# %%
hubs, rng = range(2, 21, 2), np.random.default_rng(3)
with suppress(NotImplementedError):
    lists = [[hub] + [1] * (hub - 2) + [2] * (201 - hub) for hub in hubs]
    ratios = [chung_lu_drops_per_edge(degrees, 40, rng) for degrees in lists]
    levels = {f"percentile {q}": np.percentile(ratios, q, axis=1) for q in (90, 50, 10)}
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
# - One ball's chances, derived from the independence of the tickets.
# - The rising cost, explained by many balls that land in the same few cells.
# - A valid reason why the model differs: the certain edge can be missed, or the count is fixed.

# %% [markdown]
# **Back to** [lesson 5](../../notebooks/05_unions_of_blocks.ipynb) · [The exercise](../p03_chung_lu_dropping.ipynb) · **Next:** [Rectangles, and two blocks](p04_rectangles.ipynb)
