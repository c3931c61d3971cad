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
# # 7. Ranking and unranking
#
# How do we jump to the billionth arrangement?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 1082e480112e2104.
from itertools import combinations

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import UnrankTree

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A hop gives a position. We need an arrangement
#
# A region's cells are the arrangements of a multiset. Number them in lexicographic order:
#
# $$\begin{array}{r|cccccc} \text{rank} & 0 & 1 & 2 & 3 & 4 & \cdots \\ \hline \text{word} & 0\,1\,2\,2 & 0\,2\,1\,2 & 0\,2\,2\,1 & 1\,0\,2\,2 & 1\,2\,0\,2 & \cdots \end{array}$$
#
# To **unrank** is to find the word without making the list.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Count arrangements by dividing out the repeats
#
# There are $k!$ orders of $k$ symbols. A symbol that occurs $c$ times makes $c!$ of them look the
# same.
#
# $$T = \frac{k!}{c_0! \; c_1! \; c_2! \cdots}$$
#
# For 0, 1, 2, 2 this **multinomial coefficient** is $4!/2! = 12$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> How many words start with 0?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Words with the same first symbol stand together
#
# Taking away one $s$ turns $k!$ into $(k-1)!$, and $c_s!$ into $(c_s-1)!$.
#
# $$\text{arrangements that start with } s = T \cdot \frac{c_s}{k}$$
#
# For 0, 1, 2, 2 the stretches have lengths 3, 3 and 6. Rank 4 is in the second.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Choose a stretch, subtract the skipped, and repeat

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
UnrankTree(seq=[0, 1, 2, 2], rank=4)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Your turn: walk down the tree

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
UnrankTree(mode="turn")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Unranking counts what it skips
#
# ```python
# def my_unrank(seq, rank):
#     if not seq:
#         return ()
#     for symbol in sorted(set(seq)):
#         rest = list(seq)
#         rest.remove(symbol)  # takes out one copy
#         if rank < arrangements(rest):
#             return (symbol, *my_unrank(rest, rank))
#         rank -= arrangements(rest)  # skip this whole stretch
# ```
#
# `arrangements` is the count $T$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Now a region is a field like any other
#
# $$\text{gap} \;\longrightarrow\; \text{position} \;\xrightarrow{\;\text{unrank}\;}\; \text{word}$$
#
# With $k = 20$ a region can have 11.7 billion cells.
#
# We pay only for those that we land on.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Unranking a random integer gives G(n, m)
#
# A graph with $m$ edges is an arrangement of $m$ ones among the pairs of nodes.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ranks = [0, 1, 7, 13, 14]
pairs, graphs = list(combinations(range(4), 2)), {}
for rank in ranks:
    bits = ll.unrank([0, 0, 0, 0, 1, 1], rank)
    edges = [pair for pair, bit in zip(pairs, bits, strict=True) if bit]
    graphs[f"rank {rank}: {''.join(map(str, bits))}"] = ll.to_adjacency(edges, 4, directed=False)
figures.matrices(graphs)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> How large is a graph's rank?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Unrank by hand

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Does the order matter?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Recap: count what you skip
#
# | | |
# |:--|:--|
# | **Rank** | a place in lexicographic order |
# | **Unranking** | one symbol at a time |
# | **In a region** | turns a hop into a word |
# | **In general** | turns a random integer into an object |
