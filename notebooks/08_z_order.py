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
# matrix. Press play. The table on the right is read row by row, and the same words are coloured in
# the matrix. What shape is the path? Point at a cell to see its digits. Then try $k = 3$, base 3,
# and the other orders.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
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
# - prove that they give each word of the multiplication table its cell in the Kronecker matrix;
# - describe both Morton order and the transpose of a matrix as rearrangements of digits.

# %% [markdown]
# ## Four orders for the cells of a matrix
#
# To store a matrix in a list, we must choose an order for its cells. **Row-major** order reads it
# row by row, and **column-major** order reads it column by column. The **Morton orders** finish one
# quarter of the matrix before they enter the next. They are recursive: inside each quarter, they
# follow the same rule.

# %%
figures.four_orders(base=2, k=2)

# %% [markdown]
# The path of the row Morton order is a Z made of smaller Zs, which gives **Z-order** its name.
# Cells that are close in the list usually have close rows and close columns, so these orders are
# used in graphics, databases and matrix software. We need the *column* Morton order, in which rows
# and columns are exchanged. A cell's place in this order, counted from 0, is its **Morton code**.
# To **encode** is to find the code of a cell, and to **decode** is to find the cell of a code.

# %% [markdown]
# ## Interleaving digits
#
# Write the row and the column in binary, with the same number of digits. The first digit of the
# column is 0 in the left half of the matrix, and 1 in the right half. The first digit of the row is
# 0 in the top half, and 1 in the bottom half. Together they number the four quarters 0, 1, 2, 3,
# down the columns. The second digits choose a quarter of that quarter, and so on. So the Morton
# code is the digits of the two numbers **interleaved**, or taken in turn, starting with the column.
# In these two examples the column's digits are bold, and a small 2 marks a number in base 2.
#
# $$\text{column } 2 = \mathbf{10}_2, \quad \text{row } 1 = 01_2
# \quad \longrightarrow \quad \mathbf{1}\,0\,\mathbf{0}\,1_2 = 9,$$
#
# $$\text{column } 2 = \mathbf{10}_2, \quad \text{row } 3 = 11_2
# \quad \longrightarrow \quad \mathbf{1}\,1\,\mathbf{0}\,1_2 = 13.$$

# %% [markdown]
# **Your turn.** Continue the path, cell by cell. Then choose *flip*, and move the ball by changing
# the digits of its code.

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
# `divmod(code, base)` returns the code without its last digit, and that digit.


# %%
def my_decode(code, base):
    return ...


task("8.2", my_decode)


# %% [markdown]
# The same rule works in every base. In base 3, each pair of digits chooses one ninth of the matrix.
# The code below uses the library's function to decode 9 in base 2 and in base 3.

# %%
ll.morton_decode(9, base=2), ll.morton_decode(9, base=3)

# %% [markdown]
# ## The theorem
#
# Number the entries of an $n \times n$ initiator down its columns, starting from 0, so that they
# form a list $v = \operatorname{vec}(K)$. Entry number $r$ is then in column $\lfloor r/n \rfloor$
# and row $r \bmod n$. These are the quotient and the remainder when we divide $r$ by $n$. **Written
# in base $n$, a letter is two digits: its column, then its row.** That is why we named the letters
# down the columns.
#
# A word $(r_1, \dots, r_k)$ names one entry of the multiplication table. Read the word as a number
# in base $n^2$, with $r_1$ as the first (most significant) digit. This number $I$ is the word's
# **index**: its place in the table, counted from 0.
#
# > **Theorem.** Let $(R, C)$ be the cell whose Morton code in base $n$ is $I$. Then the entry of
# > $K^{\otimes k}$ in that cell is $v_{r_1} v_{r_2} \cdots v_{r_k}$.
#
# This link between Kronecker powers and Morton codes was new in the paper. Before we prove it, here
# is an example with a $3 \times 3$ initiator. The word $eaf$ is $(4, 0, 5)$. Read in base 9, that
# is $4 \cdot 81 + 0 \cdot 9 + 5 = 329$. In base 3 each letter becomes two digits,
# $\mathbf{1}1\,\mathbf{0}0\,\mathbf{1}2$. That gives column $\mathbf{101}_3 = 10$ and row
# $102_3 = 11$. Drag the slider until the index is 329, or point at that cell.

# %%
ZOrder(base=3, k=3)

# %% [markdown]
# ## The proof
#
# There are two ways to find a cell from a word. We can decode the word's index. Or we can **zoom**
# in: the first letter chooses a part of the matrix, the second letter chooses a part of that part,
# and so on. We must show that both ways give the same cell:
#
# $$\begin{array}{ccc}
# \text{word } (r_1, \dots, r_k) & \xrightarrow{\;\text{read in base } n^2\;} & I \\[2pt]
# \quad \big\downarrow \, {\scriptstyle \text{zoom in}} & & \quad \big\downarrow \, {\scriptstyle \text{Morton decode}} \\[2pt]
# \text{the cell with that product} & = & (R, C)
# \end{array}$$

