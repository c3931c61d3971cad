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
# # Warm-ups: worked solutions
#
# Eight short exercises on the algorithms of the lessons. Try each from memory before you look
# back.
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

import numpy as np

import lesson_lib as ll
from lesson_lib.grading import check, progress

# %% [markdown]
# ## Warm-up 1: Coin-flipping
#
# *w1 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write `coin_flip(P, rng)`. `P` is a square matrix of probabilities, possibly $0 \times 0$.
# Return a graph in which each cell $(i, j)$ is an edge with probability `P[i, j]`, independently
# of the others.
#
# **Example.** `coin_flip(np.array([[0, 1], [0, 1]]), rng)` always gives `[(0, 1), (1, 1)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `rng.random()` is below `p` with probability `p`.
#
# <details><summary>Hint 2</summary>
#
# Loop over every row and every column, and call `rng.random()` afresh for each cell.
#
# </details></details>


# %%
def coin_flip(P, rng):
    # Solution
    n = len(P)
    return [(i, j) for i in range(n) for j in range(n) if rng.random() < P[i, j]]
    # End of solution


# %%
check("w1")

# %% [markdown]
# **Why it works.** Each cell gets its own uniform number, so the cells are independent. The
# number lies in $[0, 1)$, so the strict `<` never succeeds at probability 0 and always does at 1.

# %% [markdown]
# ## Warm-up 2: Ball-dropping
#
# *w2 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
#
# Write `ball_drop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$.
# Decide first how many edges there are, and then where they fall. It must cope with a million
# nodes when $p$ is tiny.
#
# **Example.** `ball_drop_er(2, 1.0, rng)` gives all four cells, and `ball_drop_er(10**6, 1e-9,
# rng)` about a thousand.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The number of edges is random: `rng.binomial(n * n, p)`.
#
# <details><summary>Hint 2</summary>
#
# `rng.integers(n)` picks a row or a column. A `set` ignores a cell that it holds already.
#
# <details><summary>Hint 3</summary>
#
# Keep dropping `while len(edges) < m`. A loop of exactly `m` drops loses the duplicates.
#
# </details></details></details>


# %%
def ball_drop_er(n, p, rng):
    # Solution
    m = rng.binomial(n * n, p)
    edges = set()
    while len(edges) < m:
        edges.add((rng.integers(n), rng.integers(n)))
    return edges
    # End of solution


# %%
check("w2")

# %% [markdown]
# **Why it works.** The count has the same binomial law as with coins. Given the count, no set of
# cells is favoured, which is also true with coins. So every graph has the right probability.

# %% [markdown]
# ## Warm-up 3: Grass-hopping
#
# *w3 · Easy · after [lesson 4](../../notebooks/04_grass_hopping.ipynb)*
#
# Write `grass_hop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$
# that jumps from edge to edge by geometric gaps. It must cope with a million nodes when $p$ is
# tiny.
#
# **Example.** `grass_hop_er(2, 1.0, rng)` gives `[(0, 0), (0, 1), (1, 0), (1, 1)]`, and
# `grass_hop_er(2, 0.0, rng)` gives `[]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# `rng.geometric(p)` draws a gap of 1 or more. It refuses `p = 0`, so treat that first.
#
# <details><summary>Hint 2</summary>
#
# Number the cells from 0 to `n * n - 1`. Where must you start, for a gap of 1 to land on cell 0?
#
# <details><summary>Hint 3</summary>
#
# `divmod(position, n)` is the cell. Test that a landing is inside *before* you keep it.
#
# </details></details></details>


# %%
def grass_hop_er(n, p, rng):
    # Solution
    if p == 0:
        return []
    edges = []
    position = -1 + ll.geometric(p, rng)
    while position < n * n:
        edges.append(divmod(position, n))
        position += ll.geometric(p, rng)
    return edges
    # End of solution


# %%
check("w3")

# %% [markdown]
# **Why it works.** A hop has a factor $p$ for its landing and $1-p$ for each cell that it skips,
# the last hop included. So a graph with $m$ edges has probability $p^m (1-p)^{n^2-m}$, as it has
# with coins.

# %% [markdown]
# ## Warm-up 4: The next region
#
# *w4 · Easy · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
#
# A region is a non-decreasing tuple of the symbols $0, \dots, m-1$. Write `next_region(region,
# m)`, which returns the region of the same length that follows in dictionary order, or `None`
# after the last one.
#
# **Example.** With `m = 4`, `(0, 1, 1, 2)` is followed by `(0, 1, 1, 3)`, `(1, 3, 3, 3)` by `(2,
# 2, 2, 2)`, and `(3, 3, 3, 3)` by `None`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Search from the right for a symbol that can still grow.
#
# <details><summary>Hint 2</summary>
#
# After raising it, what is the smallest ending that keeps the tuple non-decreasing?
#
# </details></details>


# %%
def next_region(region, m):
    # Solution
    for place in reversed(range(len(region))):
        if region[place] < m - 1:
            return region[:place] + (region[place] + 1,) * (len(region) - place)
    return None
    # End of solution


# %%
check("w4")

# %% [markdown]
# **Why it works.** The next tuple keeps as long a prefix as it can, raises the following symbol
# by one, and ends as low as the order allows, which is by repeating that symbol.

