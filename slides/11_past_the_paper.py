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
# Does hopping work for richer models?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint e049b06ff1d56a14.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import TriangleTest

rng = np.random.default_rng(11)
K = [[0.99, 0.7], [0.7, 0.3]]
degrees = [2] * 8 + [3] * 8 + [4] * 5 + [6] * 7 + [10] * 4

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> The paper names four more models to hop through
#
# | Model | Adds |
# |:--|:--|
# | mixed Kronecker | samples that vary more |
# | multifractal | any number of nodes |
# | random kernel | any shape |
# | BTER | triangles |
#
# For each we ask: where are its blocks?

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Mixed Kronecker: flip the first levels, then zoom
#
# Each surviving cell of a small sample $A$ holds a whole Kronecker graph.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
mixed, plain = ll.MixedKronecker(K, 5, realised=2), ll.Kronecker(K, 5)
figures.matrices({"Plain": plain.matrix(), "Two levels realised": mixed.draw_matrix(3)})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> What does flipping early change?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Cells that live and die together add variance
#
# $S$ cells survive. Each holds $\mu$ edges on average, with variance $\sigma^2$.
#
# $$\operatorname{Var}[\text{edges}] = \underbrace{\mathrm{E}[S] \, \sigma^2}_{\text{each graph varies}} + \underbrace{\operatorname{Var}[S] \, \mu^2}_{\text{their number varies}}$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The same mean, and a much wider spread

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
named = {"Plain": plain, "Two levels realised": mixed}
sizes = {name: [len(model.sample(rng)) for _ in range(1000)] for name, model in named.items()}
figures.histograms(sizes, "edges")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> A multifractal is a block model in hiding
#
# Nodes fall into boxes at random, and a Kronecker power joins box to box.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
P = ll.Multifractal(40, K, 2, lengths=[0.4, 0.6]).draw_matrix(rng)
order = np.lexsort(-P)
figures.matrices({"As the nodes fell": P, "Sorted by box": P[order][:, order]})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> In a kernel graph, every cell may differ
#
# Node $i$ stands at $x_i$, and a function gives $P_{ij} = \min(f(x_i, x_j) / n, \, 1)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
nearby = ll.KernelGraph(32, lambda x, y: 28 * np.exp(-12 * abs(x - y)), bound=28)
hubs = ll.KernelGraph(32, lambda x, y: 0.4 / (x * y))
figures.matrices({"Near nodes join": nearby.matrix(), "Hubs": hubs.matrix()})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> So hop at a bound, and thin
#
# Hop at a probability $b$ that is at least every $P_{ij}$. Keep each landing with probability
# $P_{ij}/b$.
#
# $$\Pr[\text{edge}] = \underbrace{b}_{\text{land}} \cdot \underbrace{P_{ij}/b}_{\text{keep}} = P_{ij}$$
#
# Each cell has two coins of its own, so the cells are independent.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> BTER: dense communities, joined by Chung–Lu
#
# Nodes of like degree form a community. A triangle needs three coins, so for a clustering of $c$
# its density is $c^{1/3}$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.matrices({f"clustering {c}": ll.BTER(degrees, c).matrix() for c in (0, 0.1, 0.7)})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> We fit BTER to Les Misérables

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> BTER nears the triangles that it was fitted to

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
TriangleTest(network="miserables", null="bter")


# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Too many for one null, and too few for another
#
# BTER is rejected. But *given its degrees*, the novel joins unequals **less** than chance.


# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
def unequal_ties(edges, n):
    degree = ll.count_degrees(edges, n)
    return np.sum(abs(degree[edges[:, 0]] - degree[edges[:, 1]]) >= 5)


novel = ll.example_network("miserables")
nulls = {"BTER": ll.fit_bter(novel), "exact degrees": ll.fit_degrees(novel)}
tests = {name: ll.null_test(novel, model, unequal_ties, rng=rng) for name, model in nulls.items()}
samples = {name: test.null for name, test in tests.items()}
figures.histograms(
    samples, "ties whose degrees differ by 5 or more", observed=tests["BTER"].observed
)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> The conjecture holds here; in general it needs more
#
# | Hopping extends to | |
# |:--|:--|
# | the four named models | **yes**, with thinning and bounds |
# | any model whose cells are cheap to compute | **with a condition**: if we can only test cells, one hidden 1 takes $n^2/2$ tests |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> What does a loose bound cost?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Is the average matrix enough?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Recap: past the paper
#
# | | |
# |:--|:--|
# | **A random matrix** | draw it, and then hop through its blocks |
# | **Every cell differs** | hop at a bound, and thin |
# | **A rejected model** | tells no story: try another null |
