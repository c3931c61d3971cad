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
# # Problems 9 to 16: worked solutions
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
# *p09 · Medium · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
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
    # Solution
    letters = n * (n + 1) // 2
    return math.comb(k + letters - 1, k)
    # End of solution


# %%
check("p09")

# %% [markdown]
# **Why it works.** A region is still a multiset of $k$ letters. Only the alphabet has shrunk.

# %% [markdown]
# **Written part** (3 marks, given by a person). Derive your formula, and give a symmetric
# initiator with three different entries for which it overcounts the different probabilities.

# %% [markdown]
# **Written answer to p09.**
#
# The entries on and above the diagonal give $t = \binom{n+1}{2}$ letters. Every word of $k$
# letters occurs in the power, and its product depends only on its multiset. By stars and bars
# there are $\binom{k+t-1}{k}$ multisets.
#
# They have different products only for generic entries. With $a = 0.8$, $b = 0.4$ and $d = 0.2$
# we have $ad = b^2$, and at $k = 3$ there are 7 probabilities where the formula gives 10.

# %% [markdown]
# **Rubric for p09.** One mark each:
#
# - The number of letters.
# - Regions matched with multisets, and counted.
# - An example in which two multisets have one product.

# %% [markdown]
# ## Problem 10: Graphs with exactly m edges
#
# *p10 · Hard · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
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
    # Solution
    edges, later = [], math.comb(n, 2)
    for pair in combinations(range(n), 2):
        later -= 1
        without = math.comb(later, m - len(edges))
        if rank >= without:
            rank -= without
            edges.append(pair)
    return edges
    # End of solution


