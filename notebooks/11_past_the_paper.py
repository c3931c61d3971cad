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
# # 11. Past the paper
#
# <span class="slide">The paper ends with a conjecture: that grass-hopping extends to four richer
# models.</span> Here they are, at the foot of the **model** menu, each with 32 nodes and about as
# many edges as the others. Press **New sample** a few times for each. In two of them, something
# changes that never changed before.

# %% jupyter={"source_hidden": true} slideshow={"slide_type": "slide"} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
import numpy as np

import lesson_lib as ll
from lesson_lib import figures
from lesson_lib.course.practice import Quiz, task
from lesson_lib.widgets import ModelExplorer, TriangleTest, show_source

K = [[0.99, 0.7], [0.7, 0.3]]
degrees = [2] * 8 + [3] * 8 + [4] * 5 + [6] * 7 + [10] * 4
Q = [[0.25, 0.03], [0.03, 0.25]]
alike = {"n": 32, "p": 0.14, "K": K, "k": 5, "degrees": degrees, "sizes": [16, 16], "Q": Q}

ModelExplorer(model="mixed", realised=2, **alike)

# %% [markdown] slideshow={"slide_type": "slide"}
# **Goals** (about 40 minutes). By the end you can
#
# - find the blocks of four models that seem to have none;
# - hop at a bound and thin, and prove that this is exact;
# - say which model buys variance, which buys triangles, and which buys hubs.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Mixed Kronecker: sample, then zoom
#
# Samples of a Kronecker model are all much alike, while real networks of one kind vary a good deal.
# Moreno and colleagues' remedy is to stop part way, and flip the coins. <span class="slide">Sample
# the first $\ell$ levels, which gives a matrix $A$ of zeros and ones.</span>
# <span class="slide">Then carry on from $A$, in place of the probabilities that it came
# from:</span>
#
# $$P = A \otimes K^{\otimes (k - \ell)}.$$
#
# So the matrix is itself random. <span class="slide">Each surviving cell of $A$ holds a whole small
# Kronecker graph, and we know how to hop through those.</span>

# %% slideshow={"slide_type": "slide"}
rng = np.random.default_rng(11)


def hop_mixed(coarse, fine):
    side = fine.num_nodes
    return [
        (row * side + i, col * side + j)
        for row, col in coarse.sample(rng)  # the survivors
        for i, j in fine.sample(rng)  # a fresh graph in each
    ]


plain, coarse, fine = ll.Kronecker(K, 5), ll.Kronecker(K, 2), ll.Kronecker(K, 3)

# %% slideshow={"slide_type": "slide"}
Quiz("11.1")

# %% slideshow={"slide_type": "slide"}
counts = {
    "Plain": [len(plain.sample(rng)) for _ in range(2000)],
    "Two levels realised": [len(hop_mixed(coarse, fine)) for _ in range(2000)],
}
figures.histograms(counts, "edges")


# %% [markdown] slideshow={"slide_type": "slide"}
# Lesson 4 warned that the right rate in every cell does not fix the model. Here that is the whole
# point. <span class="slide">Let $S$ count the survivors, and let the graph inside one have $\mu$
# edges on average, with variance $\sigma^2$.</span> <span class="slide">The total varies for two
# reasons, which add:</span>
#
# $$\operatorname{Var}[\text{edges}] = \mathrm{E}[S] \, \sigma^2 + \operatorname{Var}[S] \, \mu^2.$$
#
# <span class="slide">With independent cells the variance is $\sum P_{ij}(1 - P_{ij})$, which can
# never exceed the mean.</span> <span class="slide">The second term breaks that ceiling.</span>


# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 11.1: fill in a line.** Complete the variance of the number of edges.


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_variance(mean_s, variance_s, mu, sigma2):
    return mean_s * sigma2 + ...


task("11.1", my_variance)


# %% slideshow={"slide_type": "skip"}
def mean_and_variance(model):
    P = model.matrix()
    return P.sum(), (P * (1 - P)).sum()


