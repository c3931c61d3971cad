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
# # 11. Past the paper
#
# The paper ends with a **conjecture**, an unproved claim: grass-hopping extends to four richer
# models. They come last in the **model** menu, with 32 nodes and similar numbers of edges. Press
# **New sample** a few times for each. In two of them, something new changes. What is it?

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import ModelExplorer, TriangleTest

K = [[0.99, 0.7], [0.7, 0.3]]
degrees = [2] * 8 + [3] * 8 + [4] * 5 + [6] * 7 + [10] * 4
Q = [[0.25, 0.03], [0.03, 0.25]]
alike = {"n": 32, "p": 0.14, "K": K, "k": 5, "degrees": degrees, "sizes": [16, 16], "Q": Q}

ModelExplorer(model="mixed", realised=2, **alike)

# %% [markdown]
# **Goals** (about 55 minutes). By the end you can
#
# - find the blocks of four models that seem to have none;
# - sample any matrix by hopping and thinning, and prove that this is exact;
# - say which models give more varied samples, more triangles or larger hubs.

# %% [markdown]
# ## Mixed Kronecker: sample in two stages
#
# The **mixed Kronecker** model, of Moreno and colleagues, flips some coins before the Kronecker
# product is complete. Call each of the $k$ factors a **level**. We **realise** the first $\ell$
# levels: we sample $K^{\otimes \ell}$, which gives a matrix $A$ of zeros and ones. Then we continue
# the product with $A$ in place of $K^{\otimes \ell}$:
#
# $$P = A \otimes K^{\otimes (k - \ell)}.$$
#
# So the matrix $P$ is itself random. Call a cell of $A$ that holds a 1 a **survivor**. Each
# survivor becomes a whole small Kronecker graph, and we know how to hop through those. (`K` and
# `degrees` in this lesson are the widget's. They are set in the folded code at the top.)

# %%
rng = np.random.default_rng(11)


def hop_mixed(coarse, fine):
    side = fine.num_nodes
    return [
        (row * side + i, col * side + j)
        for row, col in coarse.sample(rng)  # the survivors
        for i, j in fine.sample(rng)  # a new graph in each survivor
    ]


plain, coarse, fine = ll.Kronecker(K, 5), ll.Kronecker(K, 2), ll.Kronecker(K, 3)

# %%
Quiz("11.1")

# %%
counts = {
    "Plain": [len(plain.sample(rng)) for _ in range(2000)],
    "Two levels realised": [len(hop_mixed(coarse, fine)) for _ in range(2000)],
}
figures.histograms(counts, "edges")


# %% [markdown]
# Lesson 4 warned that two different models can have the same rate in every cell. Here that is
# useful. Samples of a plain Kronecker model are all very similar, while real networks of one type
# differ much more.
#
# The **variance** measures how widely a count varies; see the [primer](14_primer.ipynb). Let $s$ be
# the number of survivors. Let the graph inside one survivor have $\mu$ edges on average, with
# variance $\sigma^2$. The total number of edges varies for two reasons, and their effects add.
# First, each of the $s$ graphs has variance $\sigma^2$. Second, $s$ itself varies, and each extra
# survivor adds $\mu$ edges on average:
#
# $$\operatorname{Var}[\text{edges}] = \mathrm{E}[s] \, \sigma^2 + \operatorname{Var}[s] \, \mu^2.$$
#
# With independent cells the variance is $\sum P_{ij}(1 - P_{ij})$, which can never exceed the mean.
# Because of the second term, the mixed model's variance can be far larger than its mean.

# %% [markdown]
# **Task 11.1: fill in a line.** Complete the variance of the number of edges.


# %%
def my_variance(mean_s, variance_s, mu, sigma2):
    return mean_s * sigma2 + ...


task("11.1", my_variance)


# %%
def mean_and_variance(model):
    P = model.matrix()
    return P.sum(), (P * (1 - P)).sum()


(survivors, spread), (mu, sigma2) = mean_and_variance(coarse), mean_and_variance(fine)
print(f"theory: {survivors * sigma2 + spread * mu**2:.0f}")
print(f"observed: {np.var(counts['Two levels realised']):.0f}")

# %% [markdown]
# ## Multifractal networks: a block model with random groups
#
# In the **multifractal** model, Palla, Lovász and Vicsek cut the interval from 0 to 1 into parts,
# cut each part in the same proportions, and so on, $k$ times. The final parts are called boxes, and
# their lengths may be unequal. Every node is placed at a random point of the interval. Two nodes
# are joined with the probability that $K^{\otimes k}$ gives to their two boxes. So we can choose
# any number of nodes, and not only a power of two.
#
# Once the nodes are placed, this is a block model, with a group for each box. If we sort the nodes
# so that equal rows are together, we can see the blocks.

