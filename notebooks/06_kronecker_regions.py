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
# # 6. Kronecker regions
#
# A Kronecker matrix seems to have no blocks: few neighbouring cells are equal. But point at a cell,
# and others with the same probability light up all over the matrix. What do their letters have in
# common? When you have a guess, raise $k$ to 6.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from itertools import combinations_with_replacement, product

import numpy as np

import lesson_lib as ll
from grasshop import Drill, Quiz, figures, task
from grasshop.widgets import BallDrops, KroneckerRegions

KroneckerRegions(K=[[0.99, 0.5], [0.5, 0.2]], k=3)

# %% [markdown]
# **Goals** (about 60 minutes). By the end you can
#
# - explain why the usual Kronecker sampler, R-MAT, is biased;
# - find the blocks of a Kronecker matrix, and count them by stars and bars;
# - describe them in a multiplication table, and list them one after another.

# %% [markdown]
# ## R-MAT: fast, popular and biased
#
# A Kronecker matrix has four quarters, whose totals are in the proportions of the four entries of
# the initiator $K$. Each quarter has four quarters in the same proportions, and so on, down to
# single cells. A pattern that is made of smaller copies of itself is a **fractal**.
#
# So we can place a ball in $k$ steps. Each step chooses a quarter at random, in those proportions:
# it doubles the row and column numbers so far, and adds 0 or 1 to each. We drop balls, and discard
# duplicates, until we have the expected number of edges, rounded down. This method is called
# **R-MAT**, for "recursive matrix".

# %%
figures.descent([2, 0, 3])

# %%
rng = np.random.default_rng(6)
K = np.array([[0.99, 0.5], [0.5, 0.2]])


def rmat_ball(K, k):
    row = col = 0
    for _ in range(k):
        quarter = int(rng.choice(4, p=K.flatten() / K.sum()))
        down, across = divmod(quarter, 2)
        row, col = 2 * row + down, 2 * col + across
    return row, col


[rmat_ball(K, 3) for _ in range(6)]

# %%
Quiz("6.1")

# %%
BallDrops(model="kronecker", K=K, k=3, show="rates")


# %% [markdown]
# This is the bias of lesson 5 again. The likely cells get most of the duplicates, and the ball that
# replaces a duplicate often lands in an unlikely cell. So the likeliest cells become edges too
# rarely, and the unlikely cells too often. To be exact, we must find the blocks. (The widget calls
# R-MAT *classic*. Setting **method** to *exact* uses the blocks: it gives each block a binomial
# quota of edges. The journal version of the paper describes both the bias and this repair.)

# %% [markdown]
# ## Every cell has a word
#
# Name the entries of $K$ down its columns, $K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}$. Each
# cell of $K^{\otimes k}$ is a product of $k$ entries, one for each quarter that we choose on the
# way to that cell. Written in that order, their letters are the cell's **word**. Each of the $4^k$
# possible words belongs to exactly one cell.


# %%
def kron_words(k):
    if k == 0:
        return [[""]]
    smaller = kron_words(k - 1)
    rows = []
    for left, right in ["ac", "bd"]:  # the top half, and then the bottom half
        for row in smaller:
            left_half = [left + word for word in row]
            right_half = [right + word for word in row]
            rows.append(left_half + right_half)
    return rows


def uses(letters):
    return lambda word: sorted(word) == sorted(letters)


figures.tables(
    {"k = 2": kron_words(2), "k = 3, with aab marked": kron_words(3)}, highlight=uses("aab")
)

# %% [markdown]
# The order of the factors does not change a product, so $aab$, $aba$ and $baa$ are the same number.
# A cell's probability depends only on *how many times* each letter occurs. A collection in which
# repeats count but order does not is a **multiset**. Each way to put its letters in order is an
# **arrangement** of it. The cells whose words are the arrangements of one multiset form a
# **region**.
#
# Regions are the blocks that we were looking for. Their cells are scattered, but the grasshopper
# needs only the number of cells, and a way to find the cell at each position. Here is the region of
# $aabbcd$, in a matrix of 4,096 cells.

# %%
figures.tables({"The 180 cells of aabbcd": kron_words(6)}, highlight=uses("aabbcd"))

