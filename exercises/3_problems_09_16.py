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
# # Problems 9 to 16
#
# These follow the problems of the paper's preprint, with its numbers and difficulties, corrected
# where it slips. (The journal version numbers the last four 14 to 17.)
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
import random
from collections import Counter
from itertools import combinations, product

import numpy as np

import lesson_lib as ll
from lesson_lib.grading import check, progress

# %% [markdown]
# ## Problem 9: Regions of a symmetric initiator
#
# *p09 · Medium · after [lesson 6](../notebooks/06_kronecker_regions.ipynb)*
#
# When an $n \times n$ initiator is symmetric, mirror-image entries are the same letter, and
# regions merge. Write `count_symmetric_regions(n, k)`, the number of regions of its $k$-th power,
# as an exact integer. Assume that the entries are *generic*: no two different multisets happen to
# have the same product.
#
# **Example.** `count_symmetric_regions(2, 3)` is `10`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# How many different letters are left?
#
# <details><summary>Hint 2</summary>
#
# Use stars and bars, and `math.comb`.
#
# </details></details>


# %%
def count_symmetric_regions(n, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("p09")

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive your formula, and give a symmetric
# initiator with three different entries for which it overcounts the different probabilities.

# %% [markdown]
# **Written answer to p09.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Problem 10: Graphs with exactly m edges
#
# *p10 · Hard · after [lesson 7](../notebooks/07_ranking_and_unranking.ipynb)*
#
# Sample uniformly among the undirected graphs without loops that have $n$ nodes and exactly $m$
# edges. List each edge once, with `row < col`.
#
# - `unrank_graph(n, m, rank)` returns a different graph for each rank from $0$ to $\binom{\binom
#   n2}{m} - 1$. Any one-to-one numbering will do.
# - `gnm(n, m, rng)` returns a uniformly random one.
#
# With 30 nodes the ranks have about a hundred digits, which is far more than a float or a numpy
# integer holds.
#
# **Example.** The ranks 0, 1, 2 of `unrank_graph(3, 1, rank)` give `[(0, 1)]`, `[(0, 2)]` and
# `[(1, 2)]`, in some order.
#
# **From the library you may call** `ll.count_graphs`, `ll.num_multiset_permutations`,
# `ll.unrank`.
#
# <details><summary>Hint 1</summary>
#
# Go through the pairs in turn. If `r` pairs follow this one and `m` edges remain, how many graphs
# *skip* this pair?
#
# <details><summary>Hint 2</summary>
#
# If the rank is below that number, skip the pair. Otherwise take it, and subtract the number.
#
# <details><summary>Hint 3</summary>
#
# `rng.integers` stops at 64 bits. Python's `random.randrange(count)` has no limit.
#
# </details></details></details>


# %%
def unrank_graph(n, m, rank):
    raise NotImplementedError  # replace this line with your code


def gnm(n, m, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("p10")

# %% [markdown]
# ## Problem 11: Ball-dropping for dense graphs
#
# *p11 · Easy · after [lesson 3](../notebooks/03_ball_dropping.ipynb)*
#
# Near $p = 1$ almost every ball is a duplicate.
#
# - Write `ball_drop_dense(n, p, rng)`, an exact Erdős–Rényi sampler for any $p$ that drops balls
#   for the *non-edges* when $p > 1/2$. The judge counts the random numbers that it uses.
# - Write `expected_balls(n, p)` for $0 < p < 1$. It returns a pair: the balls that plain
#   ball-dropping needs, and the balls that yours needs, both by the logarithmic estimate of
#   lesson 3.
#
# **Example.** `expected_balls(10, 0.9)` is about `(230.26, 10.54)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The non-edges are an Erdős–Rényi graph too. What is its probability?
#
# <details><summary>Hint 2</summary>
#
# Hitting a share $s$ of $N$ cells takes about $N \ln \frac{1}{1-s}$ balls.
#
# </details></details>


# %%
def ball_drop_dense(n, p, rng):
    raise NotImplementedError  # replace this line with your code


def expected_balls(n, p):
    raise NotImplementedError  # replace this line with your code


# %%
check("p11")

# %% [markdown]
# **Written part** (3 marks, given by a person). Compare the work of the two methods as $p$ goes
# from 1/2 to 1. Your method lists all $n^2$ cells: why is that acceptable? Time both at some
# large $p$, and say whether the saving is as great as the balls suggest.

# %% [markdown]
# **Written answer to p11.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Problem 12: Stirling's estimate of the regions
#
# *p12 · Medium · after [lesson 6](../notebooks/06_kronecker_regions.ipynb)*
#
# There are $R = \binom{k+n^2-1}{k}$ regions. Stirling's approximation says that
#
# $$\ln x! \approx x \ln x - x + \tfrac12 \ln (2 \pi x).$$
#
# - Write `stirling_log_regions(n, k)`, for $n \ge 2$ and $k \ge 1$: the estimate of $\ln R$ that
#   you get by applying this to each of the three factorials in $R$.
# - For a fixed $n$, $R$ grows like a constant times $k^e$. Write `region_growth_exponent(n)`,
#   which returns $e$.
#
# **Example.** `stirling_log_regions(2, 3)` is about `3.037`, where $\ln 20$ is 2.996.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# With $c = n^2 - 1$, $\ln R = \ln (k+c)! - \ln k! - \ln c!$.
#
# <details><summary>Hint 2</summary>
#
# Collect the terms in $\ln k$, using $\ln(k+c) = \ln k + \ln(1 + c/k)$.
#
# </details></details>


# %%
def stirling_log_regions(n, k):
    raise NotImplementedError  # replace this line with your code


def region_growth_exponent(n):
    raise NotImplementedError  # replace this line with your code


# %%
check("p12")

# %% [markdown]
# **Written part** (3 marks, given by a person). Use Stirling's approximation to show that $R \sim
# k^{n^2-1} / (n^2-1)!$ as $k \to \infty$, with $n$ fixed.

# %% [markdown]
# **Written answer to p12.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Problem 13: Zooming in on a cell
#
# *p13 · Medium · after [lesson 8](../notebooks/08_z_order.ipynb)*
#
# Write `backward_map(index, n)`, which returns the `(row, col)` of a word in the Kronecker power
# of an $n \times n$ initiator, *without* forming its Morton code. `index` is a tuple of symbols,
# numbered down the initiator's columns, and its first symbol chooses the largest block. It must
# be exact for words of 90 symbols.
#
# **Example.** `backward_map((1, 3), 2)` is `(3, 1)`, and `backward_map((4, 0, 7), 3)` is `(10,
# 11)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In which row and column of the initiator is symbol `s`?
#
# <details><summary>Hint 2</summary>
#
# One more symbol turns the cell `(row, col)` into an $n \times n$ block. Where is that block's
# corner?
#
# </details></details>


# %%
def backward_map(index, n):
    raise NotImplementedError  # replace this line with your code


# %%
check("p13")

# %% [markdown]
# ## Problem 14: Counting by first symbol
#
# *p14 · Easy · after [lesson 7](../notebooks/07_ranking_and_unranking.ipynb)*
#
# Unranking splits the arrangements of a multiset by their first symbol. Write
# `count_by_first_symbol(seq)`, which returns a dictionary from each symbol of the tuple `seq` to
# the number of arrangements that start with it. `seq` is not empty, need not be sorted, and may
# have 60 symbols.
#
# **Example.** `count_by_first_symbol((0, 1, 2, 2))` is `{0: 3, 1: 3, 2: 6}`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Take one copy of the symbol away, and count the arrangements of the rest.
#
# <details><summary>Hint 2</summary>
#
# Or take a share of the total: multiply first, and then divide with `//`.
#
# </details></details>


# %%
def count_by_first_symbol(seq):
    raise NotImplementedError  # replace this line with your code


# %%
check("p14")

# %% [markdown]
# **Written part** (2 marks, given by a person). Show by algebra that these counts add up to the
# total, $k! / \prod_i c_i!$, so that unranking misses nothing.

# %% [markdown]
# **Written answer to p14.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Problem 15: Counting operations
#
# *p15 · Easy · after [lesson 9](../notebooks/09_kronecker_sampler.ipynb)*
#
# Count the operations in the three steps of the Kronecker sampler, for an $n \times n$ initiator
# with $n \ge 2$, and $k \ge 1$ levels. The judge compares your counts with counted runs, and then
# tries a $k$ too large to run, so you need formulas or short sums.
#
# - `listing_steps(n, k)`: `next_region` looks at symbols from the right until it finds one that
#   can grow, or has seen them all. How many looks are there in total, when it is called once on
#   every region?
# - `unranking_steps(n, k)`: at each of its $k$ levels, unranking tries the different symbols that
#   remain, in order, up to and including the right one. What is the largest number of tries that
#   any one word needs?
# - `decoding_steps(n, k)`: decoding takes one base-$n$ digit off a code at a time, until the code
#   is 0. How many digits are taken in total, when each of the $n^{2k}$ codes is decoded?
#
# **Example.** For `n = 2` and `k = 2`, the three counts are `14`, `3` and `49`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Write counting versions first, and look at their values for small $k$.
#
# <details><summary>Hint 2</summary>
#
# Listing: a region needs more than $j$ looks when its last $j$ symbols are all the top one. How
# many regions do?
#
# <details><summary>Hint 3</summary>
#
# Unranking: how many different symbols can remain when $j$ places are left? Decoding: how many
# codes have more than $j$ digits?
#
# </details></details></details>


# %%
def listing_steps(n, k):
    raise NotImplementedError  # replace this line with your code


def unranking_steps(n, k):
    raise NotImplementedError  # replace this line with your code


def decoding_steps(n, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("p15")

# %% [markdown]
# **Written part** (3 marks, given by a person). Give the cost of the whole sampler in big-O terms
# of $k$, the number of regions $R$ and the number of edges $E$, for a fixed $n$. State what you
# count as one operation.

# %% [markdown]
# **Written answer to p15.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Problem 16: Digit permutations
#
# *p16 · Research level · after [lesson 8](../notebooks/08_z_order.ipynb)*
#
# Write the numbers $0, \dots, b^L - 1$ with $L$ digits in base $b$, and rearrange the digits of
# each in one fixed way. Call the result a *digit permutation*. Morton order and the transpose are
# examples.
#
# - `digit_permutation(base, order)` lists where each number goes, when its new digit $j$ is its
#   old digit `order[j]`. Digits are counted from the left, from 0.
# - `digit_order(perm, base)` returns the `order` that produces the tuple `perm`, or `None` if
#   there is none. The length of `perm` is a power of `base`, with at most 6 digits.
# - `non_digit_permutation(size)`, for `size` $\ge 8$, returns a permutation of `range(size)` that
#   is a digit permutation in *no* base, although it keeps 0 and `size - 1` in place.
#
# **Example.** `digit_permutation(2, (1, 0))` is `(0, 2, 1, 3)`, and `digit_order((0, 2, 1, 3),
# 2)` is `(1, 0)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `product(range(base), repeat=L)` lists the digits of 0, 1, 2, … in order.
#
# <details><summary>Hint 2</summary>
#
# To recognise one, find a candidate order, and then check it on *every* number.
#
# <details><summary>Hint 3</summary>
#
# The number 1 has a single non-zero digit. Where can a digit permutation send it?
#
# </details></details></details>


# %%
def digit_permutation(base, order):
    raise NotImplementedError  # replace this line with your code


def digit_order(perm, base):
    raise NotImplementedError  # replace this line with your code


def non_digit_permutation(size):
    raise NotImplementedError  # replace this line with your code


# %%
check("p16")

# %% [markdown]
# **Written part** (3 marks, given by a person). Characterise the digit permutations in a fixed
# base, and count them. Show that not every permutation is one. Then explore a generalisation of
# your choice, such as mixed bases.

# %% [markdown]
# **Written answer to p16.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# ## Your progress
#
# This checks again whatever you have changed. Written parts are not included.

# %%
progress("p09", "p10", "p11", "p12", "p13", "p14", "p15", "p16")

# %% [markdown]
# [Course map](../notebooks/00_start.ipynb)
