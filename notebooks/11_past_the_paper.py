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
# The paper ends with a conjecture: that grass-hopping extends to four richer models. Here they are,
# at the foot of the **model** menu, each with 32 nodes and about as many edges as the others. Press
# **New sample** a few times for each. In two of them, something changes that never changed before.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# - hop at a bound and thin, and prove that this is exact;
# - say which model buys variety, which buys triangles, and which buys hubs.

# %% [markdown]
# ## Mixed Kronecker: sample, then zoom
#
# Samples of a Kronecker model are all much alike, while real networks of one kind vary a good deal.
# Moreno and colleagues' remedy is to stop part way, and flip the coins. Call each of the $k$
# factors a *level*. We **realise** the first $\ell$ levels: we sample $K^{\otimes \ell}$, which
# gives a matrix $A$ of zeros and ones. Then carry on from $A$, in place of the probabilities that
# it came from:
#
# $$P = A \otimes K^{\otimes (k - \ell)}.$$
#
# So the matrix is itself random. Each surviving cell of $A$ holds a whole small Kronecker graph,
# and we know how to hop through those. (`K` and `degrees` in this lesson are the widget's. They are
# set in the folded cell at the top.)

# %%
rng = np.random.default_rng(11)


def hop_mixed(coarse, fine):
    side = fine.num_nodes
    return [
        (row * side + i, col * side + j)
        for row, col in coarse.sample(rng)  # the survivors
        for i, j in fine.sample(rng)  # a fresh graph in each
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
# Lesson 4 warned that the right rate in every cell does not fix the model. Here that is the whole
# point. The **variance** measures how widely a count varies; see the [primer](14_primer.ipynb). Let
# $S$ count the survivors, and let the graph inside one have $\mu$ edges on average, with variance
# $\sigma^2$. The total varies for two reasons, which add. Each of the $S$ graphs varies, by
# $\sigma^2$. And $S$ itself varies, with $\mu$ edges at stake each time:
#
# $$\operatorname{Var}[\text{edges}] = \mathrm{E}[S] \, \sigma^2 + \operatorname{Var}[S] \, \mu^2.$$
#
# With independent cells the variance is $\sum P_{ij}(1 - P_{ij})$, which can never exceed the mean.
# The second term breaks that ceiling.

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
# ## Multifractal networks: a block model in hiding
#
# Palla, Lovász and Vicsek cut the interval from 0 to 1 into parts, cut each part in the same
# proportions, and so on, $k$ times. That makes small boxes, of unequal lengths if we like. Every
# node falls at a random point, and two nodes are joined with the probability that $K^{\otimes k}$
# gives to their boxes. So the number of nodes is free, and need not be a power of two.
#
# Once the nodes have fallen, this is a block model, with a group for each box. Sort the nodes by
# their rows, and the blocks appear.

# %%
P = ll.Multifractal(40, K, 2, lengths=[0.4, 0.6]).draw_matrix(rng)
order = np.lexsort(-P)  # brings equal rows together
figures.matrices({"As the nodes fell": P, "Sorted": P[order][:, order]})


# %% [markdown]
# ## Random kernel graphs: hop, then thin
#
# Stand node $i$ at $x_i = (i+1)/n$, and let a function $f$, the **kernel**, give the probabilities:
#
# $$P_{ij} = \min\bigl(f(x_i, x_j) / n, \; 1\bigr).$$
#
# Now every cell may differ, and there are no blocks at all. But there is a way out. Hop at a
# probability $b$ that is at least every $P_{ij}$, and keep each landing with probability
# $P_{ij}/b$. This is the thinning of lesson 5. A cell then needs two independent coins to show
# heads, so it is an edge with probability $b \cdot P_{ij}/b = P_{ij}$, independently of the others.
# $\blacksquare$
#
# In the code, `bound` is a bound on $f$, so $b$ is `bound / n`.


# %%
def hop_and_thin(f, n, bound):
    edges = []
    for i, j in ll.grass_hop_er(n, bound / n, rng):
        value = f((i + 1) / n, (j + 1) / n)
        assert value <= bound, "a false bound would bias the sample"
        if rng.random() < value / bound:
            edges.append((i, j))
    return edges


# %%
def nearby(x, y):
    return 28 * np.exp(-12 * abs(x - y))


rates = sum(ll.to_adjacency(hop_and_thin(nearby, 32, 28), 32) for _ in range(200)) / 200
figures.matrices({"P": ll.KernelGraph(32, nearby, bound=28).matrix(), "Observed rates": rates})


# %% [markdown]
# Here five landings in six are thrown away, and with hubs one bound for the whole matrix would be
# hopeless. So the library cuts the matrix into rectangles, and gives each a bound of its own. For a
# *monotone* kernel, one that only rises or only falls along each row and column, that bound is
# free: the largest value is at a corner.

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
# ## BTER: buying triangles
#
# A large sparse Chung–Lu graph has few triangles, unlike most real networks. The **block two-level
# Erdős–Rényi** model, BTER, of Kolda and colleagues takes the degrees, and also the clustering
# coefficient $c$ of lesson 10: the chance that two neighbours of a node are joined.
#
# 1. Sort the nodes by degree. Put a node of degree $d$ into a community with the next $d$ nodes.
# 2. Inside a community, join each pair with probability $\rho = c^{1/3}$.
# 3. Give whatever degree is still missing to a Chung–Lu graph on all the nodes.

# %% [markdown]
# Why the cube root? A node has about $d^2/2$ pairs of fellow members, and each pair makes a
# triangle with it when three coins show heads. So it has $\rho^3 d^2/2$ triangles, and $c$ asks for
# $c \, d^2/2$. Both layers are unions of blocks, and we can hop through them.

# %% [markdown]
# **Task 11.3: change a number.** Find the $\rho$ that gives a clustering of one half. Two decimals
# will do.

# %%
task("11.3", rho=0.5)

# %%
figures.matrices({f"clustering {c}": ll.BTER(degrees, c).matrix() for c in (0, 0.1, 0.7)})

# %% [markdown]
# ## Side by side
#
# Below, each model is sampled 200 times, and stands beside Erdős–Rényi graphs of the same density.
# Which model has the most triangles? Which has the largest hubs? Whose number of edges varies most?

# %%
ModelExplorer(model="bter", show="many", realised=2, **alike)

# %% [markdown]
# **Try it.** In this widget, choose mixed Kronecker graphs. Which value of **realised** gives the
# most variance? Why do 0 and 5 agree?

# %% [markdown]
# ## BTER as a null model
#
# In lesson 10, the degrees could account for the karate club's number of triangles. They cannot for
# *Les Misérables*: it has 467, and its Chung–Lu graphs have about 260. Let us fit BTER, by giving
# it the novel's degrees and clustering.

# %%
Quiz("11.2")

# %%
TriangleTest(network="miserables", null="bter")


# %% [markdown]
# BTER comes close, with about 420 triangles. But we told it the clustering, so this shows only that
# the fit works. A fair test needs a statistic that the fit did not see. BTER's communities join
# like degree to like, so let us count the ties between unequals.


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
# The novel has 133 such ties, and BTER's graphs have about 55. BTER is rejected. It is tempting to
# add a story: that minor characters gather round the heroes, and not round each other.
#
# The second panel shows that the story is backwards. Graphs with exactly the novel's degrees have
# about 156 such ties. *Given its degrees*, the novel joins unequals **less** often than chance
# would. (Since a surprise in either direction counts here, we doubled the p-values.) A rejection
# tells us that the model is wrong, and not which way the network is odd.
#
# The fault is BTER's. It sorts nodes by degree more strictly than the novel does, and it cannot
# hold the largest hub, whose degree shrinks from 36 to 21.5 on average. In all it loses 20.5 of the
# 254 ties: 7.7 because both layers choose the same pair, 6.4 that would be loops, and 6.4 by
# capping probabilities at 1.
#
# A confession: we tried three statistics, and kept this one. Three tries give luck three chances,
# so a cautious reader multiplies the p-values by three. They are still below 0.01.

# %% [markdown]
# ## Check yourself

# %%
Quiz("11.3")

# %%
Quiz("11.4")

# %% [markdown]
# ## Recap
#
# - If the matrix is random, draw it first, and hop through the blocks that it turns out to have.
# - If every cell differs, hop at a bound and thin.
# - Mixed Kronecker adds variance, BTER adds triangles, kernels take any shape, and multifractal
#   networks take any size.
# - A rejected model does not tell a story. Check the story against another null.

# %% [markdown]
# ## What became of the conjecture?
#
# The paper's conjecture has two forms. The first is that grass-hopping extends to these four
# models. **That holds**, if we count thinning as hopping, if a kernel comes with a bound, and if a
# multifractal has not too many boxes.
#
# The second is that it extends to every model with few parameters whose probabilities are cheap to
# compute. **That needs a further condition.** Let $P$ be all zeros but for a single 1, and let the
# model store only a scrambled form of that cell's number, as a computer stores a password. Each
# cell is cheap to test, but the right one cannot be read off. A sampler that can only test cells
# must try half of them, on average, to find its one edge. We must know something about *where* $P$
# is large.

# %% [markdown]
# ## Open questions
#
# We do not know the answers to these. Some may be in the literature, and some may be yours to find.
#
# - **The right condition.** What is the least that we must know about $P$ to find its blocks?
# - **Few draws.** Thinning wastes landings, and blocks cost a draw each. Which cut is best?
# - **Deep multifractals.** We pay for every pair of boxes. Can regions and unranking avoid that?
# - **Dependent edges.** What becomes of a hop when the degrees must be met *exactly*?
#
# **Practise:** [Hop along falling probabilities](../exercises/c4_falling.ipynb)
#
# **Next:** [12. A project](12_project.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/11_past_the_paper.ipynb)