# %%
P = ll.Multifractal(40, K, 2, lengths=[0.4, 0.6]).draw_matrix(rng)
order = np.lexsort(-P)  # brings equal rows together
figures.matrices({"As the nodes fell": P, "Sorted": P[order][:, order]})


# %% [markdown]
# ## Random kernel graphs: hop, then thin
#
# Place node $i$ at $x_i = (i+1)/n$, and let a function $f$, the **kernel**, give the probabilities:
#
# $$P_{ij} = \min\bigl(f(x_i, x_j) / n, \; 1\bigr).$$
#
# Now every cell may have a different probability, so there may be no blocks at all. We can still
# hop. Choose a **bound** $b$: a number that is at least every $P_{ij}$, and at most 1. Hop with
# probability $b$, and keep each landing with probability $P_{ij}/b$. This is the thinning of lesson
# 5. A cell is then an edge when two independent coins of its own both show heads. So it is an edge
# with probability $b \cdot P_{ij}/b = P_{ij}$, independently of the other cells. $\blacksquare$
#
# In the code, `bound` is at least every value of $f$. So $b$ is `bound / n`, or 1 if that is
# smaller.


# %%
def hop_and_thin(f, n, bound):
    edges, b = [], min(bound / n, 1)
    for i, j in ll.grass_hop_er(n, b, rng):
        value = f((i + 1) / n, (j + 1) / n)
        assert value <= bound, "a false bound would bias the sample"
        if rng.random() < min(value / n, 1) / b:
            edges.append((i, j))
    return edges


# %%
def nearby(x, y):
    return 28 * np.exp(-12 * abs(x - y))


rates = sum(ll.to_adjacency(hop_and_thin(nearby, 32, 28), 32) for _ in range(200)) / 200
figures.matrices({"P": ll.KernelGraph(32, nearby, bound=28).matrix(), "Observed rates": rates})


# %% [markdown]
# Here five landings in six are thrown away. In a large graph with hubs, one bound for the whole
# matrix would waste almost every landing. So the library cuts the matrix into rectangles, and gives
# each a bound of its own. A **monotone** kernel only rises or only falls along each row and each
# column. For such a kernel the bound is easy to find, because a rectangle's largest value is at one
# of its corners.

# %% [markdown]
# **Task 11.2: write the function.** We hop through the square matrix `P`, a list of rows, at the
# one probability `bound`. What share of the landings do we expect to keep?


# %%
def my_share(P, bound):
    return ...


task("11.2", my_share)

# %%
hubs = ll.KernelGraph(1_000_000, lambda x, y: 1 / np.sqrt(x * y))
print(f"{len(hubs.sample(rng)):,} edges; about {hubs.expected_edges:,.0f} expected")

# %% [markdown]
# ## BTER: a model with many triangles
#
# A large sparse Chung–Lu graph has few triangles, unlike most real networks. Kolda and colleagues
# designed the **block two-level Erdős–Rényi** model, BTER, to have more. Its parameters are the
# degrees, and also the clustering coefficient $c$ of lesson 10: the chance that two neighbours of a
# node are joined.
#
# 1. Sort the nodes by degree. Put a node of degree $d$ into a community with the next $d$ nodes.
# 2. Inside a community, join each pair with probability $\rho = c^{1/3}$. So $\rho$ is the
#    community's expected **density**: the share of its pairs of nodes that are joined.
# 3. Add a Chung–Lu graph on all the nodes, to supply the part of each degree that is still missing.

# %% [markdown]
# Why do we take the cube root? The other $d$ members of a node's community form about $d^2/2$
# pairs. Each pair makes a triangle with the node when three coins show heads. So the node is in
# about $\rho^3 d^2/2$ triangles. A clustering coefficient of $c$ needs about $c \, d^2/2$
# triangles, so $\rho^3 = c$. The communities and the Chung–Lu graph are both unions of blocks, so
# we can hop through them.

# %% [markdown]
# **Task 11.3: change a number.** Find the $\rho$ that gives a clustering of one half. Two decimals
# are enough.

# %%
task("11.3", rho=0.5)

# %%
figures.matrices({f"clustering {c}": ll.BTER(degrees, c).matrix() for c in (0, 0.1, 0.7)})

# %% [markdown]
# ## Side by side
#
# The widget below samples a model 200 times, and compares it with Erdős–Rényi graphs of the same
# density. Which model has the largest hubs? Which has many triangles *without* large hubs? Whose
# number of edges varies most?

# %%
ModelExplorer(model="bter", show="many", realised=2, **alike)

