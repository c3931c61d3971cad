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
# How do the pieces fit?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint ce1017afdf4b613a.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import EdgeJourney, Race

rng = np.random.default_rng(9)
K = [[0.9, 0.7], [0.4, 0.2]]
model = ll.Kronecker(K, 3)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Four steps lead from a region to an edge
#
# | Step | From | To |
# |:--|:--|:--|
# | **List** | the initiator and $k$ | each region |
# | **Hop** | a region | the ranks of its edges |
# | **Unrank** | a rank | a word |
# | **Decode** | a word | a row and a column |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Follow one edge through the four steps

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
EdgeJourney(K=K, k=3)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> The sampler is those steps, line by line
#
# ```python
#     for region in ll.regions(n * n, k):  # list
#         p = prod(v[symbol] for symbol in region)
#         size = ll.num_multiset_permutations(region)
#         for rank in landings(size, p):  # hop
#             word = ll.unrank(region, rank)  # unrank
#             edges.append(ll.map_mult_to_kron(word, n))  # decode
# ```
#
# `v` lists the entries of $K$. `landings` yields the positions that the hops hit.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> It is exact: each cell gets one coin of its own
#
# $$(\text{region}, \text{rank}) \;\longleftrightarrow\; \text{word} \;\longleftrightarrow\; \text{cell}$$
#
# Both arrows match one to one, and keep the probability.
#
# Hopping gives a region's cells independent coins, and different regions use different draws.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Test the program: the rate of each cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
samples = {
    "Grass-hopping": [ll.grass_hop_kron(K, 3, rng) for _ in range(2000)],
    "R-MAT": [ll.ball_drop_kron(K, 3, rng) for _ in range(2000)],
}
rates = {
    name: np.mean([ll.to_adjacency(g, 8) for g in graphs], axis=0)
    for name, graphs in samples.items()
}
figures.matrices({"P": model.matrix(), **rates})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Test the program: the number of edges

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
chances = [1.0]
for p in model.matrix().flat:
    chances = np.convolve(chances, [1 - p, p])
counts = {name: [len(g) for g in graphs] for name, graphs in samples.items()}
figures.histograms(counts, "edges", dict(enumerate(chances[:23])))

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> The cost never mentions the cells
#
# Listing a region takes about $k$ steps. So do unranking and decoding an edge.
#
# $$O\bigl(k \cdot (\text{regions} + \text{edges})\bigr)$$
#
# This is for a fixed initiator.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> How fast does the cost grow?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Coin-flipping falls ever further behind

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ks = range(1, 31)
draws = {
    "coin-flipping": [4.0**k for k in ks],
    "grass-hopping": [ll.Kronecker(K, k).expected_edges + ll.count_regions(2, k) for k in ks],
}
figures.curves(ks, draws, "k", "expected draws", log=True)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> At k = 5 the race is already one-sided

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(model="kronecker", K=K, k=5)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> The hop is old, and was found several times
#
# | Year | Who | What |
# |:--|:--|:--|
# | 1962 | Fan, Muller and Rezucha | skips, for drawing samples |
# | 2005 | Batagelj and Brandes | skips for $G(n, p)$ |
# | 2011 | Miller and Hagberg | skips for Chung–Lu |
# | 2013 | Moreno and colleagues | blocks in Kronecker matrices |
# | 2015 | Hagberg and Lemons | skips for kernel graphs |
# | 2019 | Ramani, Eikmeier and Gleich | unranking and Morton codes |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> What if we list K by rows?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> When is this sampler slow?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Recap: list, hop, unrank, decode
#
# | | |
# |:--|:--|
# | **Exact** | each cell has one coin of its own |
# | **Cost** | follows the edges and the regions |
# | **A new model** | first ask where its blocks are |
