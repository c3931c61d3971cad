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
# How do we sample a Kronecker graph without building its matrix?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 0cf58f4f01b89fb2.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import EdgeJourney, Race

rng = np.random.default_rng(9)
K = [[0.9, 0.7], [0.4, 0.2]]
model = ll.Kronecker(K, 3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that this lesson needs no new method. We join four steps that the class already
# knows, prove that the result is exact, test it, and count its work.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Reminder: a word gives a cell's probability
#
# The **initiator** $K$ is an $n \times n$ matrix. Its entries are the **letters**.
#
# $$K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}
# = \begin{bmatrix} 0.9 & 0.7 \\ 0.4 & 0.2 \end{bmatrix}$$
#
# <!-- step -->
#
# The Kronecker matrix has $n^k$ rows. Each cell holds a **word** of $k$ letters. Their product $p$
# is the probability of an edge.
#
# $$k = 3: \qquad bca = 0.4 \cdot 0.7 \cdot 0.9 = 0.252$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Every example in this deck uses this initiator. Ask how many cells the matrix has for
# $k = 3$. **Answer:** 64, one for each word. **Likely wrong answer:** 8, because that is the number
# of rows, and so of nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Reminder: regions and ranks
#
# Words with the same letters have the same probability. Their cells form a **region**, which is a
# block that we can hop through.
#
# A word's **rank** is its place in its region, in dictionary order.
#
# | rank | 0 | 1 | 2 | 3 | 4 | 5 |
# |:--|:-:|:-:|:-:|:-:|:-:|:-:|
# | word | $abc$ | $acb$ | $bac$ | $bca$ | $cab$ | $cba$ |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the six words of the region $abc$, which all have probability 0.252. Ask how
# many cells the region $aab$ has. **Answer:** three: $aab$, $aba$ and $baa$. **Likely wrong
# answer:** six, because students count the two copies of $a$ as different letters.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Four steps lead from the initiator to an edge
#
# | Step | From | To |
# |:--|:--|:--|
# | **List** | the initiator and $k$ | each region |
# | **Hop** | a region | the ranks of its edges |
# | **Unrank** | a rank | a word |
# | **Decode** | a word | its cell: a row and a column |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point out that each step starts from the result of the step above it. Ask which steps
# use random numbers. **Answer:** only the hop. **Likely wrong answer:** unranking too, because its
# words look random. But the same rank in a region always gives the same word.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> An example: one edge of the region abc
#
# **Hop** from rank −1. We draw a random gap. A gap of 4 lands on rank 3.
#
# <!-- step -->
#
# **Unrank.** The word of rank 3 is $bca$.
#
# <!-- step -->
#
# **Decode.** Write each letter as its column (underlined) and its row in $K$. This is the cell's
# **Morton code**.
#
# $$bca \quad\longrightarrow\quad
# \underline{\mathbf{0}}1\;\underline{\mathbf{1}}0\;\underline{\mathbf{0}}0$$
#
# <!-- step -->
#
# Separate the row's binary digits from the column's.
#
# $$\text{row } 100_2 = 4, \qquad \text{column } \underline{\mathbf{010}}_2 = 2$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** A gap is one geometric draw, with this region's probability. Before the last step, ask
# for the cell. **Answer:** (4, 2), so the edge goes from node 4 to node 2. **Likely wrong answer:**
# (2, 4), because the column's digit comes first in each letter.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Follow each edge from its region to its cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
EdgeJourney(K=K, k=3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The widget opens on our example. Its lines *Morton* and *Cell* are the two parts of
# decoding, and the orange cells are the region. Step forward twice: a gap of 1 lands on rank 4. Ask
# for the word and the cell. **Answer:** $cab$, in cell (1, 4). **Likely wrong answer:** $bca$,
# because students count ranks from 1. Then press play.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> The program does the same four steps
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
# `v` lists the letters of $K$, column by column.
#
# `size` is the number of cells in the region.
#
# `landings` yields the ranks on which the hops land.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the four comments in turn. A `symbol` is the number of a letter, and `ll` is
# the course's library. Ask how often the last line runs. **Answer:** once for each edge. **Likely
# wrong answer:** once for each cell, because two nested loops usually visit a whole matrix.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> What if we list K by rows?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is the same model, because the list holds the same four
# numbers. Write $K$ on the board and list it both ways: $b$ and $c$ change places. So the
# probability of the edge from node 0 to node 1 is exchanged with that of the edge from node 1 to
# node 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> The sampler is exact
#
# **Exact** means the same distribution as one independent coin for each cell.
#
# <!-- step -->
#
# Unranking and decoding are one to one, so each cell is in one region, at one rank, with the right
# $p$.
#
# $$(\text{region}, \text{rank}) \;\longleftrightarrow\; \text{word}
# \;\longleftrightarrow\; \text{cell}$$
#
# <!-- step -->
#
# Inside a region, hopping is the same as flipping independent coins.
#
# <!-- step -->
#
# Different regions use independent draws. $\blacksquare$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Show the two arrows, and ask whether the proof is now complete. **Answer:** no, we must
# also show that the cells are independent, and the last two steps do that. **Likely wrong answer:**
# yes, because each cell has the right probability. Remind the class that one coin for a whole
# region would also give that.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Test 1: R-MAT picks likely cells too rarely
#
# A cell's **rate** is the share of 2,000 samples in which it is an edge.
#
# **R-MAT** drops balls until it has a fixed number of edges, here 10.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
samples = {
    "Grass-hopping": [ll.grass_hop_kron(K, 3, rng) for _ in range(2000)],
    "R-MAT": [ll.ball_drop_kron(K, 3, rng) for _ in range(2000)],
}
rates = {
    name: np.mean([ll.to_adjacency(g, 8) for g in graphs], axis=0).ravel()
    for name, graphs in samples.items()
}
picture = figures.curves(model.matrix().ravel(), rates, "the cell's probability", "the cell's rate")
ax = picture.axes[0]
for line, marker, rate in zip(ax.lines, "o^", rates.values(), strict=True):
    line.set(linestyle="", marker=marker, markersize=8)
    ax.text(0.75, rate[0], f"{rate[0]:.2f}", size=16, va="center", color=line.get_color())
ax.plot([0, 0.73], [0, 0.73], color="grey", zorder=0, label="rate = probability")
ax.text(0.73, 0.81, "top left cell: p = 0.73", size=15, ha="center")
ax.set(xlim=(0, 0.9), ylim=(0, 0.9))
ax.legend(loc="upper left", fontsize=15, frameon=False)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** A proof does not find bugs in a program, so we also test. Each mark is one cell, and an
# exact sampler stays near the line. Point at the top left cell of the matrix, on the right of the
# plot: its rate is 0.73 with grass-hopping, and 0.58 with R-MAT (0.56 in the long run). R-MAT
# rounds the expected number of edges, 10.65, down to 10. Ask whether that explains the low rate.
# **Answer:** no, with 11 edges instead of 10 the long-run rate is still only 0.60. **Likely wrong
# answer:** yes, because R-MAT has too few edges.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Test 2: the number of edges should vary
#
# Grass-hopping matches the exact distribution. R-MAT always has 10 edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
chances = [1.0]
for p in model.matrix().flat:
    chances = np.convolve(chances, [1 - p, p])
counts = {name: [len(g) for g in graphs] for name, graphs in samples.items()}
picture = figures.histograms(counts, "edges in a sample", dict(enumerate(chances[:23])))
for ax in picture.axes:
    ax.set_ylabel("share of the samples", size=15)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point out that the orange curve is the same in both plots, and that only the vertical
# scale differs. Ask why we need this test as well as the rates. **Answer:** it can show that cells
# are dependent, even when every rate is right. **Likely wrong answer:** to check the mean, but that
# is only the sum of the rates.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> How fast does the number of draws grow?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The likeliest wrong option is 4 times as many, because students think of the size of
# the matrix. Ask what one hop finds. **Answer:** an edge, or the end of a region. Then remind them
# that the expected number of edges is the sum of the entries of $K$, to the power $k$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> The work depends on the regions and the edges
#
# Each region needs one draw to leave it, and about $k$ operations to list it.
#
# <!-- step -->
#
# Each edge needs one draw, and about $k$ operations to unrank and decode it.
#
# <!-- step -->
#
# So, for a fixed initiator, the work is at most a constant times
#
# $$k \cdot (\text{regions} + \text{edges}), \qquad \text{regions} = \binom{k + n^2 - 1}{k}.$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** In big-O notation this is $O(k \cdot (\text{regions} + \text{edges}))$, where an
# operation on an integer counts as one step. The number of regions comes from lesson 6. Ask for the
# expected number of draws in our example, with $k = 3$. **Answer:** 20 regions plus 10.65 edges, so
# about 31. **Likely wrong answer:** about 11, because students forget the hop that leaves each
# region.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> For large k, hopping needs far fewer draws
#
# Coin-flipping needs $4^k$ draws. Grass-hopping needs about $2.2^k$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ks = range(1, 31)
draws = {
    "coin-flipping": [4.0**k for k in ks],
    "grass-hopping": [ll.Kronecker(K, k).expected_edges + ll.count_regions(2, k) for k in ks],
}
figures.curves(ks, draws, "k, the number of letters in a word", "expected draws", log=True)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the vertical axis, which is logarithmic. Ask how many times as many draws
# coin-flipping needs at $k = 20$. **Answer:** about 156,000 times as many. **Likely wrong answer:**
# about twice as many, because one line is about twice as high as the other.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> At k = 5, coins need about 10 times the draws

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(model="kronecker", K=K, k=5)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Go back to the start and press play. The widget's blocks are our regions. Its
# ball-dropping is the exact version, with a quota for each region, and is not R-MAT. Ask why
# grass-hopping makes more draws than it finds edges. **Answer:** one hop leaves each of the 56
# regions. **Likely wrong answer:** duplicates, but a hop always moves forward.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> When is this sampler slow?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("9.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is $k = 30$, because that matrix has the most cells. Go
# back to slide 13, and let the class put both sizes into the formula for the regions. The 5 × 5
# initiator gives 10,518,300 regions for only 390,625 nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> The hop is much older than this sampler
#
# | Year | Who | What |
# |:--|:--|:--|
# | 1962 | Fan, Muller and Rezucha | hops, to sample from a list |
# | 2005 | Batagelj and Brandes | hops for Erdős–Rényi graphs |
# | 2011 | Miller and Hagberg | hops for Chung–Lu graphs |
# | 2013 | Moreno and colleagues | regions in Kronecker matrices |
# | 2019 | Ramani, Eikmeier and Gleich | unranking and Morton codes |

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the first two rows, which are more than forty years apart. The hop has had
# several names: leap-frogging, the geometric method and waiting times. The last row is the paper
# that this course follows.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Recap: list, hop, unrank, decode
#
# | | |
# |:--|:--|
# | **The sampler** | is exact, like one independent coin for each cell |
# | **Its draws** | one for each edge, and one for each region |
# | **Its tests** | the rate of each cell, and the number of edges |
# | **A new model** | first look for its blocks of equal probability |

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the last row. The paper ends with a conjecture: grass-hopping works for any
# model that has few parameters, and whose probabilities are quick to compute. Lesson 11 tries this
# on four more models.
