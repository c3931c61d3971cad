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
# All the parts are on the bench: list, hop, unrank and decode. Press play, or step forward, to
# follow each edge of one Kronecker graph from its region to its cell. Before each step, try to work
# out the next line yourself.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# - assemble an exact Kronecker sampler from three small functions;
# - argue that it is exact, and test that it is;
# - say what it costs, and where its ideas came from.

# %% [markdown]
# ## Assembly
#
# | Step | From | To | Lesson |
# |:--|:--|:--|:--|
# | List | the initiator and $k$ | each region, with its size and probability | [6](06_kronecker_regions.ipynb) |
# | Hop | a region | the ranks of its edges | [4](04_grass_hopping.ipynb) |
# | Unrank | a rank | a word in the multiplication table | [7](07_ranking_and_unranking.ipynb) |
# | Decode | a word | a row and a column | [8](08_z_order.ipynb) |

# %% [markdown]
# **Task 9.1: fill in a line.** `v` lists the entries of $K$, and `region` is a list of places in
# it. How many edges does the region expect?


# %%
def my_expected(region, v):
    size = ll.num_multiset_permutations(region)
    return size * ...


task("9.1", my_expected)

# %% [markdown]
# First comes the grasshopper, which knows nothing about graphs.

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
# The sampler is then the four steps, line by line.

# %% [markdown]
# **Task 9.2: write the function.** Assemble it yourself, from `ll.regions(m, k)`,
# `ll.num_multiset_permutations(region)`, `landings(size, p)`, `ll.unrank(region, rank)` and
# `ll.map_mult_to_kron(word, n)`. `K` arrives as a numpy array.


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
# The library has the same four steps, in its own vocabulary: a Kronecker model is a union of blocks. The
# routine that hops through them is the very one that sampled Erdős–Rényi graphs in lesson 4.

# %%
show_source(ll.kron_blocks, ll.grass_hop_kron)

# %% [markdown]
# ## Why it is exact
#
# Every word has exactly one multiset, and exactly one rank among that multiset's arrangements. By
# the Morton theorem, words and cells match one to one, and a cell's probability is the product of
# its word. So the regions cover each cell of $P$ once, at the right probability:
#
# $$\sum_{\text{regions}} \text{size} = n^{2k}, \qquad
# \sum_{\text{regions}} \text{size} \times p = \Bigl( \sum_{i,j} K_{ij} \Bigr)^{k}.$$
#
# Hopping gives the cells of a region independent coins, and different regions use different draws.
# Thus every graph has the probability that coin-flipping gives it. $\blacksquare$
#
# A proof is about an algorithm, though, and bugs live in programs. So we test: first the two sums,
# then the rate of each cell, and then the number of edges, which is sensitive to dependence.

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
chances = [1.0]  # of 0, 1, 2, ... edges so far
for p in model.matrix().flat:  # each coin adds 0 edges or 1
    after_tails = np.append(chances, 0) * (1 - p)
    after_heads = np.append(0, chances) * p
    chances = after_tails + after_heads
counts = {name: [len(g) for g in graphs] for name, graphs in samples.items()}
figures.histograms(counts, "edges", dict(enumerate(chances[:23])))

# %% [markdown]
# Grass-hopping passes all three. R-MAT gives the likeliest cells too few edges, and every graph the
# same number of them.

# %% [markdown]
# ## What it costs
#
# Listing a region takes about $k$ steps. For each edge, the hop is one draw, unranking is $k$
# choices among at most $n^2$ letters, and decoding deals out $2k$ digits. For a fixed initiator,
# and counting each operation on an integer as one step, the total, in the big-O notation of the
# [primer](14_primer.ipynb), is
#
# $$O\bigl(k \cdot (\text{regions} + \text{edges})\bigr).$$
#
# (The short answer to task 7.2, like the paper's, works out its factorials afresh at every level,
# which makes that $k^2$ for an edge.) The number of cells appears nowhere.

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
# over 1,000 times the draws of grass-hopping.

# %%
task("9.3", k=3)

# %% [markdown]
# At $k = 5$ the race is already one-sided. Ball-dropping here is the exact kind, with a quota for
# each region.

# %%
Race(model="kronecker", K=K, k=5)

# %% [markdown]
# Now for a graph that coins could never reach. It has a billion nodes and $10^{18}$ cells, and we
# choose a sparse initiator so that its edges arrive in a few seconds.

# %%
sparse = [[0.7, 0.35], [0.25, 0.1]]
edges = ll.grass_hop_kron(sparse, 30, rng)
expected = ll.Kronecker(sparse, 30).expected_edges
print(f"{len(edges):,} edges, where we expected {expected:,.0f}")
print("busiest nodes, with out-degrees:", Counter(i for i, _ in edges).most_common(3))

