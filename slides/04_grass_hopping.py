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
# # 4. Grass-hopping
#
# Can we do it with no waste at all?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 9d04ec9885689290.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import HopGaps, Race

rng = np.random.default_rng(4)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Lay the rows end to end, and land only on edges

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
HopGaps(n=6, p=0.25)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A gap counts the flips from one head to the next

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Gaps have the geometric distribution
#
# A gap of $g$ is $g-1$ tails and then a head. With $q = 1-p$, its chance is $q^{\,g-1} p$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
gaps = np.diff(np.flatnonzero(rng.random(40_000) < 0.2))
geometric = {g: 0.8 ** (g - 1) * 0.2 for g in range(1, 31)}
figures.histograms({"Gaps between real coin flips": gaps}, "gap", geometric)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Coins do not remember
#
# A gap exceeds $g$ just when the first $g$ flips are tails.
#
# $$\Pr[\text{gap} > g] = q^g$$
#
# After ten tails, a head is no more due. The distribution is **memoryless**:
#
# $$\Pr[\text{gap} > 10 + g \mid \text{gap} > 10] = q^g$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> One uniform number picks a whole gap
#
# Cut at $q, q^2, q^3, \dots$ Piece $g$ has length $q^{g-1} p$. This is **inverse transform
# sampling**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.gap_pieces(p=0.2, u=0.45)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> A logarithm finds the piece
#
# $$q^g < u \le q^{g-1} \iff g - 1 \le \frac{\ln u}{\ln q} < g$$
#
# ```python
# def draw_gap(p):
#     u = 1 - rng.random()  # above 0, so that its logarithm exists
#     return 1 + int(np.log(u) / np.log(1 - p))
# ```

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Your turn: be the grasshopper

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
HopGaps(mode="turn")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> The whole sampler makes one draw for each edge
#
# ```python
#     edges = []
#     position = -1 + ll.geometric(p, rng)
#     while position < n * n:
#         edges.append(divmod(position, n))
#         position += ll.geometric(p, rng)
#     return edges
# ```
#
# `divmod` turns a position into a row and a column.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> A far cell can be reached in many ways
#
# Here are two ways to land on position 13 in four hops.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.hop_paths([3, 3, 4, 4], [1, 4, 2, 7])

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Hops of 3, 3, 4, 4, or hops of 1, 4, 2, 7?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Every cell is hit with probability p
#
# A path to position $\ell$ has a factor $p$ for each landing, and $q$ for each cell skipped. Choose
# its $j$ earlier landings among the $\ell$ earlier cells.
#
# $$\Pr[\text{land on } \ell] = \sum_{j=0}^{\ell} \binom{\ell}{j} p^{j+1} q^{\ell-j} = p \, (p+q)^\ell = p$$
#
# The middle step is the binomial theorem.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> But the right rates are not enough
#
# Flip **one** coin for the whole matrix. Every cell is still an edge with probability $p$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
hopping = [len(ll.grass_hop_er(4, 0.3, rng)) for _ in range(2000)]
one_coin = 16 * (rng.random(2000) < 0.3)
figures.histograms({"Grass-hopping": hopping, "One coin for all": one_coin}, "edges")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> It is exact: each graph is as likely as with coins
#
# Just one sequence of landings makes a graph $G$ with $m$ edges in $N$ cells. The last hop must
# clear the $r$ cells that remain.
#
# $$\Pr[G] = \underbrace{p^m}_{\text{landings}} \cdot \underbrace{q^{N-m-r}}_{\text{cells skipped}} \cdot \underbrace{q^r}_{\text{last hop}} = p^m q^{N-m}$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Hopping stays at one draw an edge

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.draws_per_edge(n=20, runs=40, rng=rng)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Try it: find a p at which ball-dropping comes last

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(n=10, p=0.3)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Does it matter where we start?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> What if a hop overshoots?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> Recap: grass-hopping
#
# | | |
# |:--|:--|
# | **Gaps** | geometric, at one draw each |
# | **Cost** | a draw an edge, and one to leave |
# | **Memory** | only the position |
# | **Exact** | for whole graphs, not only for cells |
