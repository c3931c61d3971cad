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

# %% [markdown] slideshow={"slide_type": "slide"}
# # 9. The Kronecker sampler
#
# <span class="slide">All the parts are on the bench: list, hop, unrank and decode.</span> Press
# play, or step forward, to follow each edge of one Kronecker graph from its region to its cell.
# Before each step, try to work out the next line yourself.

# %% jupyter={"source_hidden": true} slideshow={"slide_type": "slide"} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
from collections import Counter
from math import prod

import numpy as np

import lesson_lib as ll
from lesson_lib import figures
from lesson_lib.course.practice import Quiz, task
from lesson_lib.widgets import EdgeJourney, Race, show_source

EdgeJourney(K=[[0.9, 0.7], [0.4, 0.2]], k=3)


# %% [markdown] slideshow={"slide_type": "slide"}
# **Goals** (about 30 minutes). By the end you can
#
# - assemble an exact Kronecker sampler from three small functions;
# - argue that it is exact, and test that it is;
# - say what it costs, and where its ideas came from.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Assembly
#
# | Step | From | To | Lesson |
# |:--|:--|:--|:--|
# | List | the initiator and $k$ | each region, with its size and probability | [6](06_kronecker_regions.ipynb) |
# | Hop | a region | the ranks of its edges | [4](04_grass_hopping.ipynb) |
# | Unrank | a rank | a word in the multiplication table | [7](07_ranking_and_unranking.ipynb) |
# | Decode | a word | a row and a column | [8](08_z_order.ipynb) |

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 9.1: fill in a line.** `v` lists the entries of $K$, and `region` is a list of places in
# it. How many edges does the region expect?


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_expected(region, v):
    size = ll.num_multiset_permutations(region)
    return size * ...


task("9.1", my_expected)

# %% [markdown] slideshow={"slide_type": "slide"}
# First comes the grasshopper, which knows nothing about graphs.

# %% slideshow={"slide_type": "fragment"}
rng = np.random.default_rng(9)


def landings(size, p):
    position = -1
    while p > 0 and (position := position + ll.geometric(p, rng)) < size:
        yield position


list(landings(100, 0.05))


# %% [markdown] slideshow={"slide_type": "slide"}
# The sampler is then the four steps, line by line.


# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 9.2: write the function.** Assemble it yourself, from `ll.regions(m, k)`,
# `ll.num_multiset_permutations(region)`, `ll.geometric(p, rng)`, `ll.unrank(region, rank)` and
# `ll.map_mult_to_kron(word, n)`. `K` arrives as a numpy array. `KroneckerRegions(sampler=my_kron,
# K=[[0.9, 0.7], [0.4, 0.2]])` draws your rates.


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_kron(K, k, rng):
    return ...


task("9.2", my_kron)


# %% jupyter={"source_hidden": true} slideshow={"slide_type": "fragment"}
# Our version. Run this cell even if you leave it folded.
def grass_hop_kron(K, k):
    n, v = len(K), np.array(K).flatten(order="F")
    edges = []
    for region in ll.regions(n * n, k):  # list
        p = prod(v[symbol] for symbol in region)
        for rank in landings(ll.num_multiset_permutations(region), p):  # hop
            word = ll.unrank(region, rank)  # unrank
            edges.append(ll.map_mult_to_kron(word, n))  # decode
    return edges


show_source(grass_hop_kron, folded=True)

# %% slideshow={"slide_type": "slide"}
K = [[0.9, 0.7], [0.4, 0.2]]
figures.graph_and_matrix(grass_hop_kron(K, 3), 8)

# %% [markdown] slideshow={"slide_type": "skip"}
# The library says the same thing in its own vocabulary: a Kronecker model is a union of blocks. The
# routine that hops through them is the very one that sampled Erdős–Rényi graphs in lesson 4.

# %% slideshow={"slide_type": "skip"}
show_source(ll.kron_blocks, ll.grass_hop_kron)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Why it is exact
#
# <span class="slide">Every word has exactly one multiset, and exactly one rank among that
# multiset's arrangements.</span> By the Morton theorem, words and cells match one to one, and a
# cell's probability is the product of its word. <span class="slide">So the regions cover each cell
# of $P$ once, at the right probability:</span>
#
# $$\sum_{\text{regions}} \text{size} = n^{2k}, \qquad
# \sum_{\text{regions}} \text{size} \times p = \Bigl( \sum_{i,j} K_{ij} \Bigr)^{k}.$$
#
# <span class="slide">Hopping gives the cells of a region independent coins, and different regions
# use different draws. Thus every graph has the probability that coin-flipping gives it.
# $\blacksquare$</span>
#
# A proof is about an algorithm, though, and bugs live in programs. So we test: first the two sums,
# then the rate of each cell, and then the number of edges, which is sensitive to dependence.

# %% slideshow={"slide_type": "slide"}
model = ll.Kronecker(K, 3)
assert sum(block.size for block in model.blocks()) == 8 * 8
assert np.isclose(sum(block.size * block.p for block in model.blocks()), np.sum(K) ** 3)

samples = {
    "Grass-hopping": [grass_hop_kron(K, 3) for _ in range(2000)],
    "R-MAT": [ll.ball_drop_kron(K, 3, rng) for _ in range(2000)],
}
rates = {
    name: sum(ll.to_adjacency(g, 8) for g in graphs) / 2000 for name, graphs in samples.items()
}
figures.matrices({"P": model.matrix(), **rates})

