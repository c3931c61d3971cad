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
# # 9. The Kronecker sampler
#
# We now have all four steps: list, hop, unrank and decode. Press play, or step forward, to follow
# each edge of one Kronecker graph from its region to its cell. Before each step, try to work out
# the next line yourself.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from collections import Counter
from math import prod  # noqa: F401 (it is for the tasks)
from time import perf_counter

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import EdgeJourney, Race, show_source

EdgeJourney(K=[[0.9, 0.7], [0.4, 0.2]], k=3)


# %% [markdown]
# **Goals** (about 50 minutes). By the end you can
#
# - build an exact Kronecker sampler from the functions of the earlier lessons;
# - argue that it is exact, and test that it is;
# - say how much work it needs, and where its ideas came from.

# %% [markdown]
# ## The four steps
#
# | Step | From | To | Lesson |
# |:--|:--|:--|:--|
# | List | the initiator and $k$ | each region, with its size and probability | [6](06_kronecker_regions.ipynb) |
# | Hop | a region | the ranks of its edges | [4](04_grass_hopping.ipynb) |
# | Unrank | a rank | a word in the multiplication table | [7](07_ranking_and_unranking.ipynb) |
# | Decode | a word | a row and a column | [8](08_z_order.ipynb) |

# %% [markdown]
# **Task 9.1: fill in a line.** `v` lists the entries of $K$, and `region` is a list of places in
# `v`. What is the expected number of edges in the region?


# %%
def my_expected(region, v):
    size = ll.num_multiset_permutations(region)
    return size * ...


task("9.1", my_expected)

# %% [markdown]
# First we write the grasshopper. It needs only the size of a region and its probability, and it
# yields the ranks on which it lands.

# %%
rng = np.random.default_rng(9)


def landings(size, p):
    if p == 0:
        return
    position = -1 + ll.geometric(p, rng)
    while position < size:
        yield position
        position += ll.geometric(p, rng)


list(landings(100, 0.05))


# %% [markdown]
# The sampler does the four steps of the table, in order.

# %% [markdown]
# **Task 9.2: write the function.** Build the sampler from `ll.regions(m, k)`,
# `ll.num_multiset_permutations(region)`, `landings(size, p)`, `ll.unrank(region, rank)` and
# `ll.map_mult_to_kron(word, n)`. `K` is a numpy array with `n` rows and `m` entries.


# %%
def my_kron(K, k, rng):
    return ...


task("9.2", my_kron)


# %% [markdown]
# Here is one graph from the library's version.

# %%
K = [[0.9, 0.7], [0.4, 0.2]]
figures.graph_and_matrix(ll.grass_hop_kron(K, 3, rng), 8)

# %% [markdown]
# The library does the same four steps, but it describes each region as a block. The function that
# hops through the blocks is the same one that sampled Erdős–Rényi graphs in lesson 4.

# %%
show_source(ll.kron_blocks, ll.grass_hop_kron)

# %% [markdown]
# ## Why it is exact
#
# Every word belongs to exactly one region, and has exactly one rank in it. By the theorem of lesson
# 8, each word has its own cell, and that cell's probability is the product of the word's letters.
# So the regions cover each cell of $P$ once, with the right probability. This gives two sums that
# we can check:
#
# $$\sum_{\text{regions}} \text{size} = n^{2k}, \qquad
# \sum_{\text{regions}} \text{size} \times p = \Bigl( \sum_{i,j} K_{ij} \Bigr)^{k}.$$
#
# Hopping through a region is the same as flipping an independent coin for each of its cells, and
# different regions use independent draws. So every graph has the same probability as it has with
# coin-flipping. $\blacksquare$
#
# The proof shows that the algorithm is right, but our program could still have a bug. So we make
# three tests. We check the two sums, then the rate of each cell, and then the distribution of the
# number of edges. The last test can show that cells are dependent, even when every rate is right.

# %%
model = ll.Kronecker(K, 3)
assert sum(block.size for block in model.blocks()) == 8 * 8
assert np.isclose(sum(block.size * block.p for block in model.blocks()), np.sum(K) ** 3)

samples = {
    "Grass-hopping": [ll.grass_hop_kron(K, 3, rng) for _ in range(2000)],
    "R-MAT": [ll.ball_drop_kron(K, 3, rng) for _ in range(2000)],
}
rates = {
    name: sum(ll.to_adjacency(g, 8) for g in graphs) / 2000 for name, graphs in samples.items()
}
figures.matrices({"P": model.matrix(), **rates})

