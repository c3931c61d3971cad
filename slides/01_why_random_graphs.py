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
# # 1. Why random graphs?
#
# Is this pattern real, or chance?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 4fccb0b0577a6a88.
import networkx as nx
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import DiceTest

rng = np.random.default_rng(1)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Sixteen sixes in 60 rolls: is the die loaded?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
DiceTest(counts=[8, 11, 7, 9, 9, 16])

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A statistic boils the data down to one number
#
# Another die, rolled 180 times, gave 30, 32, 33, 31, 29 and 25.
#
# $$X^2 = \sum_{\text{faces}} \frac{(\text{observed} - \text{expected})^2}{\text{expected}}$$
#
# $$X^2 = \frac{0 + 4 + 9 + 1 + 1 + 25}{30} = \frac43$$
#
# Is that large? Ask dice that are known to be fair: the **null hypothesis**.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> How uneven is a fair die?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> About 93% of fair dice do at least as badly

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
DiceTest(counts=[30, 32, 33, 31, 29, 25])

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> That share is the p-value
#
# $$p = \Pr[\,\text{a statistic at least as large as ours} \mid \text{the null}\,]$$
#
# We *assumed* a fair die in order to compute it.
#
# So it is **not** the chance that the die is fair.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> What p-values do fair dice give?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Fair dice give every p-value equally often
#
# One in twenty has $p < 0.05$. The threshold is how often we accuse an innocent die.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
rolls = rng.multinomial(1800, [1 / 6] * 6, size=2000)
tenths = [int(10 * ll.pearson_test(counts).p_value) for counts in rolls]
figures.histograms({"p-values of 2,000 fair dice": tenths}, "first decimal digit of p")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Whatever we can sample, we can test
#
# Draw $T$ times from the null. Say $b$ of the draws are at least as extreme as our data.
#
# $$p = \frac{b + 1}{T + 1}$$
#
# Our own data count as one more draw, so $p$ is never 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> A karate club has too many triangles for this null
#
# It has 78 ties among 561 pairs, so the null ties each pair with probability $78/561$. A
# **triangle** is three members who are all tied.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
club = nx.karate_club_graph()
test = ll.null_test(club, ll.fit_erdos_renyi(club), rng=rng)
figures.histograms({"999 random clubs": test.null}, "triangles", observed=test.observed)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> So a sampler must be fast and exact
#
# | | Because |
# |:--|:--|
# | **Fast** | a test needs thousands of graphs, each as large as the real one |
# | **Exact** | a loaded "fair" die answers some other question |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Read a p-value

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> What do more rolls change?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Recap: testing by simulation
#
# | | |
# |:--|:--|
# | **Statistic** | the data, as one number |
# | **Null hypothesis** | what chance alone would do |
# | **p-value** | how often chance does as much |
# | **Simulation** | needs a fast, exact sampler |