def gnm(n, m, rng):
    # Solution
    count = ll.count_graphs(n, m)
    bits = count.bit_length()
    while True:  # at least half of these numbers are below count
        rank = int.from_bytes(rng.bytes(bits // 8 + 1)) % 2**bits
        if rank < count:
            return unrank_graph(n, m, rank)
    # End of solution


# %%
check("p10")

# %% [markdown]
# **Why it works.** A graph is a string of bits with $m$ ones, and the strings that start with 0
# come first. For the rank we draw enough random bits, and try again if the number is too large,
# which leaves all the valid ranks equally likely.

# %% [markdown]
# ## Problem 11: Ball-dropping for dense graphs
#
# *p11 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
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
    # Solution
    count, hit = rng.binomial(n * n, min(p, 1 - p)), set()
    while len(hit) < count:
        hit.add(divmod(int(rng.integers(n * n)), n))
    return hit if p <= 0.5 else set(product(range(n), repeat=2)) - hit
    # End of solution


def expected_balls(n, p):
    # Solution
    return -n * n * math.log(1 - p), -n * n * math.log(max(p, 1 - p))
    # End of solution


# %%
check("p11")

# %% [markdown]
# **Why it works.** Calling heads "tails" turns independent coins with probability $p$ into
# independent coins with probability $1-p$.

# %% [markdown]
# **Written part** (3 marks, given by a person). Compare the work of the two methods as $p$ goes
# from 1/2 to 1. Your method lists all $n^2$ cells: why is that acceptable? Time both at some
# large $p$, and say whether the saving is as great as the balls suggest.

# %% [markdown]
# **Written answer to p11.**
#
# Plain dropping needs $n^2 \ln \frac{1}{1-p}$ balls, which grows without limit, while the
# complement needs $n^2 \ln \frac1p$, which falls to 0. They agree at $p = 1/2$, and at $p = 0.99$
# they are in the ratio 458 to 1.
#
# Above $p = 1/2$ we expect more than $n^2/2$ edges, so listing the cells costs less than two
# steps for each edge that we must return anyway. That listing is also why the time falls by much
# less than the balls do: it takes the same $n^2$ steps however few balls there are.

# %% [markdown]
# **Rubric for p11.** One mark each:
#
# - Both counts, and their behaviour near 1.
# - Listing the cells is proportional to the output.
# - A timing, with the listing named as the limit on the saving.

# %% [markdown]
# ## Problem 12: Stirling's estimate of the regions
#
# *p12 · Medium · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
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
    # Solution
    def log_factorial(x):
        return x * math.log(x) - x + math.log(2 * math.pi * x) / 2

    c = n * n - 1
    return log_factorial(k + c) - log_factorial(k) - log_factorial(c)
    # End of solution


def region_growth_exponent(n):
    # Solution
    return n * n - 1
    # End of solution


# %%
check("p12")

# %% [markdown]
# **Why it works.** Logarithms turn the quotient into a difference, and keep the numbers small.
# The exponent counts the free choices: $n^2$ letter counts, less one because they add up to $k$.

# %% [markdown]
# **Written part** (3 marks, given by a person). Use Stirling's approximation to show that $R \sim
# k^{n^2-1} / (n^2-1)!$ as $k \to \infty$, with $n$ fixed.

# %% [markdown]
# **Written answer to p12.**
#
# Let $c = n^2 - 1$. Since $c$ is fixed we keep $c!$ exact, and apply Stirling to the other two
# factorials:
#
# $$\ln \frac{(k+c)!}{k!} = c \ln k + \left(k + c + \tfrac12\right) \ln\left(1 + \tfrac ck\right) - c + o(1).$$
#
# As $k \to \infty$ the middle term tends to $c$, and cancels the $-c$. So $\ln R = c \ln k - \ln
# c! + o(1)$, which says that $R \sim k^c / c!$.

# %% [markdown]
# **Rubric for p12.** One mark each:
#
# - Stirling applied correctly to the factorials that grow.
# - The limit $k \ln(1 + c/k) \to c$.
# - The conclusion, with its constant.

# %% [markdown]
# ## Problem 13: Zooming in on a cell
#
# *p13 · Medium · after [lesson 8](../../notebooks/08_z_order.ipynb)*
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
    # Solution
    row = col = 0
    for symbol in index:
        row, col = n * row + symbol % n, n * col + symbol // n
    return row, col
    # End of solution


# %%
check("p13")

# %% [markdown]
# **Why it works.** This is the zooming step of the theorem's proof. The paper's version uses
# `math.pow`, whose floats lose the last digits once a word has 54 symbols.

# %% [markdown]
# ## Problem 14: Counting by first symbol
#
# *p14 · Easy · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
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
    # Solution
    total = ll.num_multiset_permutations(seq)
    return {symbol: total * count // len(seq) for symbol, count in Counter(seq).items()}
    # End of solution


# %%
check("p14")

# %% [markdown]
# **Why it works.** A symbol that fills a share $c/k$ of the places stands first in that share of
# the arrangements.

# %% [markdown]
# **Written part** (2 marks, given by a person). Show by algebra that these counts add up to the
# total, $k! / \prod_i c_i!$, so that unranking misses nothing.

# %% [markdown]
# **Written answer to p14.**
#
# Let $T = k! / \prod_i c_i!$. Removing one copy of symbol $s$ replaces $k!$ by $(k-1)! = k!/k$,
# and $c_s!$ by $(c_s - 1)! = c_s!/c_s$. So $T c_s / k$ arrangements start with $s$. The counts
# $c_s$ add up to $k$, and therefore $\sum_s T c_s / k = T$.

# %% [markdown]
# **Rubric for p14.** One mark each:
#
# - The count for one first symbol.
# - The sum, by $\sum_s c_s = k$.

# %% [markdown]
# ## Problem 15: Counting operations
#
# *p15 · Easy · after [lesson 9](../../notebooks/09_kronecker_sampler.ipynb)*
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
    # Solution
    return sum(math.comb(k - j + n * n - 1, k - j) for j in range(k))
    # End of solution


def unranking_steps(n, k):
    # Solution
    return sum(min(places, n * n) for places in range(1, k + 1))
    # End of solution


def decoding_steps(n, k):
    # Solution
    return sum(n ** (2 * k) - n**j for j in range(2 * k))
    # End of solution


# %%
check("p15")

# %% [markdown]
# **Why it works.** The first and last sums count, for each $j$, the items that need more than $j$
# steps. The worst word for unranking is the non-increasing one that ends $\dots, 2, 1, 0$, which
# always takes the last branch.

# %% [markdown]
# **Written part** (3 marks, given by a person). Give the cost of the whole sampler in big-O terms
# of $k$, the number of regions $R$ and the number of edges $E$, for a fixed $n$. State what you
# count as one operation.

# %% [markdown]
# **Written answer to p15.**
#
# Count each arithmetic operation on an integer as one step. Writing out a region, and finding its
# size and probability, takes $O(k)$ steps, so the regions cost $O(kR)$. Each edge needs one gap,
# at most $n^2 k$ tries to unrank it, and at most $2k$ digits to decode it: $O(k)$ in all,
# provided that each stretch is updated from the last, as $T c_s / k$. The total is $O(k(R + E))$.
# If the factorials are worked out afresh at each level, an edge costs $O(k^2)$.

# %% [markdown]
# **Rubric for p15.** One mark each:
#
# - The cost of the regions.
# - The cost of an edge: $O(k)$, or $O(k^2)$ with a reason.
# - A total, with the unit of cost stated.

# %% [markdown]
# ## Problem 16: Digit permutations
#
# *p16 · Research level · after [lesson 8](../../notebooks/08_z_order.ipynb)*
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
    # Solution
    worth = [base**power for power in reversed(range(len(order)))]
    return tuple(
        sum(digits[old] * worth[new] for new, old in enumerate(order))
        for digits in product(range(base), repeat=len(order))
    )
    # End of solution


def digit_order(perm, base):
    # Solution
    length = round(math.log(len(perm), base))
    worth = [base**power for power in reversed(range(length))]
    old_place = {perm[value]: old for old, value in enumerate(worth)}
    if old_place.keys() != set(worth):
        return None
    order = tuple(old_place[value] for value in worth)
    return order if digit_permutation(base, order) == tuple(perm) else None
    # End of solution


def non_digit_permutation(size):
    # Solution
    perm = list(range(size))
    perm[1], perm[size - 2] = size - 2, 1
    return perm
    # End of solution


# %%
check("p16")

# %% [markdown]
# **Why it works.** A number with a single digit 1 shows where that digit goes, so the powers of
# the base suggest the only possible order. And 1 must go to a power of the base, which divides
# `size`; but `size - 2` does not divide a `size` above 4.

# %% [markdown]
# **Written part** (3 marks, given by a person). Characterise the digit permutations in a fixed
# base, and count them. Show that not every permutation is one. Then explore a generalisation of
# your choice, such as mixed bases.

# %% [markdown]
# **Written answer to p16.**
#
# In base $b$, a permutation $\pi$ is a digit permutation exactly when it permutes the powers $1,
# b, \dots, b^{L-1}$, and $\pi\left(\sum_j x_j b^j\right) = \sum_j x_j \, \pi(b^j)$ for all digits
# $x_j$. Both conditions hold for a shuffle, and together they say that each digit moves to a
# fixed place. So there are $L!$ of them, which form a group, among $(b^L)!$ permutations. All of
# them fix 0, so exchanging 0 and 1 is none.
#
# With mixed bases, view the list as an array of shape $b_1 \times \dots \times b_L$, and permute
# its axes; the transpose of a rectangle is the simplest case. Each such map sends $N - 1 - x$ to
# $N - 1 - \pi(x)$, since that complements every digit. So all their compositions have this mirror
# symmetry too, and still cannot reach every permutation.

# %% [markdown]
# **Rubric for p16.** One mark each:
#
# - A correct characterisation, with the count $L!$.
# - A permutation that is none, with a proof.
# - A precise generalisation, and one true statement about it.

# %% [markdown]
# ## Your progress
#
# This checks again whatever you have changed. Written parts are not included.

# %%
progress("p09", "p10", "p11", "p12", "p13", "p14", "p15", "p16")

# %% [markdown]
# [Course map](../../notebooks/00_start.ipynb)