# %% [markdown]
# ## Millions of edges, with numpy
#
# Here is a Kronecker graph with $2^{20}$ nodes and a trillion cells, sampled exactly. Every model
# has a `sample` method, which makes thousands of hops at once with numpy, and returns an array with
# a row for each edge. It adds one idea. Since
# $K^{\otimes 20} = K^{\otimes 10} \otimes K^{\otimes 10}$, a cell is a *pair* of cells, one from
# each half. Sort the cells of a half by probability, and each pair of groups is a plain rectangle,
# so that two table look-ups replace unranking and decoding.

# %%
large = ll.Kronecker([[0.99, 0.5], [0.5, 0.2]], 20)
start = perf_counter()
huge = large.sample(rng)
taken = perf_counter() - start
print(f"{len(huge):,} edges in {taken:.2f} s; {large.expected_edges:,.0f} expected")

# %% [markdown]
# Is it right? Each binary digit of a node picks a row of $K$, whose sum is $a + c$ for a 0 and
# $b + d$ for a 1. So a node with $j$ ones has a row that adds up to $(a + c)^{20-j} \, (b + d)^j$.
# That predicts the mean degree of each such class, from about 2,900 for node 0 down to less than
# one in a thousand.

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
# The dates are those that the paper gives. There is more in the
# [further reading](17_further_reading.ipynb).
#
# | Year | Who | What |
# |:--|:--|:--|
# | 1959 | Erdős and Rényi | Random graphs with exactly $m$ edges |
# | 1959 | Gilbert | A coin for each pair of nodes |
# | 1962 | Fan, Muller and Rezucha | Geometric skips, for drawing samples: the "leap-frog" |
# | 1983 | Holland, Laskey and Leinhardt | The stochastic block model |
# | 2002 | Chung and Lu | Graphs with given expected degrees |
# | 2004 | Chakrabarti, Zhan and Faloutsos | R-MAT |
# | 2005 | Leskovec and colleagues | Kronecker graphs |
# | 2005 | Batagelj and Brandes | Geometric skips for Erdős–Rényi graphs |
# | 2010 | Murphy and colleagues | Graph500: Kronecker graphs as a benchmark |
# | 2011 | Miller and Hagberg | Skipping through Chung–Lu graphs |
# | 2013 | Moreno and colleagues | Groups of equal probability in Kronecker matrices |
# | 2015 | Hagberg and Lemons | Waiting times for random kernel graphs |
# | 2019 | Ramani, Eikmeier and Gleich | Regions, unranking and Morton codes |

# %% [markdown]
# The hop is only three years younger than the graphs, and yet it took four decades to become a
# usual way of sampling them. It has gone by several names (leap-frogging, the geometric method,
# waiting times), which is one way for a good idea to stay hidden.

# %% [markdown]
# The paper ends with a conjecture: that grass-hopping extends to any model with few parameters
# whose probabilities are cheap to compute. It names four candidates.
#
# - **BTER** joins small dense communities by Chung–Lu edges, to get realistic numbers of triangles.
# - **Mixed Kronecker** graphs sample the first few levels before going on, so that samples vary
#   more.
# - **Random kernel** graphs take $P_{ij}$ from a function of the two nodes' positions on a line.
# - **Multifractal** networks put the nodes at random positions in a Kronecker-like pattern.
#
# For each of them, you now know what to ask first: *where are its blocks?*
# [Lesson 11](11_past_the_paper.ipynb) finds them.

# %% [markdown]
# ## Check yourself

# %%
Quiz("9.2")

# %%
Quiz("9.3")

# %% [markdown]
# **Try it.** Replace `ll.map_mult_to_kron` by `ll.backward_map` in your `my_kron`, and put that into
# the tests above. Then plant a bug, such as starting from 0 in place of −1. Which test notices?

# %% [markdown]
# ## Recap
#
# - List the regions, hop through each, unrank each landing, and decode it into a cell.
# - The result is exact, and its cost follows the edges and the regions, never the cells.
# - Coin-flipping defines a model. Ball-dropping is exact within a block. Grass-hopping does the
#   same job with no duplicates, at one extra draw for each block.
# - To sample a new model quickly, look for its blocks of equal probability.
#
# **Practise:** [Counting operations](../exercises/p15_operations.ipynb) ·
# [The Kronecker sampler](../exercises/w7_kronecker_sampler.ipynb) ·
# [One row of a Kronecker graph](../exercises/c5_one_row.ipynb)
#
# **Next:** [10. Real networks](10_real_networks.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/09_kronecker_sampler.ipynb)
