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
# Can we sample a graph with one random number for each edge?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 1eff4a160ec66f08.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import HopGaps, Race

rng = np.random.default_rng(4)

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Remind the class that coin-flipping wastes random numbers on tails, and ball-dropping
# wastes them on duplicates. **Answer to the question:** yes, with one more at the end. The method
# is called grass-hopping.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A gap counts the flips from one head to the next
#
# Coin-flipping flips a coin for each cell of a graph's $n \times n$ matrix. A head (H) has
# probability $p$, and makes the cell an edge.
#
# <!-- step -->
#
# To find all the heads, we need only the **gaps**: here 3, 1 and 6.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.hop_paths([3, 1, 6])
picture.set_size_inches(8, 2)
picture.axes[0].set_xticks(range(-1, 10), ["start", *"TTHHTTTTTH"], size=16, color="black")
picture.axes[0].set_xlabel("the flips, in order", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at each arc, and count its flips aloud. Ask for the gap between two heads in a
# row. **Answer:** 1, because the gap includes the head at its end. **Likely wrong answer:** 0,
# because no tail lies between them.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Which gap is the most common?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Take the vote before you show any histogram. **Likely wrong answer:** 5, because many
# students believe that the most common gap is the mean gap. Ask them to write down the flips that
# give a gap of 1, and those that give a gap of 5.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Gaps have the geometric distribution
#
# A gap of $g$ is $g-1$ tails and then a head. A tail has probability $q = 1-p$.
#
# <!-- step -->
#
# So $\Pr[\text{gap} = g] = q^{g-1} p$. The mean gap is $1/p$.
#
# <!-- step -->

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
gaps = np.diff(np.flatnonzero(rng.random(40_000) < 0.2))
geometric = {g: 0.8 ** (g - 1) * 0.2 for g in range(1, 31)}
picture = figures.histograms({"Gaps in 40,000 flips, with p = 0.2": gaps}, "gap, g", geometric)
picture.axes[0].set(xlim=(0, 25.5), xticks=[1, 5, 10, 15, 20, 25], ylabel="share of the gaps")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The bars come from coin flips, and the orange dots from the formula. Point at the
# highest bar, at 1, and then at the mean, 5. Ask how each dot's height follows from the one before.
# **Answer:** It is multiplied by q, which is 0.8 here. **Likely wrong answer:** A fixed amount is
# subtracted, but then the dots would lie on a straight line.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Is a head more likely after ten tails?
#
# A gap is longer than $g$ exactly when the first $g$ flips are tails:
#
# $$\Pr[\text{gap} > g] = q^g$$
#
# <!-- step -->
#
# After ten tails, the chance of at least $g$ more tails is the same:
#
# $$\Pr[\text{gap} > 10 + g \mid \text{gap} > 10] = \frac{q^{10+g}}{q^{10}} = q^g$$
#
# <!-- step -->
#
# **No.** The chance of a head is still $p$. The distribution is **memoryless**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask the title's question before the first step. **Answer:** No. The flips are
# independent, and this is why hopping works: every gap has the same distribution, wherever it
# starts. **Likely wrong answer:** Yes, because students expect a run of tails to be balanced by
# heads.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> One random number picks a whole gap
#
# Cut the interval from 0 to 1 at $q, q^2, q^3, \dots$
#
# <!-- step -->
#
# Piece $g$ has length $q^{g-1} - q^g = q^{g-1} p$, the chance of a gap of $g$.
#
# <!-- step -->
#
# So draw a uniform number $u$, and see which piece contains it. This is
# **inverse transform sampling**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.gap_pieces(p=0.2, u=0.45)
picture.axes[0].set_xlabel("the uniform number u (here q = 0.8)", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point out that the pieces are numbered from the right. Ask which gap u = 0.9 gives.
# **Answer:** 1, because piece 1 runs from 0.8 to 1. **Likely wrong answer:** A long gap, because
# students expect a large u to give a large gap.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> A logarithm finds the piece
#
# The number $u$ is in piece $g$ when
#
# $$q^g < u \le q^{g-1}$$
#
# <!-- step -->
#
# Take logarithms:
#
# $$g \ln q < \ln u \le (g-1) \ln q$$
#
# <!-- step -->
#
# Divide by $\ln q$. It is negative, so the inequalities reverse:
#
# $$g > \frac{\ln u}{\ln q} \ge g - 1$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Before the last step, ask for the sign of ln q. **Answer:** It is negative, because q
# is below 1. **Likely wrong answer:** Positive, because q is positive. Then ask how to get g from
# the ratio. The next slide shows it.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> One draw gives one gap
#
# The gap $g$ is the ratio $(\ln u) / (\ln q)$, rounded down, plus 1.
#
# ```python
# def draw_gap(p):
#     u = 1 - rng.random()  # above 0, so that its logarithm exists
#     return 1 + int(np.log(u) / np.log(1 - p))
# ```
#
# <!-- step -->
#
# With $u = 0.45$ and $q = 0.8$, the ratio is 3.58, so the gap is 4.
#
# <!-- step -->
#
# This takes one **draw** (one random number), however long the gap is.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at `int`, which rounds down here. Give the ratio 3.58, and ask for the gap.
# **Answer:** 4, as in the picture of the pieces. **Likely wrong answer:** 3, because students
# forget to add 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Lay the rows of the matrix end to end
#
# This gives a **field** of $n^2$ cells, whose **positions** count from 0.
#
# <!-- step -->
#
# A grasshopper starts at position −1, and hops by one gap at a time. Each cell that it lands on is
# an edge.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.hop_paths([3, 2, 4])
picture.set_size_inches(8, 2.4)
ax = picture.axes[0]
for row in range(3):
    ax.axvspan(3 * row - 0.45, 3 * row + 2.45, color="0.93", zorder=0)
    ax.text(3 * row + 1, 1.75, f"row {row}", ha="center", size=16)
ax.set_ylim(-0.3, 2.2)
ax.set_xlabel("position in the field, for n = 3", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the three rows, and follow the gaps 3, 2 and 4 to the positions 2, 4 and 8.
# Ask which cell is at position 4. **Answer:** Row 1 and column 1, the centre of the matrix.
# **Likely wrong answer:** Row 1 and column 0, from counting the positions from 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Does it matter where we start?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Take the vote, and ask one student for a reason. **Likely wrong answer:** Cell (0, 0)
# is always an edge, because students count the start as a landing. Go back one slide, and show that
# the start has no dot.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> What if a gap is too long?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Take the vote before you show the widget. **Likely wrong answer:** Draw a new gap,
# because ball-dropping draws again after a duplicate. Ask these students when their sampler would
# stop, and whether it could give a graph with no edges. It could not.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Grass-hopping lands only on the edges

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
HopGaps(n=6, p=0.25)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Go to the start, and step through the first graph. Point at each landing in the field
# and in the matrix. Then drag the slider to the right, until the bars match the orange dots. Ask
# for the mean gap at p = 0.1, and try it. **Answer:** 10, which is 1/p. **Likely wrong answer:** 9,
# which counts only the tails.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Your turn: be the grasshopper

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
HopGaps(mode="turn")

# %% [markdown] slideshow={"slide_type": "notes"}
# **3 min.** Let the class call out each position, and then its row and column. Click what they say,
# because the widget explains each mistake. **Answer:** Add the gap to the position, and divide by
# n. The quotient is the row, and the remainder is the column. **Likely wrong answer:** One cell too
# far on the first hop, from starting at 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> One draw for each edge, and one more to leave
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
# `ll.geometric` draws a gap.
#
# `divmod` turns a position into a row and a column.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the −1 and at the loop's condition, which are the answers to the last two
# votes. Ask where the code checks for duplicates. **Answer:** It needs no check, because the
# position always increases. **Likely wrong answer:** The check is missing, because ball-dropping
# needed one.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Many paths lead to a distant cell
#
# A **path** is a sequence of hops. These two paths both land on position 13.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.hop_paths([3, 3, 4, 4], [1, 4, 2, 7])
picture.axes[1].set_xlabel("position in the field", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that only one path ends on position 0, but 8,192 paths end on position 13. So we
# must prove that both cells have the same chance. Read out the gaps of both paths for the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Compare two paths to position 13

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("4.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Give the class half a minute to calculate. **Likely wrong answer:** The path 3, 3, 4,
# 4, because its gaps look more typical. Go back one slide, and count the landings and the skipped
# cells of each path.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> What is the chance of landing on position ℓ?
#
# A path has a factor $p$ for each landing, and $q$ for each skipped cell.
#
# <!-- step -->
#
# Suppose that it lands on $j$ of the $\ell$ earlier cells, and then on position $\ell$:
#
# $$\Pr[\text{this path}] = p^{j+1} q^{\ell-j}$$
#
# <!-- step -->
#
# There are $\binom{\ell}{j}$ ways to choose those $j$ cells. Add up all the paths:
#
# $$\Pr[\text{land on } \ell] = \sum_{j=0}^{\ell} \binom{\ell}{j} \, p^{j+1} q^{\ell-j}$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Ask for ℓ and j in the two paths of the vote. **Answer:** ℓ = 13 and j = 3, which gives
# p⁴q¹⁰. **Likely wrong answer:** j = 4, which counts the last landing too. The next slide works out
# the sum.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Every cell is an edge with probability p
#
# Take one factor $p$ out of the sum:
#
# $$\Pr[\text{land on } \ell] = p \sum_{j=0}^{\ell} \binom{\ell}{j} \, p^j q^{\ell-j}$$
#
# <!-- step -->
#
# Use the binomial theorem:
#
# $$\Pr[\text{land on } \ell] = p \, (p+q)^\ell$$
#
# <!-- step -->
#
# Since $p + q = 1$, the chance is $p$ at **every** position.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Before the first step, ask for the value of the sum. **Answer:** 1, because it adds the
# chances of every possible number of heads in ℓ flips. **Likely wrong answer:** It grows with ℓ,
# because there are more paths. But each path is then less likely.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> Can one coin give every cell the right rate?
#
# A cell's **rate** is the share of the samples in which it is an edge.
#
# <!-- step -->
#
# **Yes.** Let heads give every edge, and tails give none.
#
# <!-- step -->

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
hopping = np.array([ll.to_adjacency(ll.grass_hop_er(4, 0.3, rng), 4) for _ in range(20_000)])
one_coin = np.array([np.full((4, 4), heads) for heads in rng.random(20_000) < 0.3])
samples = {"Grass-hopping": hopping, "One coin for all": one_coin}
picture = figures.matrices({name: graphs.mean(axis=0) for name, graphs in samples.items()})
picture.supxlabel("the rate of each cell, with p = 0.3", size=16)
picture.set_size_inches(7, 4.5)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask the title's question before the first step: can a single flip give every cell the
# probability p? **Answer:** Yes, if it chooses all the edges or none. **Likely wrong answer:** No,
# each cell needs its own coin. Many students believe that a sampler is exact if each cell has the
# right probability, and this example shows that it need not be.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>20</small> The right rates are not enough
#
# The same two samplers give very different numbers of edges.
#
# <!-- step -->
#
# The model also requires **independent** cells.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
edges = {name: graphs.sum(axis=(1, 2)) for name, graphs in samples.items()}
picture = figures.histograms(edges, "number of edges, in 16 cells")
picture.axes[0].set_ylabel("share of the samples")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the two bars on the right, at 0 and 16 edges. Ask which sampler has more edges
# on average. **Answer:** Neither, because both means are 4.8. **Likely wrong answer:** The single
# coin, because it often gives all 16 edges.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>21</small> Each graph is as likely as with coin-flipping
#
# Take a graph $G$ with $m$ edges among $N$ cells, and $r$ cells after its last edge.
#
# <!-- step -->
#
# Only one path lands on exactly these edges:
#
# $$\Pr[\text{this path}] = p^m q^{N-m-r}$$
#
# <!-- step -->
#
# The final hop must skip the last $r$ cells: $\Pr[\text{gap} > r] = q^r$.
#
# <!-- step -->
#
# Multiply. Coin-flipping gives the same result, so grass-hopping is **exact**:
#
# $$\Pr[G] = p^m q^{N-m}$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the exponent N − m − r, which counts the skipped cells before the last edge.
# Ask for the chance of the final hop before you show it. **Answer:** It is q to the power r,
# because any gap longer than r leaves the field. **Likely wrong answer:** That times p, but the
# final hop lands on no cell.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>22</small> Try it: when does ball-dropping finish last?
#
# Ball-dropping picks random cells, and draws again after a duplicate.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(n=10, p=0.3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Press play, and compare the three counts of draws. Ask for a p at which ball-dropping
# finishes last, and then try p = 0.9. **Answer:** On average, any p above about 0.63, as the next
# slide shows. **Likely wrong answer:** There is none, because coin-flipping visits every cell. But
# balls can visit a cell many times.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>23</small> Grass-hopping needs the fewest draws
#
# Above $p \approx 0.63$, ball-dropping needs even more draws than coin-flipping.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
p = np.linspace(0, 0.95, 96)
draws = {"ball-dropping": -np.log1p(-p), "coin-flipping": np.ones_like(p), "grass-hopping": p}
picture = figures.curves(p, draws, "edge probability, p", "mean draws per cell")
picture.axes[0].set(xticks=[0, 0.2, 0.4, 0.63, 0.8, 1], yticks=[0, 1, 2, 3], ylim=(0, 3))
picture.axes[0].plot([0.63, 0.63], [0, 1], ":", color="black")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The curves are for a large matrix. Ball-dropping needs ln(1/q) draws per cell, which
# passes 1 at p = 1 − 1/e. Ask how much hopping saves over ball-dropping at p = 0.1. **Answer:**
# Only about 5%, because duplicates are rare there. **Likely wrong answer:** Most of the draws,
# which is true only against coin-flipping.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>24</small> Recap: grass-hopping
#
# | | |
# |:--|:--|
# | **Gaps** | They are geometric, and each takes one draw. |
# | **Cost** | We draw once for each edge, and once to leave. |
# | **Duplicates** | There are none, because we only move forward. |
# | **Exact** | Every whole graph has the right probability. |

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Ask what the cells must have in common for hopping to work. **Answer:** They must share
# one probability. **Likely wrong answer:** They must form a square, because all our examples did.
# Lesson 5 starts from this.