# %%
chances = [1.0]  # the probabilities of 0, 1, 2, ... edges from the coins so far
for p in model.matrix().flat:  # each coin adds 0 edges or 1
    after_tails = np.append(chances, 0) * (1 - p)
    after_heads = np.append(0, chances) * p
    chances = after_tails + after_heads
counts = {name: [len(g) for g in graphs] for name, graphs in samples.items()}
figures.histograms(counts, "edges", dict(enumerate(chances[:23])))

# %% [markdown]
# Grass-hopping passes all three tests. R-MAT picks the likeliest cells too rarely. The top left
# cell has probability 0.73, and its rate is 0.73 with grass-hopping but 0.55 with R-MAT. Also,
# every R-MAT graph has exactly 10 edges, which is the expected number, 10.65, rounded down. The
# rounding explains only a small part of the low rate.

# %% [markdown]
# ## How much work it needs
#
# Listing a region takes about $k$ steps, and the hop that leaves it is one draw. For each edge, the
# hop is one draw, unranking makes $k$ choices among at most $n^2$ letters, and decoding reads $2k$
# digits. Keep the initiator fixed, and count each operation on an integer as one step. Then the
# total, in the big-O notation of the [primer](14_primer.ipynb), is
#
# $$O\bigl(k \cdot (\text{regions} + \text{edges})\bigr).$$
#
# The number of cells is not in this formula. (The short answer to task 7.2, like the paper's code,
# computes its factorials again at every level. It therefore needs about $k^2$ steps for each edge.)

# %%
Quiz("9.1")

# %%
ks = range(1, 31)
draws = {
    "coin-flipping": [4.0**k for k in ks],
    "grass-hopping": [ll.Kronecker(K, k).expected_edges + ll.count_regions(2, k) for k in ks],
    "of which, to leave regions": [ll.count_regions(2, k) for k in ks],
}
figures.curves(ks, draws, "k", "expected draws", log=True)

# %% [markdown]
# **Task 9.3: change a number.** With this $K$, find the smallest $k$ at which coin-flipping needs
# over 1,000 times as many draws as grass-hopping.

# %%
task("9.3", k=3)

# %% [markdown]
# At $k = 5$, coin-flipping already needs about ten times as many draws as grass-hopping. The
# ball-dropping below is the exact version, with a quota for each region.

# %%
Race(model="kronecker", K=K, k=5)

# %% [markdown]
# The next graph is far too large for coin-flipping. It has about a billion nodes and $10^{18}$
# cells. We choose an initiator with small entries, so that the graph is sparse and takes only a few
# seconds to sample.

# %%
sparse = [[0.7, 0.35], [0.25, 0.1]]
edges = ll.grass_hop_kron(sparse, 30, rng)
expected = ll.Kronecker(sparse, 30).expected_edges
print(f"{len(edges):,} edges, where we expected {expected:,.0f}")
print("busiest nodes, with out-degrees:", Counter(i for i, _ in edges).most_common(3))

# %% [markdown]
# ## Millions of edges, with numpy
#
# Here is a Kronecker graph with $2^{20}$ nodes and about $10^{12}$ cells, sampled exactly. Every
# model has a `sample` method, which makes thousands of hops at once with numpy, and returns an
# array with a row for each edge.
#
# For a Kronecker model, this method uses one more idea. Since
# $K^{\otimes 20} = K^{\otimes 10} \otimes K^{\otimes 10}$, a cell is a *pair* of cells, one from
# each factor. In each factor, we group the cells that have the same probability. A group from the
# first factor and a group from the second then form a rectangular block of pairs. So we can find a
# landing's cell by looking in two lists, with no unranking or decoding.

# %%
large = ll.Kronecker([[0.99, 0.5], [0.5, 0.2]], 20)
start = perf_counter()
huge = large.sample(rng)
taken = perf_counter() - start
print(f"{len(huge):,} edges in {taken:.2f} s; {large.expected_edges:,.0f} expected")

# %% [markdown]
# We can check this graph by its degrees. Each binary digit of a node's number picks a row of $K$,
# whose sum is $a + c$ for a 0 and $b + d$ for a 1. So if the number has $j$ ones, the node's row of
# $P$ adds up to $(a + c)^{20-j} \, (b + d)^j$. That is its expected out-degree. It falls from about
# 2,900 for node 0 to less than one thousandth for the last node. The plot stops at 16 ones, because
# the nodes with more ones have too few edges to give a reliable mean.

