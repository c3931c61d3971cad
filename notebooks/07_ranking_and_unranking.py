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
# # 7. Ranking and unranking
#
# The symbols 0, 1, 2, 2 can be arranged in twelve ways. Which arrangement is number 4 in dictionary
# order? You can find it without writing down any of the others. Press play to walk down the tree,
# one symbol at a time. Then try other ranks, and longer multisets.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from collections import Counter
from itertools import combinations, permutations
from math import factorial, prod

import numpy as np

import lesson_lib as ll
from grasshop import Drill, Quiz, figures, task
from grasshop.widgets import UnrankTree, show_source

UnrankTree(seq=[0, 1, 2, 2], rank=4)

# %% [markdown]
# **Goals** (about 50 minutes). By the end you can
#
# - count the arrangements of a multiset;
# - go from a rank to its arrangement and back, without listing them;
# - hop through a Kronecker region;
# - sample a graph with exactly $m$ edges from a single random integer.

# %% [markdown]
# ## Why we need it
#
# A grasshopper moves along the integers: "skip four cells, and land on position 4". In a rectangle,
# `divmod` turned a position into a cell. In a Kronecker region, each cell's word is an arrangement
# of the same multiset. So we need to turn a position into an arrangement.
#
# Sort the arrangements in lexicographic order, as a dictionary would, and number them from 0. An
# arrangement's number is its **rank**, and finding the arrangement from the number is
# **unranking**. For a small case we can simply make the list.

# %%
every = sorted(set(permutations([0, 1, 2, 2])))
for rank, word in enumerate(every):
    print(f"rank {rank:2}:", *word)


# %% [markdown]
# For a large region, the list is too long. With $k = 20$ a region can have 11.7 billion
# arrangements, and we need only those on which the grasshopper lands. We must *count* the
# arrangements that we skip, without listing them.

# %% [markdown]
# ## Counting arrangements
#
# If all $k$ symbols were different there would be $k!$ arrangements. But swapping two equal symbols
# changes nothing. Suppose that the symbol $s$ occurs $c_s$ times. Its copies can be put into their
# places in $c_s!$ orders, so $k!$ counts every arrangement $c_s!$ times. We divide by $c_s!$ for
# each symbol. The number of arrangements, $T$, is called the **multinomial coefficient**:
#
# $$T = \frac{k!}{c_0! \; c_1! \; c_2! \cdots}.$$


# %%
def arrangements(seq):
    counts = Counter(seq).values()  # how often each symbol occurs
    return factorial(len(seq)) // prod(factorial(count) for count in counts)


assert arrangements([0, 1, 2, 2]) == len(every)
arrangements([0, 1, 2, 3] * 5)

# %% [markdown]
# ## One symbol at a time
#
# In a dictionary, the words that start with the same symbol come one after another. We call such a
# part of the list a **stretch**. Each branch of the widget's tree is one stretch. If we know the
# length of each stretch, we know which of them contains our rank.

# %%
Quiz("7.1")

# %% [markdown]
# An arrangement that starts with $s$ continues with any arrangement of the remaining symbols. In
# the formula for $T$, removing one $s$ turns $k!$ into $(k-1)!$, which divides $T$ by $k$. It also
# turns $c_s!$ into $(c_s - 1)!$, which multiplies $T$ by $c_s$. So
#
# $$\text{arrangements that start with } s = T \cdot \frac{c_s}{k}.$$
#
# The counts $c_s$ add up to $k$, so the lengths of the stretches add up to $T$, as they should. For
# 0, 1, 2, 2 the stretches have lengths 3, 3 and 6. Rank 4 is in the second stretch, which has the
# ranks 3 to 5. So the word starts with 1, and continues with the arrangement of 0, 2, 2 that has
# rank $4 - 3 = 1$. That is the same problem, with one symbol fewer.

# %% [markdown]
# **Your turn.** Walk down the tree yourself: choose each branch, and say which rank remains.

# %%
UnrankTree(mode="turn")


# %% [markdown]
# **Task 7.1: fill in a line.** How many of the arrangements of the list `seq` start with `symbol`?


# %%
def my_stretch(seq, symbol):
    total = ll.num_multiset_permutations(seq)
    return ...


task("7.1", my_stretch)


# %% [markdown]
# **Task 7.2: write the function.** Return the arrangement of the sorted `seq` that has this rank,
# as a tuple. You may use `arrangements` or `my_stretch`.


# %%
def my_unrank(seq, rank):
    return ...


task("7.2", my_unrank)


# %% [markdown]
# From here on we use the library's version. It agrees with the list that we made.

# %%
assert [ll.unrank([0, 1, 2, 2], rank) for rank in range(12)] == every
ll.unrank([0, 1, 2, 2], 4)

# %% [markdown]
# The library uses a loop. It computes the factorials only once, and then uses $T c_s / k$. Each
# choice that it yields is one level of the widget's tree.

