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
# # 3. Ball-dropping
#
# Can we pay for edges, and not for cells?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 4b363d3698a9ba05.
from math import comb

import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops

rng = np.random.default_rng(3)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Throw balls, and make an edge where each lands

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(n=8, p=0.35)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Your turn: be the sampler

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(mode="turn")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> How many edges should there be?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> The number of edges is binomial
#
# It is the number of heads among the $N = n^2$ coins.
#
# $$\Pr[m \text{ edges}] = \binom{N}{m} \, p^m (1-p)^{N-m}$$
#
# One draw from this **binomial distribution** replaces all those flips.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Draw the count, then hit that many cells
#
# ```python
# def my_drop(n, p, rng):
#     m = rng.binomial(n * n, p)
#     edges = set()
#     while len(edges) < m:
#         edges.add((rng.integers(n), rng.integers(n)))
#     return edges
# ```
#
# A ball is a random row and column. To redraw duplicates is **rejection sampling**.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Ignoring the duplicates would lose edges

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
binomial = {m: comb(64, m) * 0.25**m * 0.75 ** (64 - m) for m in range(33)}
quotas = rng.binomial(64, 0.25, size=4000)
ignored = [len(set(rng.integers(64, size=m))) for m in quotas]
figures.histograms({"Duplicates ignored": ignored, "Duplicates redrawn": quotas}, "edges", binomial)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> It is exact: each graph is as likely as with coins
#
# Fix a graph $G$ with $m$ edges. We need the count $m$, and then $G$'s own cells. All sets of $m$
# cells are equally likely.
#
# $$\Pr[G] = \underbrace{\binom{N}{m} p^m (1-p)^{N-m}}_{\text{the count}} \cdot \underbrace{\frac{1}{\binom{N}{m}}}_{\text{the cells}} = p^m (1-p)^{N-m}$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> How many balls does it take?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> An event of probability q takes 1/q tries
#
# Call the average wait $W$. We always spend one try. If it fails, we start again.
#
# $$W = 1 + (1-q) \, W$$
#
# $$W = \frac1q$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> So each edge costs more than the last
#
# With $i$ cells taken, a ball is fresh with probability $(N-i)/N$.
#
# $$\mathrm{E}[\text{balls}] = \frac{N}{N} + \frac{N}{N-1} + \dots + \frac{N}{N-m+1}$$
#
# This is the **coupon collector's** problem.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> The sum is nearly an area
#
# So $\mathrm{E}[\text{balls}] \approx N \, \bigl(\ln N - \ln (N-m)\bigr)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.harmonic_area(cells=16, m=12)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> The price of an edge depends only on p
#
# Put in $m = Np$, and divide by it.
#
# $$\text{balls per edge} \approx \frac{1}{p} \ln \frac{1}{1-p} = 1 + \frac{p}{2} + \frac{p^2}{3} + \cdots$$
#
# A sparse graph wastes almost nothing.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> In a dense graph, drop the missing edges
#
# Then an edge costs at most 1.39 balls, on average.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ps = np.linspace(0.01, 0.99, 99)
plain = np.array([ll.ball_drop_overhead(p) for p in ps])
rarer = np.where(ps <= 0.5, plain, plain[::-1] * (1 - ps) / ps)
figures.curves(ps, {"drop the edges": plain, "drop the rarer kind": rarer}, "p", "balls per edge")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Price the next edge

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Is a fixed count good enough?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("3.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Recap: ball-dropping
#
# | | |
# |:--|:--|
# | **How many** | one binomial draw |
# | **Where** | uniform cells, with duplicates redrawn |
# | **Cost** | a little over one ball an edge, if sparse |
# | **Memory** | every cell that was hit |
