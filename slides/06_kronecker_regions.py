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
# # 6. Kronecker regions
#
# Where are the blocks of a Kronecker matrix?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 07928c8a5504561c.
import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops, KroneckerRegions

K = [[0.99, 0.5], [0.5, 0.2]]
words = {1: [["a", "c"], ["b", "d"]]}
for k in range(2, 7):
    side = range(2**k)
    words[k] = [[words[k - 1][i // 2][j // 2] + words[1][i % 2][j % 2] for j in side] for i in side]


def uses(letters):
    return lambda word: sorted(word) == sorted(letters)


def labelled(picture, across="column", down="row"):
    for ax in picture.axes:
        ax.set_xlabel(across, fontsize=15)
    picture.axes[0].set_ylabel(down, fontsize=15)
    return picture


# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Recall lesson 5: a block is a set of cells with one probability, and we can hop through
# each block. Today we look for blocks in a matrix that seems to have none. **Answer**, for later:
# they are scattered sets of cells, called regions.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A Kronecker matrix contains copies of itself
#
# The **initiator** $K$ holds the edge probabilities for $k = 1$. For the next $k$, each quarter is
# the previous matrix times an entry of $K$: a **fractal**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.matrices({f"k = {k}": ll.Kronecker(K, k).matrix() for k in (1, 2, 3)})
for number in picture.axes[2].texts:
    number.set_visible(False)
labelled(picture)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** A darker cell is a likelier edge. Point at the bottom right quarter for k = 2: it is K
# times 0.2. Ask how the totals of the four quarters compare. **Answer:** they are in the
# proportions of the four entries of K. **Likely wrong answer:** they are equal, because the
# quarters have the same size.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> R-MAT: a ball chooses a quarter, k times
#
# The chances are proportional to the entries of $K$. We discard duplicates, and stop at the
# expected number of edges, rounded down.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
labelled(figures.descent([2, 0, 3]))

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** R-MAT stands for "recursive matrix". Follow one ball through the three steps, to row 5
# and column 1. A duplicate is a ball in a cell that is already an edge. Ask for the chance of the
# top left quarter. **Answer:** 0.99 / 2.19 = 0.45. **Likely wrong answer:** 0.99, because that is
# its entry of K. But the four chances must add up to 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> How often does R-MAT pick cell (0, 0)?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The likeliest wrong option is 0.97, because each ball does land in the right
# proportions. Ask what a second ball in cell (0, 0) adds. **Answer:** it adds nothing. The model
# expects 10.5 edges, so rounding down explains only a small part of the difference. The next test
# has no rounding at all.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Test R-MAT where nothing is rounded
#
# With $k = 2$, this initiator expects exactly 4 edges:
#
# $$K = \begin{bmatrix} 0.9 & 0.5 \\ 0.5 & 0.1 \end{bmatrix}, \qquad (0.9 + 0.5 + 0.5 + 0.1)^2 = 4$$
#
# <!-- step -->
#
# A cell's **rate** is the share of the samples in which it is an edge. With an exact sampler, each
# rate approaches the cell's probability.
#
# <!-- step -->
#
# The next slide calls R-MAT the *classic* method.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The expected number of edges is the sum of K, raised to the power k. We change K so
# that this is a whole number. Any difference between rates and probabilities then comes from the
# method itself.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> R-MAT picks the likeliest cell too rarely

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="kronecker", K=[[0.9, 0.5], [0.5, 0.1]], k=2, show="rates")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the top left cell of both matrices, and then at its dot below the grey band.
# Ask whether more samples would move that dot into the band. **Answer:** no, the band only gets
# narrower. **Likely wrong answer:** yes, because more samples reduce random error. In JupyterLab,
# set *method* to *exact*: the dot moves into the band.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Duplicates make R-MAT biased
#
# | Cell | True probability | R-MAT's long-run rate |
# |:--|--:|--:|
# | (0, 0), likely | 0.810 | 0.658 |
# | (1, 3), unlikely | 0.050 | 0.060 |
#
# <!-- step -->
#
# Likely cells get most of the duplicates. The ball that replaces a duplicate often lands in an
# unlikely cell.
#
# <!-- step -->
#
# To be exact, we need **blocks**: sets of cells with one probability.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** These rates are calculated, so they differ a little from the samples on the last
# slide. Ask whether all the rates could be too low. **Answer:** no. The rates add up to 4, and so
# do the probabilities. **Likely wrong answer:** yes, because the widget marks only the cell whose
# rate is too low.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Every cell has a word
#
# Name the entries of $K$ as $a, b, c, d$. Each choice of a quarter adds a letter to a cell's
# **word**. Multiply the letters to get the cell's probability.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
labelled(figures.tables({f"k = {k}": words[k] for k in (1, 2)}))

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The letters go down the columns, so b is below a. Point at row 2, column 1: the bottom
# left quarter gives b, and the top right cell inside it gives c. Ask which other cell must have the
# same probability, whatever K is. **Answer:** cb, in row 1, column 2. **Likely wrong answer:**
# none, because all the words are different.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> The same letters in any order make one region
#
# A **multiset** is a collection in which repeats count but order does not. The cells whose words
# have the same multiset form a **region**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
labelled(figures.tables({"k = 3: the region of aab": words[3]}, highlight=uses("aab")))

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at aab, aba and baa. The order of the factors does not change a product, so these
# cells have one probability. Ask whether abb is in this region. **Answer:** no, it has a second b.
# **Likely wrong answer:** yes, because it has the same set of letters.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Point at a cell to see its region

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
KroneckerRegions(K=K, k=3)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at aaa, then at aab, and then at abc. Ask why their regions have 1, 3 and 6
# cells. **Answer:** their letters have that many different orders. **Likely wrong answer:** the
# size depends on the probability, because both are in the list. Point at *expected edges*: it is
# the size of the region times its probability.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Your turn: paint a region

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
KroneckerRegions(mode="turn")

# %% [markdown] slideshow={"slide_type": "notes"}
# **3 min.** Let the class list the orders of the letters, and then call out the quarters for each
# word. *Show me* gives the **answer**. For example, the region acc has the cells (0, 3), (0, 5) and
# (0, 6). **Likely wrong answer:** row and column are swapped, because students expect b to be to
# the right of a.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Can we hop through scattered cells?
#
# <!-- step -->
#
# Yes. The grasshopper needs only the number of cells, and a way to find the cell at each position.
# So **regions are our blocks**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
labelled(figures.tables({"k = 6: the 180 cells of aabbcd": words[6]}, highlight=uses("aabbcd")))

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Before you press the key, ask what grass-hopping must know about a block. **Answer:**
# its number of cells, and a way to find the cell at each position. All the cells must also have one
# probability. **Likely wrong answer:** its width and height, because students believe that a block
# must be a rectangle.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Which region expects the most edges?
#
# Here $k = 6$, with $a = 0.99$, $b = c = 0.5$ and $d = 0.2$.
#
# | Region | Cells | Probability |
# |:--|--:|--:|
# | $aaaaaa$ | 1 | 0.9415 |
# | $aaabbc$ | 60 | 0.1213 |
# | $aabbcd$ | 180 | 0.0245 |
#
# <!-- step -->
#
# Multiply cells by probability: 0.94, **7.28** and 4.41. No region expects more edges than
# $aaabbc$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Take a vote on the three rows. **Answer:** aaabbc. Among all 84 regions, aaabcc also
# expects 7.28 edges, and aaaabc is next with 7.20. **Likely wrong answer:** aaaaaa, because it has
# the highest probability. But one cell gives at most one edge.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> How many regions are there?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Say why it matters: each region needs at least one draw, even if it has no edge. The
# likeliest wrong option is a million, because it is the number of nodes. Ask what you must be told
# to know a region. **Answer:** only how many times each of the four letters occurs.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Write a multiset as stars and bars
#
# Write a star for each letter. Three bars separate the $a$'s, $b$'s, $c$'s and $d$'s.
#
# $$aabddd \;\longleftrightarrow\; \star\,\star \mid \star \mid \; \mid \star\star\star$$
#
# <!-- step -->
#
# Which multiset is this?
#
# $$\mid \star\star\star \mid \star\,\star \mid \star$$
#
# <!-- step -->
#
# It is $bbbccd$. Each string of stars and bars gives exactly one multiset.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the two bars with nothing between them: that word has no c. Let the class read
# the second string. **Answer:** bbbccd. **Likely wrong answer:** aaabbc, because students miss the
# empty group before the first bar.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Count the strings of stars and bars
#
# An $n \times n$ initiator has $n^2$ letters. So a string has $k$ stars and $n^2 - 1$ bars.
#
# <!-- step -->
#
# Choose which $k$ of its places hold the stars:
#
# $$\text{regions} = \binom{k + n^2 - 1}{k}$$
#
# <!-- step -->
#
# For $n = 2$ and $k = 20$:
#
# $$\binom{23}{20} = 1{,}771$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Say that n is now the number of rows of the initiator, and not the number of nodes. Ask
# how many bars four letters need. **Answer:** three. **Likely wrong answer:** four, because there
# are four groups. But a bar stands only between two groups.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Count the regions of a larger initiator

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is 36, because 9 choose 2 is the familiar way to choose two
# letters. It leaves out the words that repeat a letter. Write aa as stars and bars on the board:
# two stars, and then eight bars.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> For large k, regions are far fewer than nodes
#
# Each region needs at least one draw, so we want few regions. Their number is a polynomial in $k$,
# but the number of nodes is $n^k$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ks = range(1, 21)
counts = {"nodes": [2**k for k in ks], "regions": [ll.count_regions(2, k) for k in ks]}
figures.curves(ks, counts, "k, the length of a word", "number, for n = 2 (log scale)", log=True)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the crossing: at k = 7 there are 120 regions and 128 nodes. Ask whether
# regions are always fewer than nodes. **Answer:** no, only for large k. A 5 × 5 initiator with k =
# 8 has 390,625 nodes and 10,518,300 regions. **Likely wrong answer:** yes, because a polynomial
# grows more slowly.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> In the multiplication table, a word is an index
#
# The **multiplication table** lists every product of $k$ letters. Number $a, b, c, d$ with the
# **symbols** 0, 1, 2, 3. Then $aba$ is at index $(0, 1, 0)$.
#
# <!-- step -->
#
# The region of $aab$ is at $(0, 0, 1)$, $(0, 1, 0)$ and $(1, 0, 0)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
layers = {
    f"first symbol {symbol}": [[x + y + z for z in "abcd"] for y in "abcd"]
    for symbol, x in enumerate("abcd")
}
labelled(figures.tables(layers, highlight=uses("aab")), "third symbol", "second symbol")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** For k = 3 the table is a cube, shown here as four layers. It holds the same 64 words as
# the matrix, in different places. Ask for the index of cab. **Answer:** (2, 0, 1). **Likely wrong
# answer:** (3, 1, 2), because students count from 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>20</small> The plan has three steps
#
# | Step | What we do | Lesson |
# |:--|:--|--:|
# | **List** | Go through the regions, one at a time. | 6 |
# | **Hop** | Hop through each region, in the multiplication table. | 7 |
# | **Map** | Find the row and column of each landing. | 8 |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Read the three rows. We hop in the table because a region is easy to describe there: it
# is all the orders of one index. Only the first step remains for today.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>21</small> List the regions in dictionary order
#
# Name each region by its sorted symbols, which run from 0 to 3.
#
# <!-- step -->
#
# To get the next name, add 1 to the last symbol that is below 3:
#
# $$0\,1\,1\,\mathbf{2} \;\to\; 0\,1\,1\,\mathbf{3}$$
#
# <!-- step -->
#
# Copy the new symbol into all later places, so that the name stays sorted:
#
# $$\mathbf{1}\,3\,3\,3 \;\to\; \mathbf{2}\,2\,2\,2$$
#
# <!-- step -->
#
# Dictionary order is also called **lexicographic order**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Before the second example, ask what follows 1333. **Answer:** 2222. **Likely wrong
# answer:** 2000, because ordinary counting sets the later places to 0. But that word belongs to the
# region 0002, which came earlier. The list starts at 0000 and ends at 3333.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>22</small> Find the next region

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is (0, 3, 0, 0), because it comes next in ordinary
# counting. Ask the class to sort it, and to say whether that name came earlier. **Answer:** it is
# (0, 0, 0, 3), which did.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>23</small> Recap: the blocks are regions
#
# | Term | What to remember |
# |:--|:--|
# | **R-MAT** | It needs no blocks, but it is biased. |
# | **Word** | Its letters multiply to give a cell's probability. |
# | **Region** | Its cells have the same letters, in any order. |
# | **Stars and bars** | They show that regions are few, for large $k$. |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Ask what we still need before we can hop through a region. **Answer:** its number of
# cells, and the cell at each position. Lessons 7 and 8 give these. **Likely wrong answer:** its
# probability, but that is just the product of its letters.
