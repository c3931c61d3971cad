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
# # 10. Real networks
#
# Does a network have more triangles than chance would give it? Lesson 1 asked that. With fast,
# exact samplers we can now answer. The widget compares a real network with many random graphs. Try
# each network. Does the answer stay the same? Leave the null model as it is for now.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from time import perf_counter

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import TriangleTest

TriangleTest(network="karate", null="er")

# %% [markdown]
# **Goals** (about 50 minutes). By the end you can
#
# - fit four null models to a network, and say what each of them keeps;
# - carry out a test by simulation, and report its p-value honestly;
# - show that a test's result depends on both the null model and the statistic.

# %% [markdown]
# ## The data
#
# Three small networks come with the networkx package. In social networks like these, an edge is
# also called a tie.
#
# | Name | Nodes | An edge means | Collected by |
# |:--|:--|:--|:--|
# | `"karate"` | 34 members of a club | they met outside it | Wayne Zachary, 1977 |
# | `"miserables"` | 77 characters of Hugo's novel | they appear together | Donald Knuth, 1993 |
# | `"florentine"` | 15 Renaissance families | a marriage | John Padgett; in Breiger and Pattison, 1986 |
#
# This lesson studies the karate club. In [lesson 12](12_project.ipynb) you will do the same for a
# network of your own.

# %%
network = ll.example_network("karate")
n = network.num_nodes
edges = ll.simple_edges(network.edges, n)  # no directions, repeats or loops
print(n, "nodes,", len(edges), "edges,", ll.count_triangles(edges, n), "triangles")

# %% [markdown]
# ## Four meanings of "chance"
#
# A null model *keeps* some features of the network, and leaves the rest to chance. To **fit** it is
# to choose its parameters so that its graphs have those features. In the table, the network has $n$
# nodes and $m$ edges, and node $i$ has degree $d_i$.
#
# | Null model | Keeps | Fitted by |
# |:--|:--|:--|
# | Erdős–Rényi | the number of edges $m$, on average | $P_{ij} = m / \binom n2$ |
# | block model | the edges within and between groups, on average | $Q_{rs}$ = edges / pairs |
# | Chung–Lu | each node's degree, *on average* | $\sum_{j \ne i} P_{ij} = d_i$ |
# | exact degrees | each node's degree, *exactly* | swapping the ends of edges |
#
# An algorithm finds the block model's groups for us. For Chung–Lu, it is not enough to put the
# degrees into lesson 2's formula. We forbid loops, and we **cap** the probabilities: any value
# above 1 becomes 1. Both changes lower the expected degrees. So the fit adjusts the numbers that it
# puts into the formula, until each row of $P$ adds up to its node's degree.
#
# The last model has no matrix of independent coins, so we cannot hop through it. Instead we start
# from the network, pick two edges at random, and swap their ends. For example, 0–1 and 2–3 become
# 0–3 and 1–2. We skip a swap that would make a loop or repeat an edge. Every node keeps its degree.
# After many such swaps, all the graphs with these degrees are very nearly equally likely. A random
# process like this, whose next step depends only on its present state, is a **Markov chain**.
# Textbooks call this null model the **configuration model**.

# %%
before, after = [(0, 1), (2, 3)], [(0, 3), (1, 2)]
swap = {"Before a swap": before, "After: the same row sums": after}
figures.matrices({name: ll.to_adjacency(ties, 4, directed=False) for name, ties in swap.items()})


# %% [markdown]
# **Task 10.1: fill in a line.** Fit the Erdős–Rényi model to a network with `n` nodes and `m` ties,
# which have no direction and are never loops.


# %%
def my_density(n, m):
    pairs = ...
    return m / pairs


task("10.1", my_density)

# %%
rng = np.random.default_rng(10)
models = {
    "Erdős–Rényi": ll.fit_erdos_renyi(edges, n),
    "block model": ll.fit_block_model(edges, ll.find_communities(edges, n, rng)),
    "Chung–Lu": ll.fit_chung_lu(edges, n),
    "exact degrees": ll.fit_degrees(edges, n),
}
for name, model in models.items():
    sizes = [len(model.sample(rng, directed=False, loops=False)) for _ in range(200)]
    print(f"{name}: {np.mean(sizes):.0f} edges on average")

# %% [markdown]
# For the first three models, `sample` is the grass-hopping of lesson 4, and it makes thousands of
# hops at once with numpy. It returns an array with one row for each edge.

# %% [markdown]
# ## The test
#
# The method is the same as for the dice. We sample many graphs from the null model, and count how
# many have a statistic at least as large as the network's. `ll.null_test` does that, for any
# statistic.

# %%
Quiz("10.1")


# %%
def test_against_all(statistic, name):
    tests = {
        null: ll.null_test(edges, model, statistic, trials=1999, rng=rng)
        for null, model in models.items()
    }
    samples = {f"{null}\np = {test.p_value:.2g}": test.null for null, test in tests.items()}
    display(figures.histograms(samples, name, observed=statistic(edges, n)))
    for null, test in tests.items():
        if test.remark:  # it says why a test cannot show anything
            print(f"{null}: {test.remark}")
    return tests