# %% [markdown]
# We use induction on $k$, the length of the word. That is, we prove the theorem for one letter, and
# then show that it stays true when we add a letter.
#
# **The base case.** For $k = 1$ the matrix is $K$, and the code is a single letter. Its two digits
# are its column and its row in $K$, so decoding gives the right cell.
#
# **The step.** Suppose that both ways give the cell $(R, C)$ for a word of $k$ letters, with index
# $I$. Append a letter $r = nx + y$, which is in column $x$ and row $y$ of $K$.
#
# **By zooming.** $K^{\otimes (k+1)} = K^{\otimes k} \otimes K$ replaces each cell by a copy of $K$,
# multiplied by the old entry. The copy for cell $(R, C)$ has $R$ copies above it and $C$ copies to
# its left, so its top left corner is at $(nR, nC)$. The new letter is $y$ rows below that corner
# and $x$ columns to the right. So the longer word is at
#
# $$(nR + y, \; nC + x).$$
#
# Below, the word $b$ is at $(1, 0)$, and its copy of $K$ has its corner at $(2, 0)$.

# %%
one = [["a", "c"], ["b", "d"]]
two = [[one[i // 2][j // 2] + one[i % 2][j % 2] for j in range(4)] for i in range(4)]
figures.tables({"k = 1": one, "k = 2": two}, highlight=lambda word: word[0] == "b")


# %% [markdown]
# **By decoding.** The longer word has index $n^2 I + r = n^2 I + nx + y$. In base $n$ these are the
# digits of $I$, followed by $x$ and then $y$. Decoding gives these digits to the column and the row
# in turn. So the column gets the digits of $C$ and then $x$, and the row gets those of $R$ and then
# $y$. Appending a digit multiplies a number by $n$ and then adds the digit. So the cell is
# $(nR + y, \; nC + x)$ again. $\blacksquare$
#
# (The paper's proof makes the *last* letter the most significant. That also works, because the
# product is the same. We follow the paper's code.) The proof also gives us a second algorithm for
# finding a word's cell: zoom in, one letter at a time.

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
# Let us test both functions against numpy's Kronecker product. The **transpose** of a matrix has
# its rows and columns exchanged, and a symmetric matrix equals its transpose. So the initiator in
# our test must not be symmetric. If it were, a function that swaps rows and columns would pass.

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
# Read the Kronecker matrix down its columns too. Then the matrix and the table are two lists of the
# same numbers. The theorem says that one fixed rearrangement, or **permutation**, turns the table's
# list into the matrix's list, for all values of the entries of $K$:
#
# $$\operatorname{vec}\bigl(K^{\otimes k}\bigr) = M_{n,k} \; \bigl(v \otimes v \otimes \dots \otimes v\bigr).$$
#
# The **permutation matrix** $M_{n,k}$ has a single 1 in each column, and 0 everywhere else. The 1
# in column $I$ is in the row that gives the place of the table's entry $I$ in the matrix's list.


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
# For $k = 2$ the picture is symmetric, so the permutation is its own inverse. A test with $k = 2$
# would therefore pass even if we used the permutation backwards. For $k = 3$ the picture is not
# symmetric, and the test would fail. A very small example can hide a bug.

# %% [markdown]
# ## Shuffling digits
#
# $M$ only moves the digits of an index. For $k = 2$, it changes their order from *column, row,
# column, row* to *column, column, row, row*. This is a **shuffle of digits**: we write every number
# with the same number of digits, and rearrange the digits of each in the same way. Every shuffle of
# digits gives a permutation. For example, swapping the two digits of a base-$n$ number exchanges
# row and column. This **stride permutation** transposes a matrix. Read each table below row by row:
# it says where 0, 1, 2, and so on up to 15 are sent.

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
# ways, while 16 things have $16!$ permutations, about $2 \times 10^{13}$. The paper leaves a wider
# question for research: which permutations can we make by rearranging digits and changing the base?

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
# - Decoding takes $k$ steps, and does not need the matrix.
# - Test with matrices that are not symmetric, and with $k$ of 3 or more.
#
# **Practise:** [Morton decoding](../exercises/w6_morton_decoding.ipynb) ·
# [Zooming in on a cell](../exercises/p13_zooming.ipynb) ·
# [Digit permutations](../exercises/p16_digit_permutations.ipynb)
#
# **Next:** [9. The Kronecker sampler](09_kronecker_sampler.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/08_z_order.ipynb)
