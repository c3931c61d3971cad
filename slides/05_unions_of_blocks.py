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
# # 5. Unions of blocks
#
# How can we hop when the cells have different probabilities?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 73f69ac34a2720f9.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops

rng = np.random.default_rng(5)


def show_blocks(title, sizes, Q, words):
    """Shade the matrix of a block model, and write `words[r][s]` once in each block."""
    picture = figures.matrices({title: ll.BlockModel(sizes, Q).matrix()})
    ax, ends = picture.axes[0], np.cumsum(sizes) - 0.5
    for text in list(ax.texts):
        text.remove()
    for end in ends[:-1]:
        ax.axhline(end, color="black")
        ax.axvline(end, color="black")
    middles = ends - np.divide(sizes, 2)
    for r, s in np.ndindex(len(sizes), len(sizes)):
        ax.text(middles[s], middles[r], words[r][s], ha="center", va="center", size=20)
    ax.set_xlabel("to node j", size=16)
    ax.set_ylabel("from node i", size=16)
    picture.set_size_inches(5, 4)
    return picture


# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Remind the class that the gaps of lesson 4 are geometric only while p stays the same.
# **Answer to the question:** we cut the matrix into parts that each have one probability, as the
# next slide shows.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A block is a set of cells with one probability
#
# Cell $(i, j)$ is an edge with probability $P_{ij}$. In a **block model**, the nodes form groups,
# and a table $Q$ has a probability for each ordered pair of groups.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Q = [[0.7, 0.3], [0.1, 0.6]]
show_blocks("P, for groups of 3 and 5", [3, 5], Q, Q)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the four blocks, whose four numbers form Q. Ask for the probability of an
# edge from node 5 to node 1. **Answer:** 0.1, in row 5 and column 1. **Likely wrong answer:** 0.3,
# from swapping the row and the column.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Sample each block, and the union is exact
#
# Block $B$ has $N_B$ cells of probability $p_B$. A graph $G$ has $m_B$ edges in it.
#
# <!-- step -->
#
# Grass-hopping in $B$ gives exactly those edges with probability
#
# $$p_B^{m_B} \, (1 - p_B)^{N_B - m_B}$$
#
# <!-- step -->
#
# Different blocks use different random numbers, so multiply:
#
# $$\Pr[G] = \prod_B p_B^{m_B} \, (1 - p_B)^{N_B - m_B}$$
#
# <!-- step -->
#
# Flipping a coin for each cell gives the same, so the method is **exact**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The first formula is the result of lesson 4. Ask why we may multiply over the blocks.
# **Answer:** They use independent random numbers. **Likely wrong answer:** They share no cell. That
# is needed too, but it does not make them independent.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Hop through one rectangular block
#
# The lists `rows` and `cols` can hold any nodes. `ll.geometric` draws a **gap**, which is the
# distance to the next edge.
#
# ```python
#     position = -1 + ll.geometric(p, rng)
#     while position < len(rows) * len(cols):
#         i, j = divmod(position, len(cols))
#         edges.append((rows[i], cols[j]))
#         position += ll.geometric(p, rng)
# ```
#
# <!-- step -->
#
# We divide by `len(cols)`, because that is the length of one row.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask where position 7 is in a block with 3 rows and 5 columns. **Answer:** It is in row
# 1 and column 2 of the block. **Likely wrong answer:** Row 2 and column 1, from dividing by the
# number of rows.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Count the gaps

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Remind the class that Q has a probability for each ordered pair of groups.
# **Likely wrong answer:** 501, because lesson 4 had only one block. Go back one slide, and ask how
# the loop ends, and how many times we run that code.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Group the nodes of a Chung–Lu model by degree
#
# Node $i$ has expected degree $d_i$, the degrees add up to $S$, and $P_{ij} = d_i d_j / S$.
#
# <!-- step -->
#
# Equal degrees give equal rows. So $t$ different degrees give $t^2$ blocks.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
products = np.outer([3, 2, 1], [3, 2, 1])
words = [[f"{product}/9" for product in row] for row in products]
show_blocks("P, for degrees 3, 2, 2, 1, 1", [1, 2, 2], products / 9, words)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at nodes 1 and 2, which both have degree 2. Here S = 9. Ask for t. **Answer:**
# 3, because the different degrees are 3, 2 and 1. So there are 9 blocks. **Likely wrong answer:**
# 5, which is the number of nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Count the probabilities

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Give the class a minute to list the products of two degrees. **Likely wrong answer:**
# 10, because students see the symmetry and stop there. The next slide shows the one other repeated
# product.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Two blocks can share a probability
#
# The table of products $d_i d_j$ is symmetric, and also $4 \times 1 = 2 \times 2$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
values = [4, 3, 2, 1]
table = {"16 blocks, 9 different products": np.outer(values, values).tolist()}
picture = figures.tables(table, highlight=lambda product: product == 4)
ax = picture.axes[0]
ax.set_xticks(range(4), values)
ax.set_yticks(range(4), values)
ax.set_xlabel("degree of node j", size=16)
ax.set_ylabel("degree of node i", size=16)
picture.set_size_inches(5.5, 4)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the three marked entries. Each probability is a product divided by S. We could
# join blocks that share a probability, but the sampler is exact without that.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Whole-number degrees give few blocks
#
# Hopping takes one **draw** (random number) per edge, and one per block.
#
# <!-- step -->
#
# Suppose that the $t$ different degrees are positive whole numbers:
#
# $$S \ge 1 + 2 + \dots + t$$
#
# <!-- step -->
#
# This sum is $t(t+1)/2$, which is more than $t^2/2$. So
#
# $$t^2 < 2S$$
#
# <!-- step -->
#
# The model expects $S$ edges. That is fewer than two blocks per edge.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** After the last step, ask what happens if the degrees are real numbers that all differ.
# **Answer:** Every block is one cell, so hopping is no faster than coin-flipping.
# **Likely wrong answer:** The bound still holds, but its first line needs whole numbers. This is
# why we now try a method without blocks.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Weighted ball-dropping needs no blocks
#
# A **ball** is a randomly chosen cell. Write each node $i$ on $d_i$ tickets.
#
# $$\text{degrees } 2, 1, 1 \quad \longrightarrow \quad \text{tickets } \boxed{0} \; \boxed{0} \; \boxed{1} \; \boxed{2}$$
#
# <!-- step -->
#
# Pick a ticket for the row, put it back, and pick one for the column:
#
# $$\Pr[\text{the ball lands on } (i, j)] = \frac{d_i}{S} \cdot \frac{d_j}{S} = \frac{P_{ij}}{S}$$
#
# <!-- step -->
#
# So the balls land in proportion to the probabilities.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the four tickets. Ask for the chance that one ball lands on cell (0, 0).
# **Answer:** 1/4, because each of the two tickets shows 0 with probability 1/2.
# **Likely wrong answer:** 1/9, because there are nine cells.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Drop balls until there are S edges
#
# ```python
# def drop_chung_lu(degrees):
#     tickets = [node for node, d in enumerate(degrees) for _ in range(d)]
#     edges = set()
#     while len(edges) < sum(degrees):
#         i, j = rng.integers(len(tickets), size=2)
#         edges.add((tickets[i], tickets[j]))
#     return edges
# ```
#
# A ball that lands on an existing edge is a **duplicate**. It adds nothing, so we drop another
# ball.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the set, which ignores duplicates, and at the loop's condition. Say that this
# method is widely used. Do not say yet whether it is exact, because the vote comes next.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> How often is cell (0, 0) an edge?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let neighbours discuss before the vote. **Likely wrong answer:** Always, because
# students believe that balls in the right proportions give the right edge probabilities. Ask what
# forces a ball into a cell of probability 1. Nothing does.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> The likely cell is an edge too rarely
#
# A cell's **rate** is the share of the samples in which it is an edge.
#
# <!-- step -->
#
# Likely cells get more duplicates. Their replacements often land elsewhere.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
graphs = [ll.ball_drop_chung_lu([2, 1, 1], rng) for _ in range(20_000)]
rates = np.mean([ll.to_adjacency(graph, 3) for graph in graphs], axis=0)
picture = figures.matrices(
    {"P, for degrees 2, 1, 1": ll.ChungLu([2, 1, 1]).matrix(), "Observed rates": rates}
)
for ax in picture.axes:
    ax.plot([-0.47, 0.47, 0.47, -0.47, -0.47], [-0.47, -0.47, 0.47, 0.47, -0.47], "C1", lw=4)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the marked cell, whose long-run rate is 0.7641 and not 1. Then point at the
