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
# More triangles than chance?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 858a91f89db563a6.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import TriangleTest

rng = np.random.default_rng(10)
club = ll.example_network("karate")
models = {
    "Erdős–Rényi": ll.fit_erdos_renyi(club),
    "block model": ll.fit_block_model(club, ll.find_communities(club, rng=rng)),
    "Chung–Lu": ll.fit_chung_lu(club),
    "exact degrees": ll.fit_degrees(club),
}


def against_all(statistic, name):
    tests = {null: ll.null_test(club, model, statistic, rng=rng) for null, model in models.items()}
    samples = {f"{null}\np = {test.p_value:.2g}": test.null for null, test in tests.items()}
    return figures.histograms(samples, name, observed=statistic(club))


# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Try it: change the null. Does the answer stay?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
TriangleTest(network="karate", null="er")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A null model keeps some features, and no others
#
# | Null model | Keeps |
# |:--|:--|
# | Erdős–Rényi | the number of edges, on average |
# | block model | the edges in and between groups, on average |
# | Chung–Lu | each node's degree, **on average** |
# | exact degrees | each node's degree, **exactly** |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Swapping two edges' ends keeps every degree
#
# After many swaps, all the graphs with these degrees are nearly equally likely.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
swap = {"Edges 0–1 and 2–3": [(0, 1), (2, 3)], "Edges 0–3 and 1–2": [(0, 3), (1, 2)]}
figures.matrices({name: ll.to_adjacency(ties, 4, directed=False) for name, ties in swap.items()})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> How many triangles do hubs make?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Given the degrees, 45 triangles are ordinary
#
# Low for expected degrees, high for exact ones, and surprising for neither.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
against_all(ll.count_triangles, "triangles")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Ask in another way: give every member one vote
#
# A node's **clustering coefficient** is the share of its pairs of neighbours that are joined.
#
# $$c_i = \frac{\text{triangles at node } i}{\binom{d_i}{2}}$$
#
# The count of triangles listens mostly to the hubs. The mean of $c_i$ does not.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Now all four null models are rejected
#
# The degrees can account for *how many* triangles there are, but not for *where*.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
against_all(ll.mean_clustering, "mean clustering")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Report the null, the statistic and the trials
#
# $$p = \frac{b + 1}{T + 1}$$
#
# - $b$ of $T$ random graphs did as well. So never write $p = 0$.
# - Choose the statistic first. Try twenty on pure chance, and in 64% of studies at least one gives
#   $p < 0.05$.
# - A large p-value confirms nothing.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Report a p-value

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> What does a rejection show?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> A test needs many graphs, so speed matters

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Recap: the verdict depends on two choices
#
# | | |
# |:--|:--|
# | **The null** | expected degrees are not exact ones |
# | **The statistic** | triangles are ordinary; clustering is not |
# | **The report** | names both, and all that you tried |
