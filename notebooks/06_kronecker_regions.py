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
# A Kronecker matrix seems to have no blocks: hardly any two neighbouring cells agree. But point at
# a cell, and others with the same probability light up all over the matrix. What do their words
# have in common? When you have a guess, raise $k$ to 6.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# $K$. Each quarter has four quarters in the same proportions, and so on down. A ball can find its
# cell in $k$ steps, choosing a quarter each time. Dropping such balls until there are as many edges
# as we expect is called **R-MAT**, for "recursive matrix". Each choice doubles the row and the
# column so far, and adds a 0 or a 1 to each.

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
# It is the leak of lesson 5 again, and it is worst in the dense core, where the probabilities are
# largest. To be exact, we must find the blocks. (Setting **method** to *exact* uses them: it gives
# each block a binomial quota of balls. The journal version of the paper describes both the bias and
# this repair.)

# %% [markdown]
# ## Every cell spells a word
#
# Name the entries of $K$ down its columns, $K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}$. Each
# cell of $K^{\otimes k}$ is a product of $k$ entries, one for each quarter that we choose on the
# way down. So each cell spells a **word** of $k$ letters, and each of the $4^k$ words appears
# exactly once.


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
    {"k = 2": kron_words(2), "k = 3, with aab lit": kron_words(3)}, highlight=uses("aab")
)

# %% [markdown]
# Multiplication does not care about order, so $aab$, $aba$ and $baa$ are the same number. A cell's
# probability depends only on *how many times* each letter occurs. A collection in which repeats
# count but order does not is a **multiset**, and the cells whose words share a multiset form a
# **region**.
#
# Regions are the blocks that we were looking for. They are scattered, but a grasshopper never
# needed its cells to touch. Here is the region of $aabbcd$, in a matrix of 4,096 cells.

# %%
figures.tables({"The 180 cells of aabbcd": kron_words(6)}, highlight=uses("aabbcd"))

# %% [markdown]
# **Try it.** Below is the same matrix. Which region has the highest probability? Which has the most
# cells? Is either of them the region that expects the most edges?

# %%
KroneckerRegions(K=K, k=6)

# %% [markdown]
# **Your turn.** Paint all the cells of a region. Then choose *name*, and go the other way: from a
# cell to its word, and on to its region.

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
# Each region costs a draw, even if it holds no edge. So the plan is good only if regions are few.

# %%
Quiz("6.2")

# %% [markdown]
# Write a multiset as a row of stars, one for each letter, with bars to separate the kinds:
#
# $$aabddd \;\longleftrightarrow\; \star\star \mid \star \mid \; \mid \star\star\star$$
#
# An $n \times n$ initiator has $n^2$ kinds of letter, so there are $k$ stars and $n^2 - 1$ bars.
# Every way to arrange them is a different multiset, and an arrangement is fixed by which of its
# places hold the stars. (From here on, $n$ is the side of the *initiator*, and the graph has $n^k$
# nodes.)
#
# $$\text{regions} = \binom{k + n^2 - 1}{k}.$$

# %%
multisets = {"".join(sorted(word)) for row in kron_words(3) for word in row}
assert len(multisets) == ll.count_regions(2, 3)
len(multisets)

# %% [markdown]
# If $K$ is symmetric then $b = c$, and regions merge. Only the $\binom{n+1}{2}$ entries on and
# above the diagonal are different letters, and the same formula with that many kinds leaves 10
# regions.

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
# $$\binom{k+n^2-1}{n^2-1} = \frac{(k+1)(k+2) \cdots (k+n^2-1)}{(n^2-1)!} \approx \frac{k^{\,n^2-1}}{(n^2-1)!}
# \quad \text{for large } k,$$
#
# while the number of nodes, $n^k$, is an exponential. The exponential must win in the end.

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
# Once ahead, the nodes stay ahead. Going from $k$ to $k+1$ multiplies the nodes by $n$, and the
# regions by $(k+n^2)/(k+1)$, which is at most $n$ as soon as $k \ge n$.

# %% [markdown]
# The claim, here as in the paper, is only for large $k$. A $5 \times 5$ initiator with $k = 8$ has
# 390,625 nodes and 10,518,300 regions. The method is at its best with small initiators.

# %% [markdown]
# ## The multiplication table
#
# In the matrix, a region's cells look like confetti. There is a tidier place to keep the same
# numbers. List the entries of $K$ down its columns, as $v = (a, b, c, d)$, and write out the times
# table of $v$, as at school. For $k = 3$ it is a cube whose entry $(i, j, l)$ is $v_i v_j v_l$.
# Here is the cube, cut into four slabs.

# %%
slabs = {f"slab {x}": [[x + y + z for z in "abcd"] for y in "abcd"] for x in "abcd"}
figures.tables(slabs, highlight=uses("aab"))

# %% [markdown]
# In this table, a word *is* its own address. With $a, b, c, d$ numbered $0, 1, 2, 3$, the region of
# $aab$ sits at $(0,0,1)$, $(0,1,0)$ and $(1,0,0)$. The table holds the same numbers as the
# Kronecker matrix, in different places:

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
# Name each region by its sorted word, a **non-decreasing sequence** such as $(0, 1, 1, 3)$. Every
# multiset has just one such name. We run through the names like an odometer: advance the last
# symbol that is not yet at its top value. An ordinary odometer would reset the later places to 0.
# That would break the order, so we reset them to the symbol that we have just written.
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
# Nothing is skipped. We list the names in **lexicographic order**, the order of a dictionary. The
# next sequence in that order must keep as long a prefix as it can, raise the following symbol by as
# little as it can, and then finish as low as it can. Those are the three things that our rule does.
# Brute force agrees:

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
# - R-MAT redraws duplicates elsewhere, so it starves the likeliest cells.
# - A cell's probability depends only on the multiset of its word. Each multiset is a region.
# - There are $\binom{k+n^2-1}{k}$ regions: for large $k$, far fewer than nodes.
# - In the multiplication table, a region is the set of arrangements of one sorted sequence.
#
# **Practise:** [The next region](../exercises/w4_next_region.ipynb) ·
# [Regions of a symmetric initiator](../exercises/p09_symmetric_regions.ipynb) ·
# [Stirling's estimate of the regions](../exercises/p12_stirling.ipynb)
#
# **Next:** [7. Ranking and unranking](07_ranking_and_unranking.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/06_kronecker_regions.ipynb)
