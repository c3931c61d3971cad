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
# # 8. Z-order
#
# Which cell does a word name?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 77ea63e93828e78b.
import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import ZOrder

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A Morton order finishes one quarter at a time
#
# We use the last of these. A cell's place in it is its **Morton code**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
figures.four_orders(base=2, k=2)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A Morton code interleaves column and row
#
# The first digits say "left or right" and "top or bottom". The next digits choose a quarter of that
# quarter.
#
# $$\text{column } 2 = \mathbf{10}_2, \qquad \text{row } 1 = 01_2$$
#
# $$\text{code} = \mathbf{1}\,0\,\mathbf{0}\,1_2 = 9$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Your turn: carry the path on

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ZOrder(mode="turn")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Decode a Morton code

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The table in order is the matrix in Morton order

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ZOrder(order="column-morton", base=2, k=2)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> A letter is two digits: its column, then its row
#
# Number the entries of the $n \times n$ initiator down its columns.
#
# $$K = \begin{bmatrix} a & c \\ b & d \end{bmatrix} \quad\longrightarrow\quad \begin{bmatrix} 0 & 2 \\ 1 & 3 \end{bmatrix} = \begin{bmatrix} \mathbf{0}0 & \mathbf{1}0 \\ \mathbf{0}1 & \mathbf{1}1 \end{bmatrix}$$
#
# So the letter in column $x$ and row $y$ is $r = nx + y$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Theorem: a word is the Morton code of its cell
#
# Read a word of $k$ letters as a number $I$ in base $n^2$. The cell with Morton code $I$ holds the
# product of those letters.
#
# $$bd = (1, 3) \;\longrightarrow\; \mathbf{0}1\,\mathbf{1}1 \;\longrightarrow\; \text{column } \mathbf{01}, \text{ row } 11$$
#
# We prove it by induction on $k$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Base case: one letter is where its digits say
#
# For $k = 1$ the matrix is $K$, and the code is a single letter.
#
# $$r = nx + y \;\xrightarrow{\;\text{decode}\;}\; \text{column } x, \text{ row } y$$
#
# That is where the letter $r$ stands in $K$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> The step, by zooming: a cell becomes a copy of K
#
# A word is at $(R, C)$. Append $r = nx + y$, and it is at $(nR + y, \; nC + x)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
one = [["a", "c"], ["b", "d"]]
two = [[one[i // 2][j // 2] + one[i % 2][j % 2] for j in range(4)] for i in range(4)]
figures.tables({"k = 1": one, "k = 2": two}, highlight=lambda word: word[0] == "b")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> The step, by decoding: the same cell
#
# The word's code $I$ decodes to $(R, C)$. Appending $r$ appends the digits $x$ and $y$.
#
# $$n^2 I + r = n^2 I + nx + y$$
#
# Decoding gives the digit $x$ to the column, and the digit $y$ to the row:
#
# $$(nR + y, \; nC + x) \qquad \blacksquare$$

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> So one shuffle turns the table into the matrix
#
# Column $I$ marks the matrix's place for entry $I$ of the table, whatever $K$ is.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
shuffles = {k: ll.morton_permutation(2, k) for k in (2, 3)}
figures.matrices(
    {
        f"k = {k}": [[image == row for image in images] for row in range(4**k)]
        for k, images in shuffles.items()
    }
)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> From a word to its cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.2")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> What can a shuffle of digits do?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.3")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Recap: a word is a Morton code
#
# | | |
# |:--|:--|
# | **Morton code** | the column and the row, interleaved |
# | **Letter** | a column digit and a row digit |
# | **Decoding** | $k$ steps, with no matrix |
