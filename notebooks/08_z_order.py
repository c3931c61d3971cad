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

# %% [markdown]
# # 8. Z-order
#
# We can hop through the multiplication table, but an edge needs a row and a column of the Kronecker
# matrix. Press play. The table on the right is read like a page of text, while the same words light
# up in the matrix. What shape does that path make? Point at a cell and watch its digits. Then try
# $k = 3$, base 3, and the other orders.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import numpy as np

import lesson_lib as ll
from grasshop import Drill, Quiz, figures, task
from grasshop.widgets import ZOrder, show_source

ZOrder(order="column-morton", base=2, k=2)

# %% [markdown]
# **Goals** (about 50 minutes). By the end you can
#
# - encode and decode Morton codes, in any base;
# - prove that they carry the multiplication table onto the Kronecker matrix;
# - see Morton order and the transpose as two members of one family of permutations.

# %% [markdown]
# ## Four ways through a matrix
#
# To keep a matrix in a list, we must choose an order for its cells. *Row-major* order reads it like
# a page, and *column-major* order reads it down the columns. The **Morton orders** are recursive:
# they finish one quarter of the matrix before they enter the next, and treat each quarter in the
# same way.

# %%
figures.four_orders(base=2, k=2)

# %% [markdown]
# The row Morton order draws a Z made of Zs, which gives **Z-order** its name. Cells that are close
# in the list tend to be close in the matrix, in both directions, and so these orders are used in
# graphics, databases and matrix software. We need the mirror image, the *column* Morton order. A
# cell's place in it is its **Morton code**.

# %% [markdown]
# ## Interleaving digits
#
# Write the row and the column in binary. The first digit of the column says "left half or right
# half", and the first digit of the row says "top or bottom". Together they number the four quarters
# 0, 1, 2, 3, down the columns. The second digits choose a quarter of that quarter, and so on. So
# the Morton code is the two numbers' digits **interleaved**, or taken in turn, with the column's
# first. (A small 2 marks a number in base 2.)
#
# $$\text{column } 2 = \mathbf{10}_2, \quad \text{row } 1 = 01_2
# \quad \longrightarrow \quad \mathbf{1}\,0\,\mathbf{0}\,1_2 = 9.$$

# %% [markdown]
# **Your turn.** Carry the path on, cell by cell. Then choose *flip*, and steer a ball by the digits
# of its code.

# %%
ZOrder(mode="turn")

# %% [markdown]
# **Task 8.1: change a number.** Work out the code of the cell in row 5 and column 2.

# %%
task("8.1", code=9)

# %%
Quiz("8.1")


# %% [markdown]
# **Task 8.2: write the function.** Return the cell `(row, col)` that has this code.
# `divmod(code, base)` peels off its last digit.


# %%
def my_decode(code, base):
    return ...


task("8.2", my_decode)


# %% [markdown]
# Nothing here is special to base 2. In base 3 each pair of digits chooses one ninth of the matrix.
# Here is the library's version, on one code in each base.

# %%
ll.morton_decode(9, base=2), ll.morton_decode(9, base=3)

# %% [markdown]
# ## The theorem
#
# Number the entries of an $n \times n$ initiator down its columns, so that they form a list
# $v = \operatorname{vec}(K)$. Entry number $r$ is then in column $\lfloor r/n \rfloor$ and row
# $r \bmod n$. **Written in base $n$, a letter is two digits: its column, then its row.** That is
# why we named the letters down the columns.
#
# A word $(r_1, \dots, r_k)$ is an address in the multiplication table. Reading it as a number in
# base $n^2$, with $r_1$ the most significant digit, gives its place $I$ in the table.
#
# > **Theorem.** Let $(R, C)$ be the cell whose Morton code in base $n$ is $I$. Then the entry of
# > $K^{\otimes k}$ in that cell is $v_{r_1} v_{r_2} \cdots v_{r_k}$.
#
# This link between Kronecker powers and Morton codes is the paper's own discovery. Before we prove
# it, let us see it at work with a $3 \times 3$ initiator. The word $eaf$ is $(4, 0, 5)$. Read in
# base 9, that is $4 \cdot 81 + 0 \cdot 9 + 5 = 329$. In base 3 each letter becomes two digits,
# $\mathbf{1}1\,\mathbf{0}0\,\mathbf{1}2$. That gives column $\mathbf{101}_3 = 10$ and row
# $102_3 = 11$. Drag the slider until the index is 329, or point at that cell.

# %%
ZOrder(base=3, k=3)

# %% [markdown]
# ## The proof
#
# There are two routes from a word to a cell, and we must show that they arrive at the same place:
#
# $$\begin{array}{ccc}
# \text{word } (r_1, \dots, r_k) & \xrightarrow{\;\text{read in base } n^2\;} & I \\[2pt]
# \quad \big\downarrow \, {\scriptstyle \text{zoom in}} & & \quad \big\downarrow \, {\scriptstyle \text{Morton decode}} \\[2pt]
# \text{the cell with that product} & = & (R, C)
# \end{array}$$

# %% [markdown]
# We use induction on $k$, the length of the word.
#
# **The base case.** For $k = 1$ the code is a single letter, whose two digits are its column and
# its row in $K$. That is where the letter stands.
#
# **The step.** Suppose that a word has place $I$ and cell $(R, C)$. Append a letter $r = nx + y$,
# which is in column $x$ and row $y$ of $K$.
#
# **By zooming.** $K^{\otimes (k+1)} = K^{\otimes k} \otimes K$ replaces cell $(R, C)$ by a small
# copy of $K$, multiplied by the old entry. The copy's corner is at $(nR, nC)$, so the longer
# product is at
#
# $$(nR + y, \; nC + x).$$
#
# Below, the word $b$ is at $(1, 0)$, and its copy of $K$ has its corner at $(2, 0)$.