# %%
nodes = np.arange(2**20)
ones = sum(nodes // 2**place % 2 for place in range(20))
degree = np.bincount(huge[:, 0], minlength=2**20)
js = range(17)
means = {
    "observed": [degree[ones == j].mean() for j in js],
    "predicted": [1.49 ** (20 - j) * 0.7**j for j in js],
}
figures.curves(js, means, "ones in the node's number", "mean out-degree", log=True)

# %% [markdown]
# ## Where the ideas came from
#
# The dates before 2019 are those that the paper gives. There is more in the
# [further reading](17_further_reading.ipynb).
#
# | Year | Who | What |
# |:--|:--|:--|
# | 1959 | Erdős and Rényi | Random graphs with exactly $m$ edges |
# | 1959 | Gilbert | A coin for each pair of nodes |
# | 1962 | Fan, Muller and Rezucha | Geometric hops, to sample a list: the "leap-frog" |
# | 1983 | Holland, Laskey and Leinhardt | The stochastic block model |
# | 2002 | Chung and Lu | Graphs with given expected degrees |
# | 2004 | Chakrabarti, Zhan and Faloutsos | R-MAT |
# | 2005 | Leskovec and colleagues | Kronecker graphs |
# | 2005 | Batagelj and Brandes | Geometric hops for Erdős–Rényi graphs |
# | 2010 | Murphy and colleagues | Graph500: Kronecker graphs as a benchmark |
# | 2011 | Miller and Hagberg | Hopping through Chung–Lu graphs |
# | 2013 | Moreno and colleagues | Groups of equal probability in Kronecker matrices |
# | 2015 | Hagberg and Lemons | Waiting times for random kernel graphs |
# | 2019 | Ramani, Eikmeier and Gleich | Regions, unranking and Morton codes |

# %% [markdown]
# The hop was published only three years after the first two models. But the first work in this
# table that uses it to sample graphs came more than forty years later. The hop has had several
# names (leap-frogging, the geometric method, waiting times), which makes it hard to find in the
# literature.

# %% [markdown]
# The paper ends with a **conjecture**, a statement that the authors believe but have not proved. It
# says that grass-hopping works for any model that has few parameters, and whose probabilities are
# quick to compute. The paper names four such models.
#
# - **BTER** (block two-level Erdős–Rényi) makes small groups of nodes with many edges inside them,
#   and joins the groups by Chung–Lu edges. This gives realistic numbers of triangles.
# - **Mixed Kronecker** graphs sample a graph from the first few levels, and use its adjacency
#   matrix in place of those levels. This makes the samples vary more.
# - **Random kernel** graphs take $P_{ij}$ from a function of the two nodes' positions on a line.
# - **Multifractal** networks give each node a random position, and take $P_{ij}$ from a pattern
#   like a Kronecker matrix.
#
# For each of them, the first question is the same: *where are its blocks?*
# [Lesson 11](11_past_the_paper.ipynb) finds them.

# %% [markdown]
# ## Check yourself

# %%
Quiz("9.2")

# %%
Quiz("9.3")

# %% [markdown]
# **Try it.** Replace `ll.map_mult_to_kron` by `ll.backward_map` in your `my_kron`, and run the
# tests above on it. Then add a bug on purpose: for example, make `landings` start from 0 instead of
# −1. Which test shows the bug?

# %% [markdown]
# ## Recap
#
# - List the regions, hop through each, unrank each landing, and decode it into a cell.
# - The result is exact. The work depends on the numbers of edges and regions, and not on the number
#   of cells.
# - Coin-flipping defines a model. Ball-dropping with a quota is exact within a block. Grass-hopping
#   is also exact, has no duplicates, and needs one draw for each edge and one for each block.
# - To sample a new model quickly, look for its blocks of equal probability.
#
# **Practise:** [Counting operations](../exercises/p15_operations.ipynb) ·
# [The Kronecker sampler](../exercises/w7_kronecker_sampler.ipynb) ·
# [One row of a Kronecker graph](../exercises/c5_one_row.ipynb)
#
# **Next:** [10. Real networks](10_real_networks.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/09_kronecker_sampler.ipynb)