# bottom right cell, with 0.2944 for 0.25. Ask whether all the rates could be too low. **Answer:**
# No. They add up to 4, as the probabilities do. **Likely wrong answer:** Yes, because duplicates
# are wasted. But each duplicate is replaced.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> When is the error small?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("5.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Take the vote, and ask one student for a reason. **Likely wrong answer:** When we take
# many samples, because more samples reduce random error. Say that the previous slide already used
# 20,000 samples.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> More samples do not remove a bias
#
# A **bias** is an error that more samples do not reduce. The next slide looks for a bias with three
# pictures.
#
# | | |
# |:--|:--|
# | **True probabilities** | This is the matrix $P$. |
# | **Observed rates** | These come from many sampled graphs. |
# | **Observed against true** | Each dot is one cell. A dot outside the grey band shows a bias. |
#
# That slide calls weighted ball-dropping the **classic** method.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Explain that the grey band shows how far a rate can be from its probability by chance
# alone. The band becomes narrower with more samples, but a bias stays the same.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Try it: is the method exact with equal degrees?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="chung-lu", degrees=[3, 2, 2, 1, 1], show="rates")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the orange dot, which is cell (0, 0). Then make eight degrees of 2 (on the web
# page, choose *equal degrees*), and ask the title's question. **Answer:** No, although the rates
# are now right. The next slide shows why. **Likely wrong answer:** Yes, because every dot is inside
# the band.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> No: the number of edges never varies
#
# With eight degrees of 2, the rates are right. But every sample has 16 edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
equal = [2] * 8
edges = {
    "The model": [len(ll.grass_hop_er(8, 2 * 2 / 16, rng)) for _ in range(3000)],
    "Weighted ball-dropping": [len(ll.ball_drop_chung_lu(equal, rng)) for _ in range(500)],
}
picture = figures.histograms(edges, "number of edges")
picture.axes[0].set_ylabel("share of the samples")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the single bar on the right. Ask whether its cells are independent.
# **Answer:** No. If we see 63 of the 64 cells, we know the last one. **Likely wrong answer:** Yes,
# because the balls are independent. But the rule for stopping depends on all of them.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> First repair: give each block a quota
#
# A block's **quota** $m_B$ is its number of edges. Draw it first, as the number of heads in $N_B$
# coin flips:
#
# $$m_B \sim \text{Binomial}(N_B, \, p_B)$$
#
# <!-- step -->
#
# Drop balls uniformly on block $B$ until $m_B$ cells are hit. Replace each duplicate
# **inside the same block**.
#
# <!-- step -->
#
# Each block is sampled exactly, so the union is exact. But this needs blocks.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** This is the method of lesson 3, once for each block. Ask for the quota of a block with
# probability 1. **Answer:** It is always the number of its cells, so every cell is hit.
# **Likely wrong answer:** It varies, because it is random. But all these coins give heads.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> Second repair, step 1: a Poisson number of balls
#
# Use the tickets again, but do not replace duplicates.
#
# <!-- step -->
#
# Give the total number of balls a **Poisson distribution**. With mean $\lambda$, that is
#
# $$\Pr[k \text{ balls}] = e^{-\lambda} \, \frac{\lambda^k}{k!}$$
#
# <!-- step -->
#
# Then each cell also gets a Poisson number of balls, with its own mean $\lambda_{ij}$. These
# numbers are **independent**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Say that a count of many rare, independent events has this distribution. The primer
# proves the last step. Ask whether a fixed total would also give independent cells. **Answer:** No.
# Each ball in one cell leaves one fewer for the others. **Likely wrong answer:** Yes, because each
# ball is independent of the other balls.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>20</small> Step 2: find the chance that a cell is hit
#
# The cell gets $k = 0$ balls with probability $e^{-\lambda_{ij}}$.
#
# <!-- step -->
#
# So it is hit with probability $1 - e^{-\lambda_{ij}}$, which is less than $\lambda_{ij}$.
#
# <!-- step -->

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
mean = np.linspace(0, 1, 100)
hit = {"if there were no duplicates": mean, "with duplicates": 1 - np.exp(-mean)}
label = r"mean number of balls in the cell, $\lambda_{ij}$"
picture = figures.curves(mean, hit, label, "chance of a hit")
picture.axes[0].set_xticks([0, 0.25, 0.5, 0.75, 1])
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Before the picture, ask for the chance of a hit when a cell gets one ball on average.
# **Answer:** About 0.63, at the right end of the dashed curve. **Likely wrong answer:** 1, but the
# cell sometimes gets two balls and sometimes none.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>21</small> How many balls does a cell need?
#
# The chance of a hit must be the cell's probability:
#
# $$1 - e^{-\lambda_{ij}} = P_{ij}$$
#
# <!-- step -->
#
# Solve for the mean number of balls:
#
# $$\lambda_{ij} = \ln \frac{1}{1 - P_{ij}}$$
#
# <!-- step -->
#
# For $P_{ij} = 1/2$, this is $1.39 \, P_{ij}$. Smaller probabilities need smaller multiples.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The multiple is the coupon collector's number of balls per edge, from lesson 3. Ask
# how many balls a cell of probability 1 needs. **Answer:** No finite mean is enough, so the next
# slide treats likely cells separately. **Likely wrong answer:** One ball, but a Poisson count can
# always be 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>22</small> Step 3: drop too many balls, and discard some
#
# Drop $1.39 \, S$ balls on average. Then cell $(i, j)$ gets $1.39 \, P_{ij}$ on average.
#
# <!-- step -->
#
# If $P_{ij} \le 1/2$, that is at least the $\lambda_{ij}$ that it needs. So keep only some:
#
# $$\Pr[\text{keep a ball}] = \frac{\lambda_{ij}}{1.39 \, P_{ij}}$$
#
# This is **thinning**.
#
# <!-- step -->
#
# If $P_{ij} > 1/2$, discard the cell's balls, and flip a coin for it instead.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Ask how many cells can need a coin. **Answer:** Fewer than 2S, because each has a
# probability above 1/2, and all the probabilities add up to S. **Likely wrong answer:** Half of all
# the cells, which confuses the probability with the share of the cells.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>23</small> With thinning, every dot is inside the band

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="chung-lu", degrees=[3, 2, 2, 1, 1], show="rates", method="exact")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The widget calls thinning the *exact* method. Point at cell (0, 0), whose rate is
# now 1. Ask whether this picture proves that the method is exact. **Answer:** No. It shows only the
# rates, and independence comes from step 1. **Likely wrong answer:** Yes, but equal degrees also
# gave the right rates with the classic method.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>24</small> Recap: three exact methods, and a biased one
#
# | Method | Result | It needs |
# |:--|:--|:--|
# | **Grass-hopping** | exact | blocks |
# | **Weighted ball-dropping** | biased | tickets |
# | **Quotas** | exact | blocks |
# | **Thinning** | exact | tickets |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Ask which method suits a million degrees that all differ. **Answer:** Thinning, because
# it is exact and needs no blocks. **Likely wrong answer:** Grass-hopping, because it has no
# duplicates. But here every cell would be a block.