# %% [markdown]
# **Try it.** In this widget, choose mixed Kronecker graphs. Which value of **realised** gives the
# most variance? Why do 0 and 5 give about the same variance?

# %% [markdown]
# ## BTER as a null model
#
# In lesson 10, the degrees could explain the karate club's number of triangles. They cannot explain
# the number in the novel *Les Misérables*: it has 467, and its Chung–Lu graphs have about 260. Let
# us fit BTER, by giving it the novel's degrees and clustering coefficients.

# %%
Quiz("11.2")

# %%
TriangleTest(network="miserables", null="bter")


# %% [markdown]
# BTER comes close, with about 420 triangles. But we gave it the clustering, so this shows only that
# the fit works. A fair test needs a statistic that the fit did not use. BTER's communities join
# nodes of similar degree. So let us count the ties (the edges) whose ends differ by 5 or more in
# degree.


# %%
def unequal_ties(edges, n):
    degree = ll.count_degrees(edges, n)
    differences = abs(degree[edges[:, 0]] - degree[edges[:, 1]])
    return np.sum(differences >= 5)


novel = ll.example_network("miserables")
nulls = {"BTER": ll.fit_bter(novel), "exact degrees": ll.fit_degrees(novel)}
tests = {
    name: ll.null_test(novel, model, unequal_ties, rng=rng, tail="both")
    for name, model in nulls.items()
}
samples = {f"{name}: p = {test.p_value:.2g}": test.null for name, test in tests.items()}
label = "ties whose ends differ by 5 or more in degree"
figures.histograms(samples, label, observed=tests["BTER"].observed)

# %% [markdown]
# The novel has 133 such ties, and BTER's graphs have about 55. BTER is rejected. You might want to
# add an explanation: that minor characters prefer to meet the main characters, and not each other.
#
# The second panel shows the opposite. Graphs with exactly the novel's degrees have about 156 such
# ties. *Given its degrees*, the novel joins nodes of very different degree **less** often than
# chance would. (A surprise in either direction counts here, so we doubled the p-values.) A
# rejection tells us that the model does not fit the network. It does not tell us why.
#
# Here the cause is in BTER. It groups nodes by degree more strictly than the novel does. It also
# cannot reproduce the largest hub, whose degree shrinks from 36 to 21.5 on average. In all it loses
# 20.5 of the 254 ties: 7.7 because steps 2 and 3 choose the same pair, 6.4 that would be loops, and
# 6.4 by capping probabilities at 1.
#
# We must also report that we tried three statistics, and kept this one. Each try is another chance
# of a small p-value by accident, so a cautious reader multiplies the p-values by three. They are
# still below 0.01.

# %% [markdown]
# ## Check yourself

# %%
Quiz("11.3")

# %%
Quiz("11.4")

# %% [markdown]
# ## Recap
#
# - If the matrix is random, sample it first, and then hop through its blocks.
# - If every cell has a different probability, hop with a bound on the probabilities, and thin.
# - Mixed Kronecker graphs have more variance, and BTER graphs have more triangles. A kernel can
#   give the matrix any shape, and a multifractal network can have any number of nodes.
# - A rejection does not tell you its cause. Check your explanation against another null model.

# %% [markdown]
# ## Is the conjecture true?
#
# The paper's conjecture has two forms. The first is that grass-hopping extends to these four
# models. **That holds**, if we count thinning as hopping, if we know a bound for each kernel, and
# if a multifractal does not have too many boxes.
#
# The second is that it extends to every model with few parameters whose probabilities are quick to
# compute. **That needs a further condition.** Let $P$ be all zeros except for a single 1. Let the
# model store only a scrambled form of that cell's number, as a computer stores a password. We can
# quickly test any one cell, but we cannot work out the right cell from what is stored. A sampler
# that can only test cells must try half of them, on average, to find the one edge. So a fast
# sampler must know something about *where* $P$ is large.

# %% [markdown]
# ## Open questions
#
# We do not know the answers to these questions. Some answers may already be published, and you may
# be able to find others.
#
# - **The right condition.** What is the least that we must know about $P$ to find its blocks?
# - **Few draws.** Thinning wastes landings, and each block needs one extra draw. Which way of
#   cutting the matrix into blocks needs the fewest draws?
# - **Deep multifractals.** Our sampler does some work for every pair of boxes. Can regions and
#   unranking avoid that?
# - **Dependent edges.** Can we still hop when every node must have *exactly* its given degree?
#
# **Practise:** [Hop along falling probabilities](../exercises/c4_falling.ipynb)
#
# **Next:** [12. A project](12_project.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/11_past_the_paper.ipynb)
