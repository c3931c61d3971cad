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
# # 10. Real networks
#
# <span class="slide">Does a network have more triangles than chance would give it?</span> Lesson 1
# asked that. We now have fast, exact samplers, so we can answer properly. Below, a real network
# stands among hundreds of random ones. Try each network. Then choose *your own file*, and upload
# any list of edges.

# %% jupyter={"source_hidden": true} slideshow={"slide_type": "slide"} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
from time import perf_counter

import numpy as np

import lesson_lib as ll
from lesson_lib import figures
from lesson_lib.course.practice import Quiz, task
from lesson_lib.widgets import TriangleTest, show_source

explorer = TriangleTest(network="miserables", null="er")
explorer

# %% [markdown] slideshow={"slide_type": "slide"}
# **Goals** (about 40 minutes). By the end you can
#
# - fit three null models to a network, and say what each of them keeps;
# - carry out a test by simulation, and report its p-value honestly;
# - measure how the three methods scale, and sample a graph with a million nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## The data
#
# <span class="slide">Three small networks come with the networkx package.</span>
#
# | Name | Nodes | An edge means | Collected by |
# |:--|:--|:--|:--|
# | `"karate"` | 34 members of a club | they met outside it | Wayne Zachary, 1977 |
# | `"miserables"` | 77 characters of Hugo's novel | they share a scene | Donald Knuth, 1993 |
# | `"florentine"` | 15 Renaissance families | a marriage | John Padgett; in Breiger and Pattison, 1986 |
#
# The text below discusses the karate club. To study something else, use one of the other lines of
# the next cell. `read_edges` takes text, CSV, Excel and Matrix Market files.

# %% slideshow={"slide_type": "slide"}
network = ll.example_network("karate")
# network = explorer.chosen()  # whatever is selected or uploaded above
# network = ll.read_edges("my_edges.csv")

n = network.num_nodes
edges = ll.simple_edges(network.edges, n)  # no directions, repeats or loops
print(n, "nodes,", len(edges), "edges,", ll.count_triangles(edges, n), "triangles")


# %% [markdown] slideshow={"slide_type": "slide"}
# ## Three meanings of "chance"
#
# <span class="slide">A null model *keeps* some features of the network, and forgets the
# rest.</span> To **fit** it is to choose its parameters so that, on average, its graphs have those
# features. <span class="slide">For Erdős–Rényi, the block model and Chung–Lu in turn:</span>
#
# $$p = \frac{m}{\binom n2}, \qquad
# Q_{rs} = \frac{\text{edges between groups } r \text{ and } s}{\text{pairs between them}}, \qquad
# \sum_{j \ne i} P_{ij} = d_i.$$
#
# <span class="slide">The first keeps only the number of edges, $m$.</span> <span class="slide">The
# second keeps the communities too; an algorithm finds them for us.</span> <span class="slide">The
# third keeps every node's degree.</span> (Setting its weights to the degrees is not quite enough,
# since we forbid loops and cap probabilities at 1. So the fit nudges the weights until the rows add
# up.)

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 10.1: fill in a line.** Fit the Erdős–Rényi model to a network with `n` nodes and `m` ties,
# which have no direction and are never loops.


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_density(n, m):
    pairs = ...
    return m / pairs


task("10.1", my_density)

# %% slideshow={"slide_type": "slide"}
rng = np.random.default_rng(10)
models = {
    "Erdős–Rényi": ll.fit_erdos_renyi(edges, n),
    "block model": ll.fit_block_model(edges, ll.find_communities(edges, n, rng)),
    "Chung–Lu": ll.fit_chung_lu(edges, n),
}
for name, model in models.items():
    sizes = [len(model.sample(rng, directed=False, loops=False)) for _ in range(200)]
    print(f"{name}: {np.mean(sizes):.0f} edges on average")

# %% [markdown] slideshow={"slide_type": "skip"}
# Every model has this `sample` method. It is the grasshopper of lesson 4, making thousands of hops at
# once with numpy, and it returns an array with one row for each edge.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## The test
#
# The recipe has not changed since the dice: draw from the null model, and count how often it does at
# least as well as reality.

# %% slideshow={"slide_type": "skip"}
show_source(ll.null_test)

# %% slideshow={"slide_type": "slide"}
Quiz("10.1")

# %% slideshow={"slide_type": "slide"}
tests = {
    name: ll.null_test(edges, model, trials=1999, rng=rng, progress=True)
    for name, model in models.items()
}

# %% slideshow={"slide_type": "slide"}
samples = {f"{name}: p = {test.p_value:.2g}": test.null for name, test in tests.items()}
figures.histograms(samples, "triangles", observed=ll.count_triangles(edges, n))


# %% [markdown] slideshow={"slide_type": "fragment"}
# Against Erdős–Rényi, the club's triangles are astonishing. Against the block model they are
# borderline, and against Chung–Lu they are, if anything, on the low side. <span class="slide">So
# the honest answer to "more triangles than chance?" is another question: *which* chance?</span>
# These data give us no reason to think that friends introduce their friends, once we allow for the
# fact that some members are far more popular than others.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 10.2: write the function.** A statistic is any function of a graph. Return the largest
# degree, where each tie is listed once, as a pair. You can then pass it to `ll.null_test`.


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_largest(edges, n):
    return ...


