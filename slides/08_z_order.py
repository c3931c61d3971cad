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
# Which cell of a Kronecker matrix holds a given word?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 6afde78db8471428.
import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import ZOrder

letters = [["a", "c"], ["b", "d"]]
words = [[letters[i // 2][j // 2] + letters[i % 2][j % 2] for j in range(4)] for i in range(4)]


def labelled(picture, across="column", down="row"):
    """Label the axes of every matrix in the picture."""
    for ax in picture.axes:
        ax.xaxis.set_label_position("top")
        ax.set_xlabel(across, size=15)
        ax.set_ylabel(down, size=15)
    return picture


# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that we can already hop to a word, but that an edge needs a row and a column. This
# lesson finds them from the digits of the word.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Reminder: each cell holds a word
#
# Each cell is a product of $k$ entries of $K$: a **word** of $k$ letters.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
labelled(figures.tables({"The initiator K": letters, "Kronecker matrix, k = 2": words}))

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at $d$ in the initiator, and then at the quarter whose words all start with $d$.
# Rows and columns are counted from 0, and a cell is written (row, column). Ask which cell holds
# $db$. **Answer:** (3, 2). **Likely wrong answer:** (2, 3), because in a graph of a function the
# horizontal number comes first.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> We know a word's index, but we need its cell
#
# The **index** is the place in the table, row by row from 0. Here it is 13.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
table = [[first + second for second in "abcd"] for first in "abcd"]
titled = {"Multiplication table": table, "Kronecker matrix": words}
picture = labelled(figures.tables(titled, highlight=lambda word: word == "db"))
picture.axes[0].set(xlabel="second letter", ylabel="first letter")
picture.axes[0].set_xticks(range(4), list("abcd"))
picture.axes[0].set_yticks(range(4), list("abcd"))
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The multiplication table lists the same words in dictionary order. Count along its
# rows, from 0 at $aa$ to 13 at $db$. Then point at $db$ in the matrix, which is in a different
# place. We want a rule that turns the index into the cell, because a large matrix cannot be stored
# and searched.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Morton order finishes one quarter at a time
#
# A cell's place in this order, counted from 0, is its **Morton code**.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
codes = [[0, 2, "", ""], [1, 3, "", ""], ["", "", 12, 14], ["", "", 13, 15]]
titled = {"The order of the quarters": [[0, 2], [1, 3]], "Codes in quarters 0 and 3": codes}
picture = labelled(figures.tables(titled, highlight=lambda code: code == 13))
picture.axes[0].set_xticks([0, 1], ["left half", "right half"])
picture.axes[0].set_yticks([0, 1], ["top half", "bottom half"], rotation=90, va="center")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Follow the quarters on the left with your hand: down, up to the right, and down. Make
# the same movement inside quarter 0 on the right. Ask why quarter 3 starts at 12. **Answer:** three
# quarters of four cells come before it. **Likely wrong answer:** that it should start at 13,
# because students count from 1. Leave the empty cells for the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> A Morton code interleaves column and row
#
# Write the column and the row in binary (base 2).
#
# $$\text{column } 2 = \underline{\mathbf{10}}_2, \qquad \text{row } 3 = 11_2$$
#
# <!-- step -->
#
# The first digits, $\underline{\mathbf{1}}$ and $1$, mean right and bottom: quarter 3.
#
# <!-- step -->
#
# The second digits, $\underline{\mathbf{0}}$ and $1$, mean left and bottom inside that quarter.
#
# <!-- step -->
#
# So **interleave** the digits: take them in turn, the column's first.
#
# $$\text{code} = \underline{\mathbf{1}}1\,\underline{\mathbf{0}}1_2 = 13$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the underlined digits, which always belong to the column. Before the last
# step, ask for the four digits of the code. **Answer:** 1101, which is 13, as on the previous
# slide. **Likely wrong answer:** 1011, because students write the whole column and then the whole
# row.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Decode: from a Morton code to its cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The likeliest wrong option is (1, 3), because the code starts with the column but a
# cell starts with the row. Write c r c r under the digits. Cutting this code in half also gives the
# right cell, by chance, so ask for code 4 as well. **Answer:** 0100 is the cell (2, 0). **Likely
# wrong answer:** (0, 1), from cutting the code in half.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Four orders for the cells of a matrix
#
# The path of *row Morton* order is made of Zs, so it is called **Z-order**.
#
# Our codes follow the last picture, *column Morton* order.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = labelled(figures.four_orders(base=2, k=2))
for ax in picture.axes:
    ax.xaxis.set_label_position("bottom")
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at code 7 in the last picture, to confirm the vote. Ask how the last two pictures
# are related. **Answer:** rows and columns are exchanged. **Likely wrong answer:** one is the other
# turned round, because the paths look like Z and N. A turn would move the 0 out of the top left
# corner.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Your turn: continue the path

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ZOrder(mode="turn")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class call out each cell before you click it. **Answer:** the first, third and
# fifth digits give the column, and the others give the row. *Show me* gives the cell. **Likely
# wrong answer:** the cell next to the ball when a square of four is complete, because students
# expect the path never to jump.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> The table's order is the matrix's Morton order

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ZOrder(order="column-morton", base=2, k=2)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Go back to the start and press play. The table is read row by row, and the same words
# follow the Morton path in the matrix. Point at the two indices at the bottom, which always agree.
# Ask whether they also agree in column major order, and then choose it. **Answer:** only at some
# cells. **Likely wrong answer:** always, because the first two cells agree.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> A letter is two digits: its column, then its row
#
# Number the letters of the $n \times n$ initiator down its columns. Here $n = 2$.
#
# $$K = \begin{bmatrix} a & c \\ b & d \end{bmatrix}
# \quad\longrightarrow\quad \begin{bmatrix} 0 & 2 \\ 1 & 3 \end{bmatrix}$$
#
# <!-- step -->
#
# The letter in column $x$ and row $y$ has the number $r = nx + y$.
#
# <!-- step -->
#
# So in base $n$, its two digits are $x$ and $y$.
#
# $$a = \underline{\mathbf{0}}0, \qquad b = \underline{\mathbf{0}}1,
# \qquad c = \underline{\mathbf{1}}0, \qquad d = \underline{\mathbf{1}}1$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at $c$: one full column of $n$ letters comes before it. Ask for the number of
# the letter in column 1 and row 2 when $n = 3$. **Answer:** 5, which is 12 in base 3. **Likely
# wrong answer:** 7, because students count along the rows.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Theorem: a word's index is its cell's Morton code
#
# The index $I$ is the word, read as a number in base $n^2$.
#
# $$db = (3, 1) \quad\longrightarrow\quad I = 3 \cdot 4 + 1 = 13$$
#
# <!-- step -->
#
# In base $n$, each letter of the word becomes two digits.
#
# $$13 = \underline{\mathbf{1}}1\,\underline{\mathbf{0}}1_2$$
#
# <!-- step -->
#
# Decode $I$, as a Morton code in base $n$. That cell holds the word.
#
# $$\text{column } \underline{\mathbf{10}}_2 = 2, \qquad \text{row } 11_2 = 3$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** This is the word of slide 3, and we have found its cell without the matrix. Point out
# that (3, 1) lists the two letters, and is not a cell. In base $n$, a pair of digits chooses one of
# $n^2$ parts, instead of one of four quarters. The proof comes after the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> From a word to its cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Give the class a minute with paper. The likeliest wrong option is (5, 3), because the
# column's digit comes first in each letter. Ask in which quarter $c$ is. **Answer:** the top right,
# so the row is below 4 and the column is at least 4. Only one option fits.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Proof by induction: start with one letter
#
# We prove the theorem for $k = 1$. Then we show that it stays true when we add a letter.
#
# <!-- step -->
#
# For $k = 1$ the matrix is $K$, and the index is the letter's number.
#
# $$I = r = nx + y$$
#
# <!-- step -->
#
# Its two digits in base $n$ are $x$ and $y$. So decoding gives column $x$ and row $y$, which is the
# letter's cell in $K$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** This is the base case, and it only repeats how we numbered the letters. Tell the class
# the plan for the induction step: we find the longer word's cell in two ways, by zooming and by
# decoding, and get the same cell.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Add a letter: each cell becomes a copy of K
#
# The copy for cell $(1, 0)$ has its top left corner at $(2, 0)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
titled = {"k = 1": letters, "k = 2": words}
labelled(figures.tables(titled, highlight=lambda word: word[0] == "b"))

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at $b$, and then at its copy of $K$, in which every word starts with $b$. We call
# this zooming in. Ask where the copy for $d$ has its corner. **Answer:** at (2, 2), because both
# numbers of (1, 1) are doubled. **Likely wrong answer:** (3, 3), because that cell holds $dd$.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> The longer word's cell, by zooming in
#
# A word is in cell $(R, C)$. Append the letter $r = nx + y$.
#
# <!-- step -->
#
# The cell becomes an $n \times n$ copy of $K$, with $R$ copies above it and $C$ copies to its left.
#
# $$\text{top left corner} = (nR, \; nC)$$
#
# <!-- step -->
#
# Inside the copy, the letter is in row $y$ and column $x$.
#
# $$\text{new cell} = (nR + y, \; nC + x)$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Before the second formula, ask what we add to the row. **Answer:** $y$. **Likely wrong
# answer:** $x$, because it is the letter's first digit. Check with $bd$: the word $b$ is at (1, 0),
# the corner is (2, 0), and $d$ adds 1 to each number, which gives (3, 1). Write the last formula on
# the board.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Decoding gives the same cell
#
# Assume that the shorter word's index $I$ decodes to $(R, C)$.
#
# <!-- step -->
#
# In base $n$, the new index is the digits of $I$, then $x$, then $y$.
#
# $$n^2 I + r = n^2 I + nx + y$$
#
# <!-- step -->
#
# Decoding appends the digit $x$ to $C$, and the digit $y$ to $R$.
#
# <!-- step -->
#
# Appending a digit multiplies by $n$, and then adds the digit.
#
# $$\text{new cell} = (nR + y, \; nC + x) \qquad \blacksquare$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** The first line is the induction hypothesis. Before the last step, ask what appending
# the digit 7 does to 42 in base ten. **Answer:** it multiplies by ten and adds 7. **Likely wrong
# answer:** it only adds 7, because the old digits look unchanged. Point at the formula on the
# board: the two cells agree, so the proof is complete.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> One permutation turns the table into the matrix
#
# List the matrix down its columns. It has the same words as the table.
#
# A square shows where this rearrangement, or **permutation**, sends a word.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
images = ll.morton_permutation(2, 2)
marks = [[image == place for image in images] for place in range(16)]
picture = figures.matrices({"n = 2, k = 2": marks})
labelled(picture, "index in the table", "place in the matrix's list")
picture.set_figwidth(8)
picture.axes[0].annotate(
    "db moves\nfrom 13 to 11",
    (13.5, 11),
    (17, 11),
    size=15,
    va="center",
    arrowprops={"arrowstyle": "->"},
)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at $db$, with index 13. Its cell is (3, 2), so two columns of four cells and
# three more cells come before it: its place is 11. Ask whether the picture changes with the values
# in $K$. **Answer:** no, it depends only on $n$ and $k$. **Likely wrong answer:** yes, because the
# products change. But each word stays in its cell.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> This permutation is a shuffle of digits
#
# A **shuffle of digits** rearranges the digits of every number in the same way.
#
# <!-- step -->
#
# Our permutation moves the column's digits (underlined) to the front.
#
# $$13 = \underline{\mathbf{1}}1\underline{\mathbf{0}}1_2
# \quad\longrightarrow\quad \underline{\mathbf{10}}11_2 = 11$$
#
# <!-- step -->
#
# Another shuffle swaps the column's digits with the row's. This **transposes** the matrix: rows
# become columns.
#
# $$11 = \underline{\mathbf{10}}11_2 \quad\longrightarrow\quad 11\underline{\mathbf{10}}_2 = 14$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** All numbers are written with four digits here. Before the first formula, ask where the
# shuffle that swaps the two middle digits sends 13. **Answer:** to 11, as in the picture. **Likely
# wrong answer:** to 14, from swapping the last two digits. In the second formula, place 11 is the
# cell (3, 2), and place 14 is the cell (2, 3).

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> What can a shuffle of digits do?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("8.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Some students choose yes, because they think of exchanging the digit 0 with the digit
# 1. Remind them that a shuffle moves digits and never changes them. Then count: four binary digits
# have only 24 shuffles, but 16 numbers have 16! permutations.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>20</small> Recap: a word's index is a Morton code
#
# | | |
# |:--|:--|
# | **Morton code** | the digits of the column and the row, interleaved |
# | **Letter** | a column digit and a row digit |
# | **Theorem** | decoding a word's index gives its cell |
# | **Decoding** | takes $k$ steps, and does not need the matrix |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Students often believe that a passing test shows that rows and columns are not swapped.
# Ask which bug a symmetric $K$ hides. **Answer:** a transposed matrix, because a symmetric matrix
# equals its transpose. **Likely wrong answer:** none, because the test checks every cell. Tell them
# to test with a $K$ that is not symmetric, and with $k$ of 3 or more.