# %% slideshow={"slide_type": "slide"}
law = [1.0]
for p in model.matrix().flat:  # each coin adds 0 edges or 1
    law = np.convolve(law, [1 - p, p])
counts = {name: [len(g) for g in graphs] for name, graphs in samples.items()}
figures.histograms(counts, "edges", dict(enumerate(law[:23])))

# %% [markdown] slideshow={"slide_type": "slide"}
# ## What it costs
#
# Listing a region takes about $k$ steps. <span class="slide">For each edge, the hop is one draw,
# unranking is $k$ choices among at most $n^2$ letters, and decoding deals out $2k$ digits.</span>
# <span class="slide">For a fixed initiator, and counting each operation on an integer as one step,
# the total is proportional to</span>
#
# $$k \cdot (\text{regions} + \text{edges}).$$
#
# (The paper's unranking works out its factorials afresh at every level, which makes that $k^2$ for
# an edge.) <span class="slide">The number of cells appears nowhere.</span>

# %% slideshow={"slide_type": "slide"}
Quiz("9.1")

# %% slideshow={"slide_type": "slide"}
ks = range(1, 31)
draws = {
    "coin-flipping": [4.0**k for k in ks],
    "grass-hopping": [ll.Kronecker(K, k).expected_edges + ll.count_regions(2, k) for k in ks],
    "of which, to leave regions": [ll.count_regions(2, k) for k in ks],
}
figures.curves(ks, draws, "k", "expected draws", log=True)

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 9.3: change a number.** With this $K$, find the smallest $k$ at which coin-flipping needs
# over 1,000 times the draws of grass-hopping.

# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
task("9.3", k=3)

# %% [markdown] slideshow={"slide_type": "skip"}
# At $k = 5$ the race is already one-sided. Ball-dropping here is the exact kind, with a quota for each region.

# %% slideshow={"slide_type": "slide"}
Race(model="kronecker", K=K, k=5)

# %% [markdown] slideshow={"slide_type": "slide"}
# <span class="slide">Now for a graph that coins could never reach.</span> It has a billion nodes
# and $10^{18}$ cells, and we choose a sparse initiator so that its edges arrive in a few seconds.

# %% slideshow={"slide_type": "fragment"}
sparse = [[0.7, 0.35], [0.25, 0.1]]
edges = ll.grass_hop_kron(sparse, 30, rng)
expected = ll.Kronecker(sparse, 30).expected_edges
print(f"{len(edges):,} edges, where we expected {expected:,.0f}")
print("busiest nodes, with out-degrees:", Counter(i for i, _ in edges).most_common(3))

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Where the ideas came from
#
# <span class="slide">The dates are those of the paper's own timeline.</span>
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
# | 2011 | Miller and Hagberg | Skipping through Chung–Lu graphs |
# | 2013 | Moreno and colleagues | Groups of equal probability in Kronecker matrices |
# | 2019 | Ramani, Eikmeier and Gleich | Regions, unranking and Morton codes |

# %% [markdown] slideshow={"slide_type": "skip"}
# The hop is only three years younger than the graphs, and yet four decades later it still had to be
# pointed out to the people who sampled them. It has gone by several names (leap-frogging, the
# geometric method, waiting times), which is one way for a good idea to stay hidden.

# %% [markdown] slideshow={"slide_type": "slide"}
# <span class="slide">The paper ends with a conjecture: that grass-hopping extends to any model with
# few parameters whose probabilities are cheap to compute. It names four candidates.</span>
#
# - **BTER** joins small dense communities by Chung–Lu edges, to get realistic numbers of triangles.
# - **Mixed Kronecker** graphs sample the first few levels before going on, so that samples vary more.
# - **Random kernel** graphs take $P_{ij}$ from a function of the two nodes' positions on a line.
# - **Multifractal** networks put the nodes at random positions in a Kronecker-like pattern.
#
# For each of them, you now know what to ask first: *where are its blocks?*
# [Lesson 11](11_past_the_paper.ipynb) finds them.

# %% [markdown] slideshow={"slide_type": "skip"}
# ## Check yourself

# %% slideshow={"slide_type": "slide"}
Quiz("9.2")

# %% slideshow={"slide_type": "slide"}
Quiz("9.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# **Try it.** Replace `ll.map_mult_to_kron` by `ll.backward_map` in `grass_hop_kron`, and run the
# tests again. Then plant a bug, such as `position = 0`. Which of the tests notices?

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Recap
#
# - List the regions, hop through each, unrank each landing, and decode it into a cell.
# - The result is exact, and its cost follows the edges and the regions, never the cells.
# - Coin-flipping defines a model. Ball-dropping is exact within a block. Grass-hopping does the same
#   job with no waste.
# - To sample a new model quickly, look for its blocks of equal probability.
#
# **Practise:** [Counting operations](../exercises/p15_operations.ipynb) ·
# [The Kronecker sampler](../exercises/w7_kronecker_sampler.ipynb) ·
# [One row of a Kronecker graph](../exercises/c5_one_row.ipynb)
#
# **Next:** [10. Real networks](10_real_networks.ipynb) · [Course map](00_start.ipynb)