task("10.2", my_largest)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Reporting it honestly
#
# <span class="slide">With $T$ random graphs, of which $b$ do at least as well as the network, we
# report</span>
#
# $$p = \frac{b + 1}{T + 1}.$$
#
# - <span class="slide">**The smallest possible value is $1/(T+1)$.**</span> If no random graph comes close, say "none of 1,999
#   did", and never "$p = 0$".
# - <span class="slide">**Choose the statistic first.**</span> Try twenty statistics, and one will be "significant" by luck.
# - <span class="slide">**The models were fitted to the data that we test.**</span> The communities, above all, were chosen
#   *because* they are dense, so the block model expects many triangles, and its p-value runs large.
# - <span class="slide">**A large p-value does not confirm a model.**</span> It says only that this statistic cannot refute it.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 10.3: change a number.** Find the fewest random graphs with which you could report $p =
# 0.0002$.

# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
task("10.3", trials=999)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## How the three methods scale
#
# We have counted draws; now let us use a clock. We keep the mean degree at 10 and let the graph grow.

# %% slideshow={"slide_type": "slide"}
Quiz("10.2")


# %% slideshow={"slide_type": "slide"}
def seconds(sample, n):
    start = perf_counter()
    sample(n, 10 / n)
    return perf_counter() - start


methods = {
    "coin-flipping": lambda n, p: ll.coin_flip(np.full((n, n), p), rng),
    "ball-dropping": lambda n, p: ll.ball_drop_er(n, p, rng),
    "grass-hopping": lambda n, p: ll.grass_hop_er(n, p, rng),
    "grass-hopping in numpy": lambda n, p: ll.ErdosRenyi(n, p).sample(rng),
}
sizes = [100, 200, 400, 600, 800, 1000]
times = {name: [seconds(method, size) for size in sizes] for name, method in methods.items()}
figures.curves(sizes, times, "nodes", "seconds", log=True)

# %% [markdown] slideshow={"slide_type": "fragment"}
# Two different things are on show. <span class="slide">A better *algorithm* changes the shape of
# the curve: coin-flipping falls ever further behind.</span> A better *implementation* moves the
# curve down, by handing the loop to numpy; at these sizes its time is mostly the fixed cost of
# starting. You need both.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## A million nodes
#
# <span class="slide">Here is a Kronecker graph with $2^{20}$ nodes and a trillion cells, sampled
# exactly.</span> The numpy sampler adds one idea to lesson 9. <span class="slide">Since
# $K^{\otimes 20} = K^{\otimes 10} \otimes K^{\otimes 10}$, a cell is a *pair* of cells, one from
# each half.</span> Sort the cells of a half by probability, and each pair of groups is a plain
# rectangle, so that two table look-ups replace unranking and decoding.

# %% slideshow={"slide_type": "fragment"}
model = ll.Kronecker([[0.99, 0.5], [0.5, 0.2]], 20)
start = perf_counter()
huge = model.sample(rng)
taken = perf_counter() - start
print(f"{len(huge):,} edges in {taken:.2f} s; {model.expected_edges:,.0f} expected")

# %% [markdown] slideshow={"slide_type": "slide"}
# Is it right? <span class="slide">A node whose binary digits hold $j$ ones has a row that adds up
# to $(a + c)^{20-j} \, (b + d)^j$.</span> That predicts the mean degree of each such class, from
# about 2,900 for node 0 down to less than one in a thousand.

# %% slideshow={"slide_type": "fragment"}
ones = np.bitwise_count(np.arange(2**20))
degree = np.bincount(huge[:, 0], minlength=2**20)
js = range(17)
means = {
    "observed": [degree[ones == j].mean() for j in js],
    "predicted": [1.49 ** (20 - j) * 0.7**j for j in js],
}
figures.curves(js, means, "ones in the node's number", "mean out-degree", log=True)

# %% [markdown] slideshow={"slide_type": "skip"}
# ## Check yourself

# %% slideshow={"slide_type": "slide"}
Quiz("10.3")

# %% slideshow={"slide_type": "slide"}
Quiz("10.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# **Try it.** Run the lesson again on `"miserables"`. Then give `null_test` a statistic of your own,
# such as `lambda edges, n: ll.count_degrees(edges, n).max()`. Which null model does it refute?

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Recap
#
# - A null model keeps some features and forgets the rest, and the verdict depends on that choice.
# - Report $(b+1)/(T+1)$, with the model, the statistic and $T$.
# - Hopping makes the cost follow the edges, and numpy makes each edge cheap.
#
# **Practise:** [Birds of a feather](../exercises/c9_birds_of_a_feather.ipynb) ·
# [A fair null for mutual ties](../exercises/c10_mutual_ties.ipynb)
#
# **Next:** [11. Past the paper](11_past_the_paper.ipynb) · [Course map](00_start.ipynb)
