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
# Where are the blocks of a fractal?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint e47e53791ea9fb6f.
import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import BallDrops, KroneckerRegions

K = [[0.99, 0.5], [0.5, 0.2]]

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A Kronecker matrix is quarters within quarters
#
# The four quarters' totals are in the proportions of the four entries of $K$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.matrices({f"k = {k}": ll.Kronecker(K, k).matrix() for k in (1, 2, 3)})

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> R-MAT: a ball chooses a quarter, k times
#
# It chooses in those proportions. Balls fall until we have the expected number of edges.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.descent([2, 0, 3])

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Is R-MAT exact?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> R-MAT starves the likeliest cells

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
BallDrops(model="kronecker", K=K, k=2, show="rates")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Every cell spells a word
#
# Each quarter on the way down adds a letter. A cell's probability is their product.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
words = {1: [["a", "c"], ["b", "d"]]}
for k in (2, 3):
    side = range(2**k)
    words[k] = [[words[k - 1][i // 2][j // 2] + words[1][i % 2][j % 2] for j in side] for i in side]
figures.tables({f"k = {k}": rows for k, rows in words.items()})


# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> The same letters in any order make one region
#
# Repeats count but order does not: a **multiset**. Regions are our blocks.


# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
def is_aab(word):
    return sorted(word) == sorted("aab")


figures.tables({"The region of aab": words[3]}, highlight=is_aab)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Try it: which region expects the most edges?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
KroneckerRegions(K=K, k=6)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Your turn: paint a region

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
KroneckerRegions(mode="turn")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Each region costs a draw. Are there few?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Count the regions by stars and bars
#
# A star for each of the $k$ letters, and bars between the $n^2$ kinds of letter:
#
# $$aabddd \;\longleftrightarrow\; \star\star \mid \star \mid \; \mid \star\star\star$$
#
# Choose which places hold the stars. (The initiator is $n \times n$.)
#
# $$\text{regions} = \binom{k + n^2 - 1}{k}$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> For large k, regions are far fewer than nodes
#
# The regions grow as a polynomial in $k$, and the nodes as $n^k$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ks = range(1, 21)
counts = {"nodes": [2**k for k in ks], "regions": [ll.count_regions(2, k) for k in ks]}
figures.curves(ks, counts, "k", "number, for a 2 × 2 K", log=True)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> In the multiplication table, a word is an address
#
# It is the times table of $a, b, c, d$, numbered 0 to 3: entry $(0, 1, 0)$ is $aba$. So a region is
# the arrangements of one address.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
slabs = {f"first letter {x}": [[x + y + z for z in "abcd"] for y in "abcd"] for x in "abcd"}
figures.tables(slabs, highlight=is_aab)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> List the regions like an odometer
#
# Name a region by its sorted word. Advance the last symbol that can grow, and copy it into the
# places after it.
#
# $$0112 \to 0113, \qquad 1333 \to 2222$$
#
# That is the next name in **lexicographic** order, the order of a dictionary.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> The plan has three steps
#
# | Step | Does | Lesson |
# |:--|:--|--:|
# | **List** | the regions | 6 |
# | **Hop** | through each one, in the multiplication table | 7 |
# | **Map** | each landing back to the matrix | 8 |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Find the next region

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Count the regions

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("6.4")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Recap: the blocks are regions
#
# | | |
# |:--|:--|
# | **Word** | the letters that a cell multiplies |
# | **Region** | all the arrangements of one multiset |
# | **Count** | stars and bars: few, for large $k$ |
# | **R-MAT** | needs no regions, but is biased |