# %% [markdown]
# **Try it.** Below is the same matrix. Which region has the highest probability? Which regions have
# the most cells? Does any of these have the most expected edges? (A region's expected number of
# edges is its number of cells times its probability.)

# %%
KroneckerRegions(K=K, k=6)

# %% [markdown]
# The region of $aaaaaa$ has the highest probability, 0.94, but only one cell. Six regions have the
# most cells, 180 each, but none of them expects more than 4.41 edges. The regions of $aaabbc$ and
# $aaabcc$ expect the most edges, 7.28 each.

# %% [markdown]
# **Your turn.** Paint all the cells of a region. Then choose *name*, and do the reverse: start from
# a cell, find its word, and then find its region.

# %%
KroneckerRegions(mode="turn")


# %% [markdown]
# **Task 6.1: fill in a line.** Give all the words of one region the same name: their letters in
# alphabetical order, so that `"baa"` becomes `"aab"`.


# %%
def my_region(word):
    letters = ...
    return "".join(letters)


task("6.1", my_region)

# %% [markdown]
# ## Counting regions: stars and bars
#
# Each region needs at least one draw, even if it has no edge. So hopping through the regions is
# fast only if there are few of them.

# %%
Quiz("6.2")

# %% [markdown]
# Write a multiset as a string of stars, one per letter. Put a bar between the $a$'s and the
# $b$'s, another before the $c$'s, and another before the $d$'s. This way of counting is called
# **stars and bars**.
#
# $$aabddd \;\longleftrightarrow\; \star\star \mid \star \mid \; \mid \star\star\star$$
#
# From here on, $n$ is the number of rows of the *initiator*, and the graph has $n^k$ nodes. An
# $n \times n$ initiator has $n^2$ different letters, so there are $k$ stars and $n^2 - 1$ bars.
# Each string of stars and bars stands for exactly one multiset. To make a string, we choose which
# $k$ of its $k + n^2 - 1$ places hold the stars. So
#
# $$\text{regions} = \binom{k + n^2 - 1}{k}.$$

# %%
multisets = {"".join(sorted(word)) for row in kron_words(3) for word in row}
assert len(multisets) == ll.count_regions(2, 3)
len(multisets)

# %% [markdown]
# If $K$ is symmetric then $b = c$, and some regions merge. Only the $\binom{n+1}{2}$ entries on and
# above the diagonal need different letters. Use that number in place of $n^2$ in the formula. For
# $n = 2$ and $k = 3$, this leaves 10 regions.

# %%
merged = [[word.replace("c", "b") for word in row] for row in kron_words(3)]
names = ["".join(letters) for letters in combinations_with_replacement("abd", 3)]
figures.matrices({name: [list(map(uses(name), row)) for row in merged] for name in names})

# %% [markdown]
# Special values can merge regions further. For
# $K = \begin{bmatrix} .8 & .4 \\ .4 & .2 \end{bmatrix}$ we have $ad = bb$, and only 7 different
# probabilities remain. That does no harm: two blocks may share a probability.

# %% [markdown]
# ## Are there few enough?
#
# Most networks have at least as many edges as nodes, so we would like no more regions than nodes.
# For a fixed $n$, the count is a polynomial in $k$,
#
# $$\binom{k+n^2-1}{n^2-1} = \frac{(k+1)(k+2) \cdots (k+n^2-1)}{(n^2-1)!}
# \approx \frac{k^{\,n^2-1}}{(n^2-1)!}
# \quad \text{for large } k,$$
#
# while the number of nodes, $n^k$, grows exponentially. So for large enough $k$, there are more
# nodes than regions.

# %%
ks = range(1, 21)
counts = {"nodes": [2**k for k in ks], "regions": [ll.count_regions(2, k) for k in ks]}
figures.curves(ks, counts, "k", "number, for a 2 × 2 K", log=True)

# %% [markdown]
# **Task 6.2: change a number.** For a $2 \times 2$ initiator, find the smallest $k$ at which there
# are at least 100 nodes for each region.

# %%
task("6.2", k=3)

# %%
for n in (2, 3, 4, 5):
    k = next(k for k in range(2, 50) if ll.count_regions(n, k) <= n**k)
    print(f"n = {n}: from k = {k:2}, with {ll.count_regions(n, k):,} regions and {n**k:,} nodes")