# %%
show_source(ll.unrank_steps, ll.unrank)

# %% [markdown]
# **Ranking** finds the rank of a given arrangement. It follows the same path down the tree, and
# adds up the lengths of the stretches that it skips. Ranking and unranking both take $k$ steps,
# however large the rank is. Each step checks each different symbol once.

# %%
word = ll.unrank([0, 1, 2, 3] * 5, 1_000_000_000)
print(*word, "has rank", f"{ll.rank(word):,}")

# %% [markdown]
# **Task 7.3: change a number.** Work out on paper the rank of 1, 2, 2, 0, 1 among the arrangements
# of its symbols.

# %%
task("7.3", rank=0)

# %% [markdown]
# ## Hopping through a region
#
# Now the grasshopper can use a region as its field. The region has `arrangements(region)` cells.
# Its probability is the product of the entries of `v` that its symbols stand for, and `ll.unrank`
# gives the word at each position.

# %%
rng = np.random.default_rng(7)


def hop_region(region, v):
    p = prod(v[symbol] for symbol in region)  # above 0, in this lesson
    size = arrangements(region)
    position = -1 + ll.geometric(p, rng)
    while position < size:
        yield ll.unrank(region, position)  # give one landing to the caller, then continue
        position += ll.geometric(p, rng)


v = [0.99, 0.5, 0.5, 0.2]
for word in hop_region([0] * 8 + [1] * 4 + [2] * 4 + [3] * 4, v):
    print(*word)
    break  # we need only the first landing


# %% [markdown]
# That region has 4.4 billion cells and about 25,000 edges. We reached the first edge in one hop,
# which skipped more than 100,000 cells without listing them.

# %% [markdown]
# ## Graphs with exactly $m$ edges
#
# Unranking is a general way to sample: **count the objects, draw one integer, and unrank it.** Each
# object has exactly one rank. So if all ranks are equally likely, then all objects are too.
#
# Erdős and Rényi's own model, $G(n, m)$, picks uniformly among the undirected graphs with $n$ nodes
# and exactly $m$ edges. List the $N = \binom{n}{2}$ pairs of nodes in a fixed order, and write 1
# for an edge and 0 for none. A graph is then an arrangement of $N - m$ zeros and $m$ ones, and we
# know how to unrank those. The first choice is between the $\binom{N-1}{m}$ strings that start with
# 0 and the $\binom{N-1}{m-1}$ that start with 1.


# %%
def unrank_graph(n, m, rank):
    pairs = list(combinations(range(n), 2))
    bits = ll.unrank([0] * (len(pairs) - m) + [1] * m, rank)
    return [pair for pair, bit in zip(pairs, bits, strict=True) if bit]


# %%
graphs = [unrank_graph(4, 2, rank) for rank in range(ll.count_graphs(4, 2))]
figures.matrices(
    {f"rank {rank}": ll.to_adjacency(g, 4, directed=False) for rank, g in enumerate(graphs)}
)

# %%
Quiz("7.2")

# %%
print(len(str(ll.count_graphs(100, 300))), "digits")
show_source(ll.gnm)

# %% [markdown]
# A float cannot hold this number: floats stop near $10^{308}$. Numpy's integers stop at 19 digits.
# So the library builds the rank from random bytes, as a Python integer, which can have any length.
# It also skips many zeros of the string in one step. Even so, arithmetic on such numbers is slow,
# and the library refuses ranks of more than 20,000 digits. For a large sparse $G(n, m)$, use
# `ll.FixedEdges(n, m).sample(directed=False, loops=False)`. It hops with a probability that gives
# slightly more than $m$ edges, and then removes edges at random until $m$ remain.

# %%
figures.graph_and_matrix(ll.gnm(9, 12, rng), 9, directed=False)

# %% [markdown]
# ## Check yourself

# %%
Quiz("7.3")

# %%
Quiz("7.4")

# %%
Drill("ranks")

# %% [markdown]
# **Try it.** Write `rank(word)` yourself, as the inverse of `my_unrank`. Check that it returns 0 to
# 11 for the words in `every`.

# %% [markdown]
# ## Recap
#
# - A multiset has $k!/(c_0!\,c_1!\cdots)$ arrangements, and a share $c_s/k$ of them start with $s$.
# - Unranking picks one symbol at a time, and skips whole stretches by counting them.
# - With it we can hop through a region that is far too large to list.
# - If we can count and unrank some objects, we can sample them uniformly. $G(n, m)$ is an example.
#
# **Practise:** [Counting by first symbol](../exercises/p14_first_symbol.ipynb) ·
# [Unranking](../exercises/w5_unranking.ipynb) ·
# [Graphs with exactly m edges](../exercises/p10_exactly_m_edges.ipynb)
#
# **Next:** [8. Z-order](08_z_order.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/07_ranking_and_unranking.ipynb)