# %%
one = [["a", "c"], ["b", "d"]]
two = [[one[i // 2][j // 2] + one[i % 2][j % 2] for j in range(4)] for i in range(4)]
figures.tables({"k = 1": one, "k = 2": two}, highlight=lambda word: word[0] == "b")


# %% [markdown]
# **By decoding.** The longer word has place $n^2 I + r = n^2 I + nx + y$. In base $n$ these are the
# digits of $I$, followed by $x$ and then $y$. Decoding deals these digits out in turn. So the
# column gets the digits of $C$ and then $x$, and the row gets those of $R$ and then $y$. To append
# a digit is to multiply by $n$ and add it, so that is $(nR + y, \; nC + x)$ again. $\blacksquare$
#
# (One may as well make the *last* letter the most significant, as the paper's proof does, since the
# product is the same. We follow its code.) The proof has given us a second algorithm for free: just
# zoom.

# %% [markdown]
# **Task 8.3: fill in a line.** One step of the zoom: a word is at `(row, col)`. Where is it after
# we append `letter`?


# %%
def my_zoom(row, col, letter, n):
    x, y = divmod(letter, n)
    return ...


task("8.3", my_zoom)

# %%
show_source(ll.map_mult_to_kron, ll.backward_map)

# %% [markdown]
# Let us test both against numpy's own Kronecker product. The initiator must not be symmetric, or we
# could swap rows and columns and never know.

# %%
K = np.random.default_rng(8).random((3, 3))
v, P = K.flatten(order="F"), np.kron(np.kron(K, K), K)
table = ll.multiplication_table(v, 3)

for word in np.ndindex(table.shape):
    assert ll.map_mult_to_kron(word, 3) == ll.backward_map(word, 3)
    assert np.isclose(P[ll.map_mult_to_kron(word, 3)], table[word])
print("All", table.size, "words are where the theorem says.")


# %% [markdown]
# ## The theorem as a permutation
#
# Read the Kronecker matrix down its columns too. Then both sides are lists of the same numbers, and
# the theorem says that a fixed shuffle, or **permutation**, turns one into the other, whatever the
# entries of $K$ may be:
#
# $$\operatorname{vec}\bigl(K^{\otimes k}\bigr) = M_{n,k} \; \bigl(v \otimes v \otimes \dots \otimes v\bigr).$$
#
# The **permutation matrix** $M_{n,k}$ has a single 1 in each column $I$, in the row where entry $I$
# must go.


# %%
def as_matrix(permutation):
    return np.eye(len(permutation))[:, permutation]


M = as_matrix(ll.morton_permutation(3, 3))
assert np.allclose(P.flatten(order="F"), M @ np.kron(np.kron(v, v), v))

# %%
print(*ll.morton_permutation(2, 2))

# %%
figures.matrices({f"M for n = 2, k = {k}": as_matrix(ll.morton_permutation(2, k)) for k in (2, 3)})

# %% [markdown]
# For $k = 2$ the picture is symmetric, so the shuffle is its own inverse, and using it backwards by
# mistake would go unnoticed. For $k = 3$ it is not. Small examples can be too kind.

# %% [markdown]
# ## Shuffling digits
#
# All that $M$ does is to move the digits of an index: from *column, row, column, row* to *column,
# column, row, row*. Any rearrangement of the digits gives a permutation in the same way. Swapping
# the two digits of a base-$n$ number exchanges row and column; this **stride permutation**
# transposes a matrix. Read each table below like a page: it says where 0, 1, 2, and so on up to 15
# are sent.

# %%
assert ll.digit_permutation(2, [0, 2, 1, 3]) == ll.morton_permutation(2, 2)
assert ll.digit_permutation(4, [1, 0]) == ll.stride_permutation(4)
shuffles = {
    "stride": ll.stride_permutation(4),
    "Morton": ll.morton_permutation(2, 2),
    "digits reversed": ll.digit_permutation(2, [3, 2, 1, 0]),
}
figures.tables({name: np.reshape(images, (4, 4)) for name, images in shuffles.items()})

# %% [markdown]
# Is every permutation a shuffle of digits? No. Four binary digits can be rearranged in $4! = 24$
# ways, while 16 things have $16!$ permutations, about $2 \times 10^{13}$. Which permutations can be
# reached with mixed bases is a question that the paper leaves for research.

# %% [markdown]
# ## Check yourself

# %%
Quiz("8.2")

# %%
Quiz("8.3")

# %%
Drill("morton")

# %% [markdown]
# **Try it.** Write `encode(row, col, base)` in the style of `my_decode`, and check it against
# `ll.morton_encode` on every cell of a $9 \times 9$ matrix.

# %% [markdown]
# ## Recap
#
# - A Morton code interleaves the digits of a column and a row.
# - A letter is a column digit and a row digit, so a word, read as a number, is its cell's Morton
#   code.
# - Decoding takes $k$ steps, and never touches the matrix.
# - Test with matrices that are not symmetric, and with $k$ of 3 or more.
#
# **Practise:** [Morton decoding](../exercises/w6_morton_decoding.ipynb) ·
# [Zooming in on a cell](../exercises/p13_zooming.ipynb) ·
# [Digit permutations](../exercises/p16_digit_permutations.ipynb)
#
# **Next:** [9. The Kronecker sampler](09_kronecker_sampler.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/08_z_order.ipynb)