# %% [markdown]
# For every larger $k$, there are still more nodes than regions. Going from $k$ to $k+1$ multiplies
# the number of nodes by $n$. It multiplies the number of regions by $(k+n^2)/(k+1)$, which is at
# most $n$ when $k \ge n$.

# %% [markdown]
# Like the paper, we claim that regions are few only for large $k$. A $5 \times 5$ initiator with
# $k = 8$ has 390,625 nodes and 10,518,300 regions. The method works best with small initiators.

# %% [markdown]
# ## The multiplication table
#
# In the matrix, a region's cells are hard to find. They are easier to find in another table of the
# same numbers. List the entries of $K$ down its columns, as $v = (a, b, c, d)$. The
# **multiplication table** of $v$ holds every product of $k$ entries of $v$. For $k = 2$ it is a
# square, like the one that you learned at school. For $k = 3$ it is a cube whose entry $(i, j, l)$
# is $v_i v_j v_l$. Here is the cube, cut into four layers ("slabs"), one for each first letter.

# %%
slabs = {f"slab {x}": [[x + y + z for z in "abcd"] for y in "abcd"] for x in "abcd"}
figures.tables(slabs, highlight=uses("aab"))

# %% [markdown]
# Replace the letters $a, b, c, d$ by the numbers $0, 1, 2, 3$, which we call **symbols**. Then a
# word is the same as its index in this table: the region of $aab$ is at $(0,0,1)$, $(0,1,0)$ and
# $(1,0,0)$. The table holds the same numbers as the Kronecker matrix, in different places:

# %%
table = ll.multiplication_table(K.flatten(order="F"), 3)  # order="F" reads down the columns
assert np.allclose(sorted(table.flat), sorted(ll.Kronecker(K, 3).matrix().flat))
print(table[0, 0, 1], table[0, 1, 0], table[1, 0, 0])


# %% [markdown]
# So we have a plan in three steps: **list** the regions; **hop** through each of them in the table
# (lesson 7); and **map** each landing back to the matrix (lesson 8).

# %% [markdown]
# ## Listing the regions
#
# Name each region by its sorted word, such as $(0, 1, 1, 3)$. This is a **non-decreasing
# sequence**: no symbol is smaller than the one before it. Every multiset has exactly one such name.
# To get the next name, find the last symbol that is below the largest value, and add 1 to it. In
# ordinary counting we would now set the later places to 0, but then the name would not be sorted.
# So we copy the new symbol into all the later places.
#
# $$0112 \to 0113, \qquad 1333 \to 2222, \qquad 3333 \to \text{the end}.$$

# %% [markdown]
# **Task 6.3: write the function.** Return the tuple that follows `region`, whose symbols run from 0
# to `m - 1`, or `None` at the end.


# %%
def my_next(region, m):
    return ...


task("6.3", my_next)

# %% [markdown]
# This rule skips no region, because it lists the names in **lexicographic order**, the order of a
# dictionary. The next name in that order must keep as many of the first symbols as possible, raise
# the following symbol as little as possible, and end with the smallest symbols possible. Our rule
# does exactly these three things. The code below checks it against a list of all the sorted words.

# %%
listed = list(ll.regions(4, 3))  # calls next_region until it returns None
assert listed == [word for word in product(range(4), repeat=3) if list(word) == sorted(word)]
print(*("".join(map(str, region)) for region in listed))

# %% [markdown]
# ## Check yourself

# %%
Quiz("6.3")

# %%
Quiz("6.4")

# %%
Drill("regions")

# %% [markdown]
# ## Recap
#
# - R-MAT replaces each duplicate by another ball, so it picks the likeliest cells too rarely.
# - A cell's probability depends only on the multiset of its word. Each multiset gives a region.
# - There are $\binom{k+n^2-1}{k}$ regions: for large $k$, far fewer than nodes.
# - In the multiplication table, a region is the set of arrangements of one sorted sequence.
#
# **Practise:** [The next region](../exercises/w4_next_region.ipynb) ·
# [Regions of a symmetric initiator](../exercises/p09_symmetric_regions.ipynb) ·
# [Stirling's estimate of the regions](../exercises/p12_stirling.ipynb)
#
# **Next:** [7. Ranking and unranking](07_ranking_and_unranking.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/06_kronecker_regions.ipynb)