(survivors, spread), (mu, sigma2) = mean_and_variance(coarse), mean_and_variance(fine)
print(f"theory: {survivors * sigma2 + spread * mu**2:.0f}")
print(f"observed: {np.var(counts['Two levels realised']):.0f}")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Multifractal networks: a block model in hiding
#
# <span class="slide">Palla, Lovász and Vicsek cut the interval from 0 to 1 into parts, cut each
# part in the same proportions, and so on, $k$ times.</span> That makes small boxes, of unequal
# lengths if we like. <span class="slide">Every node falls at a random point, and two nodes are
# joined with the probability that $K^{\otimes k}$ gives to their boxes.</span> So the number of
# nodes is free, and need not be a power of two.
#
# <span class="slide">Once the nodes have fallen, this is a block model, with a group for each
# box.</span> Sort the nodes by their rows, and the blocks appear.

# %% slideshow={"slide_type": "slide"}
P = ll.Multifractal(40, K, 2, lengths=[0.4, 0.6]).draw_matrix(rng)
order = np.lexsort(-P)  # brings equal rows together
figures.matrices({"As the nodes fell": P, "Sorted": P[order][:, order]})


# %% [markdown] slideshow={"slide_type": "slide"}
# ## Random kernel graphs: hop, then thin
#
# <span class="slide">Stand node $i$ at $x_i = (i+1)/n$, and let a function $f$, the **kernel**,
# give the probabilities:</span>
#
# $$P_{ij} = \min\bigl(f(x_i, x_j) / n, \; 1\bigr).$$
#
# <span class="slide">Now every cell may differ, and there are no blocks at all.</span> But there is
# a way out. <span class="slide">Hop at a probability $b$ that is at least every $P_{ij}$ of the
# rectangle, and keep each landing with probability $P_{ij}/b$.</span> <span class="slide">A cell
# then needs two independent coins to show heads, so it is an edge with probability
# $b \cdot P_{ij}/b = P_{ij}$, independently of the others. $\blacksquare$</span>


# %% slideshow={"slide_type": "slide"}
def hop_and_thin(f, n, bound):
    edges = []
    for i, j in ll.grass_hop_er(n, bound / n, rng):
        value = f((i + 1) / n, (j + 1) / n)
        assert value <= bound, "a false bound would bias the sample"
        if rng.random() < value / bound:
            edges.append((i, j))
    return edges


# %% slideshow={"slide_type": "slide"}
def nearby(x, y):
    return 28 * np.exp(-12 * abs(x - y))


rates = sum(ll.to_adjacency(hop_and_thin(nearby, 32, 28), 32) for _ in range(200)) / 200
figures.matrices({"P": ll.KernelGraph(32, nearby, bound=28).matrix(), "Observed rates": rates})


# %% [markdown] slideshow={"slide_type": "slide"}
# Here five landings in six are thrown away, and with hubs one bound for the whole matrix would be
# hopeless. <span class="slide">So the library cuts the matrix into rectangles, and gives each a
# bound of its own.</span> <span class="slide">For a *monotone* kernel, one that only rises or only
# falls along each row and column, that bound is free: the largest value is at a corner.</span>

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 11.2: write the function.** We hop through the square matrix `P`, a list of rows, at the
# one probability `bound`. What share of the landings do we expect to keep?


# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
def my_share(P, bound):
    return ...


task("11.2", my_share)

# %% slideshow={"slide_type": "fragment"}
hubs = ll.KernelGraph(1_000_000, lambda x, y: 1 / np.sqrt(x * y))
print(f"{len(hubs.sample(rng)):,} edges; about {hubs.expected_edges:,.0f} expected")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## BTER: buying triangles
#
# A large sparse Chung–Lu graph has few triangles, unlike most real networks. <span class="slide">The **block
# two-level Erdős–Rényi** model of Kolda and colleagues takes the degrees, and also the
# **clustering** $c$: the chance that two neighbours of a node are joined.</span>
#
# 1. Sort the nodes by degree. Put a node of degree $d$ into a community with the next $d$ nodes.
# 2. Inside a community, join each pair with probability $\rho = c^{1/3}$.
# 3. Give whatever degree is still missing to a Chung–Lu graph on all the nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# <span class="slide">Why the cube root? A node has about $d^2/2$ pairs of fellow members, and each
# pair makes a triangle with it when three coins show heads. So it has $\rho^3 d^2/2$ triangles, and
# $c$ asks for $c \, d^2/2$.</span> Both layers are unions of blocks, and we can hop through them.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# **Task 11.3: change a number.** Find the $\rho$ that gives a clustering of one half. Two decimals
# will do.

# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
task("11.3", rho=0.5)

# %% slideshow={"slide_type": "fragment"}
figures.matrices({f"clustering {c}": ll.BTER(degrees, c).matrix() for c in (0, 0.1, 0.7)})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Side by side
#
# Below, each model is sampled 200 times, and stands beside Erdős–Rényi graphs of the same density.
# <span class="slide">Which model has the most triangles? Which has the largest hubs? Whose number
# of edges varies most?</span>

# %% slideshow={"slide_type": "slide"}
ModelExplorer(model="bter", show="many", realised=2, **alike)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## BTER as a null model
#
# In lesson 10, the degrees explained the karate club's triangles. They do not explain those of
# *Les Misérables*: it has 467, and its Chung–Lu graphs have about 260. Let us fit BTER.

# %% slideshow={"slide_type": "skip"}
show_source(ll.fit_bter)

# %% slideshow={"slide_type": "slide"}
Quiz("11.2")

# %% slideshow={"slide_type": "slide"}
TriangleTest(network="miserables", null="bter")


# %% [markdown] slideshow={"slide_type": "slide"}
# BTER comes close, with about 420 triangles. But we told it the clustering, so this shows only that
# the fit works. <span class="slide">A fair test needs a statistic that the fit did not see.</span>
# <span class="slide">BTER's communities join like degree to like, so let us count the ties between
# unequals.</span>


# %% slideshow={"slide_type": "fragment"}
def unequal_ties(edges, n):
    degree = ll.count_degrees(edges, n)
    return sum(abs(degree[i] - degree[j]) >= 5 for i, j in edges)


novel = ll.example_network("miserables")
test = ll.null_test(novel.edges, ll.fit_bter(novel.edges, novel.num_nodes), unequal_ties, rng=rng)
label = "ties whose ends differ by 5 or more in degree"
figures.histograms({f"BTER: p = {test.p_value:.2g}": test.null}, label, observed=test.observed)

# %% [markdown] slideshow={"slide_type": "fragment"}
# <span class="slide">The model is refuted. In this novel the minor characters gather round the heroes,
# and not round each other.</span> (BTER also expects only 234 of the 254 ties, because its two
# layers sometimes choose the same pair. That is far too little to explain the gap.)
#
# A confession: we tried three statistics, and kept this one. Three tries give luck three chances, so
# a cautious reader multiplies the p-value by three. It is still tiny.

# %% [markdown] slideshow={"slide_type": "skip"}
# ## Check yourself

# %% slideshow={"slide_type": "slide"}
Quiz("11.3")

# %% slideshow={"slide_type": "slide"}
Quiz("11.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# **Try it.** In the first explorer, **show** many mixed Kronecker graphs. Which value of **realised**
# gives the most variance? Why do 0 and 5 agree?

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Recap
#
# - If the matrix is random, draw it first, and hop through the blocks that it turns out to have.
# - If every cell differs, hop at a bound and thin.
# - Mixed Kronecker adds variance, BTER adds triangles, kernels take any shape, and multifractal
#   networks take any size.
# - For all four, the cost follows the edges and the blocks. So far, the conjecture holds.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## Open questions
#
# <span class="slide">We do not know the answers to these.</span> Some may be in the literature, and
# some may be yours to find.
#
# - <span class="slide">**Every model?** A cheap formula for each cell is not enough: hide a single 1 in a matrix of zeros.
#   What more must we know about $P$ to find its blocks?</span>
# - <span class="slide">**Few draws.** Thinning wastes landings, and blocks cost a draw each. Which cut is best?</span>
# - <span class="slide">**Deep multifractals.** We pay for every pair of boxes. Can regions and unranking avoid that?</span>
# - <span class="slide">**Dependent edges.** What becomes of a hop when the degrees must be met *exactly*?</span>
#
# **Practise:** [Hop along falling probabilities](../exercises/c4_falling.ipynb)
#
# [Course map](00_start.ipynb)