by_triangles = test_against_all(ll.count_triangles, "triangles")

# %% [markdown]
# Erdős–Rényi graphs almost never reach the club's 45 triangles. For the block model, the p-value is
# close to the usual threshold of 0.05. For the two models that keep the degrees, 45 is an ordinary
# value. But it matters *how* we keep them. Fitted Chung–Lu graphs have nearly 60 triangles on
# average, which is more than the club has. Graphs with exactly the club's degrees have about 40,
# which is fewer than the club has, with $p$ near 0.1.
#
# So before we can answer "more triangles than chance?", we must say which null model we mean.

# %% [markdown]
# ## Another statistic gives another result
#
# You might conclude that the degrees explain everything about the club's triangles. Let us check
# that with another statistic. A node's **clustering coefficient** is the share of its pairs of
# neighbours that are joined:
#
# $$c_i = \frac{\text{triangles at node } i}{\binom{d_i}{2}}.$$
#
# We take it as 0 for a node with fewer than two neighbours. The **mean clustering** is its average
# over all the nodes.

# %%
by_clustering = test_against_all(ll.mean_clustering, "mean clustering")


# %% [markdown]
# The club scores 0.57, and both models that keep the degrees give only about 0.35. Now *all four*
# null models are rejected.
#
# The two tests do not contradict each other, because they ask different questions. A node with $d$
# neighbours can be in $\binom d2$ triangles, so the number of triangles depends mostly on the hubs.
# In the mean clustering every member has the same weight, and most members have only a few friends.
# Those few friends know each other more often than the degrees can explain.
#
# So the degrees can explain *how many* triangles there are, but not *where* they are. No test here
# can tell us the cause. Perhaps members introduce their friends to each other. Perhaps the club has
# two groups, and everybody in a group knows its leaders.

# %% [markdown]
# **Task 10.2: write the function.** A statistic is any function of a graph. Return the largest
# degree, where each tie is listed once, as a pair. You can then pass it to `ll.null_test`.


# %%
def my_largest(edges, n):
    return ...


task("10.2", my_largest)

# %% [markdown]
# ## Reporting it honestly
#
# Suppose that we sample $T$ random graphs, and that $b$ of them have a statistic at least as large
# as the network's. We count the network as one more graph, and report
#
# $$p = \frac{b + 1}{T + 1}.$$
#
# - **The smallest possible value is $1/(T+1)$.** If no random graph reaches the network's value,
#   say "none of 1,999 did", and never "$p = 0$".
# - **Choose the statistic first.** Suppose that the null model is true, and that a study tries
#   twenty independent statistics. At least one gives $p < 0.05$ in 64% of such studies. If you
#   tried several, report them all, as we did.
# - **The models were fitted to the data that we test.** In particular, the groups were chosen
#   *because* they contain many edges. So the block model expects many triangles, and its p-value
#   tends to be too large.
# - **A large p-value does not confirm a model.** It says only that this statistic gives no reason
#   to reject the model.

# %% [markdown]
# **Task 10.3: change a number.** Find the fewest random graphs with which you could report
# $p = 0.0002$.

# %%
task("10.3", trials=999)

# %% [markdown]
# ## How the running time grows
#
# A test needs thousands of graphs, so speed matters. So far we have counted draws, and now we
# measure the time. We keep the mean degree at 10, and increase the number of nodes.

# %%
Quiz("10.2")


# %%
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

# %% [markdown]
# The plot shows two different effects. A better *algorithm* changes the shape of the curve:
# coin-flipping takes $O(n^2)$ steps and the others take $O(n)$, in the notation of the
# [primer](14_primer.ipynb). A better *implementation* moves the curve down, because numpy runs the
# loop faster than Python does. (At these sizes, most of numpy's time is the fixed time that it
# needs to start.) A fast sampler needs both improvements.

# %% [markdown]
# ## Check yourself

# %%
Quiz("10.3")

# %%
Quiz("10.4")

# %% [markdown]
# **Try it.** Pass your function from task 10.2, the largest degree, to `test_against_all`. Which
# null model does it reject? Which can it never reject, and why?

# %% [markdown]
# ## Recap
#
# - A null model keeps some features and leaves the rest to chance. A test's result depends on that
#   choice.
# - It depends on the statistic too. The club's degrees explain its number of triangles, but not its
#   clustering.
# - Report $(b+1)/(T+1)$, with the model, the statistic and $T$.
# - With hopping, the time is proportional to the number of edges. With numpy, each edge takes less
#   time.
#
# **Practise:** [Birds of a feather](../exercises/c9_birds_of_a_feather.ipynb) ·
# [A fair null for mutual ties](../exercises/c10_mutual_ties.ipynb)
#
# **Next:** [11. Past the paper](11_past_the_paper.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/10_real_networks.ipynb)