# %% [markdown]
# ## Warm-up 5: Unranking
#
# *w5 · Medium · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
#
# Write `unrank(seq, rank)`. `seq` is a sorted tuple, perhaps with repeats. Return the arrangement
# of it that stands at place `rank` in dictionary order, counting from 0. The rank is always in
# range, but `seq` may have 60 symbols, so you cannot list the arrangements.
#
# **Example.** `unrank((0, 1, 2, 2), 4)` is `(1, 2, 0, 2)`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Decide the first symbol. How many arrangements start with each candidate?
#
# <details><summary>Hint 2</summary>
#
# Try the candidates in order. If the rank is not within a candidate's stretch, subtract the
# stretch's length.
#
# <details><summary>Hint 3</summary>
#
# Use `sorted(set(...))`, so that a repeated symbol is tried only once. Divide only with `//`.
#
# </details></details></details>


# %%
def unrank(seq, rank):
    # Solution
    left, word = list(seq), []
    while left:
        for symbol in sorted(set(left)):
            rest = left.copy()
            rest.remove(symbol)
            stretch = ll.num_multiset_permutations(rest)
            if rank < stretch:
                break
            rank -= stretch
        word.append(symbol)
        left = rest
    return tuple(word)
    # End of solution


# %%
check("w5")

# %% [markdown]
# **Why it works.** The arrangements that start with one symbol stand together, and there are as
# many of them as there are arrangements of the rest. Skipping whole stretches leaves a rank
# within the right one: the same problem, one symbol shorter.

# %% [markdown]
# ## Warm-up 6: Morton decoding
#
# *w6 · Easy · after [lesson 8](../../notebooks/08_z_order.ipynb)*
#
# Write `morton_decode(code, base)`, which returns `(row, col)`. Written in that base, the code's
# digits belong alternately to the column and to the row, and its *last* digit is the row's. Codes
# may have fifty digits.
#
# **Example.** `morton_decode(7, 2)` is `(3, 1)`, and `morton_decode(329, 3)` is `(11, 10)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `code, digit = divmod(code, base)` takes off the last digit.
#
# <details><summary>Hint 2</summary>
#
# Take off two digits in each round, and keep track of what a digit is worth in that round.
#
# </details></details>


# %%
def morton_decode(code, base):
    # Solution
    row, col, worth = 0, 0, 1
    while code:
        code, row_digit = divmod(code, base)
        code, col_digit = divmod(code, base)
        row += row_digit * worth
        col += col_digit * worth
        worth *= base
    return row, col
    # End of solution


# %%
check("w6")

# %% [markdown]
# **Why it works.** Working from the right needs no padding with zeros, and Python's integers
# never round.

# %% [markdown]
# ## Warm-up 7: The Kronecker sampler
#
# *w7 · Medium · after [lesson 9](../../notebooks/09_kronecker_sampler.ipynb)*
#
# Write `grass_hop_kron(K, k, rng)`, an exact sampler for the $k$-th Kronecker power of a square
# initiator, with $k \ge 1$. `K` need not be symmetric, and may hold zeros and ones. It must cope
# with $k = 20$ when the graph is sparse, so you cannot form the matrix.
#
# **Example.** `grass_hop_kron(np.array([[0, 1], [0, 0]]), 3, rng)` always gives `[(0, 7)]`.
#
# **From the library you may call** `ll.geometric`, `ll.regions`, `ll.next_region`,
# `ll.count_regions`, `ll.num_multiset_permutations`, `ll.unrank`, `ll.rank`, `ll.morton_encode`,
# `ll.morton_decode`, `ll.map_mult_to_kron`, `ll.backward_map`.
#
# <details><summary>Hint 1</summary>
#
# There are four steps: list the regions, hop through each, unrank each landing, and map it to a
# cell.
#
# <details><summary>Hint 2</summary>
#
# Symbol `s` stands for `v[s]`, where `v = K.flatten(order="F")` reads down the columns.
#
# <details><summary>Hint 3</summary>
#
# A region's probability is the product of its entries of `v`. Skip the region if that is 0.
#
# </details></details></details>


# %%
def grass_hop_kron(K, k, rng):
    # Solution
    n, v = len(K), K.flatten(order="F")
    for region in ll.regions(n * n, k):
        p, size = math.prod(v[symbol] for symbol in region), ll.num_multiset_permutations(region)
        rank = -1
        while p > 0 and (rank := rank + ll.geometric(p, rng)) < size:
            yield ll.map_mult_to_kron(ll.unrank(region, rank), n)
    # End of solution


# %%
check("w7")

# %% [markdown]
# **Why it works.** Every cell has one word, and every word has one region and one rank in it. So
# hopping through each region, with fresh draws, gives each cell its own coin.

# %% [markdown]
# ## Warm-up 8: Expected Kronecker edges
#
# *w8 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write `expected_kron_edges(K, k)`, the expected number of edges of the Kronecker model. `K` holds
# floats, and it must work for $k = 60$. (This is problem 13 of the journal version of the paper.)
#
# **Example.** For `K = np.array([[0.99, 0.5], [0.5, 0.2]])` and `k = 3`, it is `10.503459`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The expected number of edges is the sum of all the probabilities.
#
# <details><summary>Hint 2</summary>
#
# What is the sum of the block $aK$? Add up the four blocks of $K \otimes K$.
#
# </details></details>


# %%
def expected_kron_edges(K, k):
    # Solution
    return K.sum() ** k
    # End of solution


# %%
check("w8")

# %% [markdown]
# **Why it works.** Multiplying out $(a + b + c + d)^k$ gives one term for each word of $k$
# letters, and those terms are exactly the cells.

# %% [markdown]
# ## Your progress
#
# This checks again whatever you have changed. Written parts are not included.

# %%
progress("w1", "w2", "w3", "w4", "w5", "w6", "w7", "w8")

# %% [markdown]
# **Next:** [Problems 1 to 8](2_problems_01_08.ipynb) · [Course map](../../notebooks/00_start.ipynb)
