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
# # 7. Ranking and unranking
#
# How do we jump to the billionth arrangement?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 07440853b99e0a0e.
from itertools import combinations

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import UnrankTree

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Lesson 6 found the blocks of a Kronecker matrix, and today we hop through one.
# **Answer**, for later: we count the arrangements that we skip, and choose one symbol at a time.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A region's cells are arrangements
#
# Each cell of a Kronecker matrix has a **word** of $k$ symbols, such as 1202.
#
# <!-- step -->
#
# A **multiset** lists symbols with their repeats, such as 0, 1, 2, 2. Its **arrangements** are the
# words with exactly those symbols:
#
# $$0122, \quad 0212, \quad 0221, \quad \ldots$$
#
# <!-- step -->
#
# Their cells form a **region**, and they all have the same probability.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** This recalls lesson 6. Each symbol stands for an entry of the initiator, and a cell's
# probability is their product. Ask whether 0112 is in this region. **Answer:** no, it has a second
# 1. **Likely wrong answer:** yes, because it uses 0, 1 and 2.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A hop gives a position, but we need a word
#
# Sort the words in dictionary order. A word's position is its **rank**.
#
# $$\begin{array}{r|cccccc} \text{rank} & 0 & 1 & 2 & 3 & 4 & \cdots \\ \hline
# \text{word} & 0122 & 0212 & 0221 & 1022 & 1202 & \cdots \end{array}$$
#
# <!-- step -->
#
# **Unranking** finds the word that has a given rank.
#
# <!-- step -->
#
# With $k = 20$ a region can have 11.7 billion words. We must unrank without making the list.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point out that ranks start at 0, so rank 4 is the fifth word. Ask for the word of rank
# 5. **Answer:** 1220. **Likely wrong answer:** 2012, because students move to the next first symbol
# too early.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Count the arrangements
#
# If all $k$ symbols were different, there would be $k!$ arrangements.
#
# <!-- step -->
#
# If symbol $s$ occurs $c_s$ times, the $c_s!$ orders of its copies look the same. So the number of
# arrangements is the **multinomial coefficient**
#
# $$T = \frac{k!}{c_0! \; c_1! \; c_2! \cdots}$$
#
# <!-- step -->
#
# For 0, 1, 2, 2 we get $T = 4! \,/\, (1! \; 1! \; 2!) = 12$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Write 0122 on the board with the 2s in two colours, and swap them: the word is the
# same. Ask how many arrangements 0, 0, 0, 1 has. **Answer:** 24 / 6 = 4. **Likely wrong answer:**
# 8, because students divide by 3 and not by 3!.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> How many words start with 0?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is a third, because there are three different symbols. Ask
# the class to imagine five shuffled cards, and to give the chance that the top card is a 0.
# **Answer:** three in five.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Count the words that start with symbol s
#
# In the sorted list, these words come one after another: a **stretch**.
#
# <!-- step -->
#
# Each continues with an arrangement of the other $k - 1$ symbols:
#
# $$\text{length of the stretch} = \frac{(k-1)!}{c_0! \cdots (c_s - 1)! \cdots}$$
#
# <!-- step -->
#
# Compared with $T$, the top lost a factor $k$, and the bottom a factor $c_s$:
#
# $$\text{length of the stretch} = T \cdot c_s \,/\, k$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Check the formula on the vote: 20 times 3/5 is 12. Ask what the lengths of all the
# stretches add up to. **Answer:** T, because the counts add up to k. **Likely wrong answer:** 1,
# because the shares add up to 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Example: find rank 4 of 0, 1, 2, 2
#
# The three stretches have lengths 3, 3 and 6. Rank 4 is in the second.
#
# $$\text{write } \mathbf{1}, \quad \text{remaining rank } 4 - 3 = 1$$
#
# <!-- step -->
#
# That leaves 0, 2, 2, with stretches of 1 and 2. Rank 1 is in the second.
#
# $$\text{write } \mathbf{2}, \quad \text{remaining rank } 1 - 1 = 0$$
#
# <!-- step -->
#
# That leaves 0, 2, whose rank 0 is **02**. So the word is **1202**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** At each step we subtract the words that we skipped. Before the second step, ask which
# stretch contains rank 1. **Answer:** the second, because the first has only rank 0. **Likely wrong
# answer:** the first, because its length is 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Each stretch is a branch of a tree

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
UnrankTree(seq=[0, 1, 2, 2], rank=4)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** This is the same example. Go back to the start, and step forward one level at a time.
# Point at the remaining rank on the left: it goes from 4 to 1 to 0. The branches that we skip are
# never opened.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Your turn: walk down the tree

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
UnrankTree(mode="turn")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class call out each branch, and then the remaining rank. **Answer:** add the
# lengths from the left until the sum is above the rank, and subtract the lengths that you skipped.
# *Show me* does one step. **Likely wrong answer:** one branch too early, because students count
# ranks from 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Unrank by hand

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The likeliest wrong option is 0, 3, 1, 1, because it is the third word. Write the
# ranks 0, 1 and 2 beside the three words that start with 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Unranking counts what it skips
#
# ```python
# def my_unrank(seq, rank):
#     if not seq:
#         return ()
#     for symbol in sorted(set(seq)):
#         rest = list(seq)
#         rest.remove(symbol)  # takes out one copy
#         if rank < arrangements(rest):
#             return (symbol, *my_unrank(rest, rank))
#         rank -= arrangements(rest)  # skip this whole stretch
# ```
#
# `seq` is the multiset, and `arrangements` computes $T$.
#
# <!-- step -->
#
# Even rank one billion needs only $k$ choices, one for each place.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the comparison, and then at the subtraction. This is the answer to Task 7.2.
# Ask why the loop uses a set. **Answer:** a repeated symbol has only one stretch. **Likely wrong
# answer:** for speed. Without the set, the result is wrong.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Ranking adds up what it skips
#
# **Ranking** finds the rank of a given word, such as 1202.
#
# <!-- step -->
#
# Its first symbol, 1, skips the 3 words that start with 0.
#
# <!-- step -->
#
# Its second symbol, 2, skips the 1 word that starts with 10.
#
# <!-- step -->
#
# Its last two symbols, 02, skip nothing.
#
# $$\text{rank} = 3 + 1 + 0 = 4$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** This is the same path down the tree, but now we add. Ask for the rank of 2012.
# **Answer:** 3 + 3 = 6. **Likely wrong answer:** 7, because it is the seventh word.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Now we can hop through a region
#
# The region is the grasshopper's field: $T$ cells with one probability.
#
# <!-- step -->
#
# Draw a gap, the length of one hop. Add it to the position, and unrank:
#
# $$\text{gap} \;\xrightarrow{\;\text{add}\;}\; \text{position}
# \;\xrightarrow{\;\text{unrank}\;}\; \text{word of an edge}$$
#
# <!-- step -->
#
# Repeat, and stop when the position is $T$ or more.
#
# <!-- step -->
#
# In one region of 4.4 billion cells, we unrank only about 25,000 edges.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The hops are those of lesson 4, and they start at position −1. The example is the
# lesson's region with k = 20. Ask how many draws it needs. **Answer:** one for each edge, and one
# more to leave the field. **Likely wrong answer:** 20 for each edge, but unranking uses no random
# numbers.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Does the order matter?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Students choose the wrong option because a hop seems to move between nearby cells.
# Remind them that hopping is the same as flipping one coin for each cell. The coins are equal and
# independent, so we may flip them in any order.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> A graph with m edges is an arrangement
#
# $G(n, m)$ picks uniformly among the graphs with $n$ nodes and $m$ edges. List the pairs of nodes,
# and write 1 for an edge. For $n = 4$ and $m = 2$:
#
# $$\begin{array}{r|cccccc} \text{pair} & 0,1 & 0,2 & 0,3 & 1,2 & 1,3 & 2,3 \\ \hline
# \text{word} & 0 & 1 & 0 & 0 & 1 & 0 \end{array}$$
#
# <!-- step -->
#
# So these graphs are the $\binom{6}{2} = 15$ arrangements of 0, 0, 0, 0, 1, 1.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The graphs are undirected, have no loops, and have numbered nodes. Ask which edges
# this word has. **Answer:** 0–2 and 1–3. Ask why there are six places. **Answer:** four nodes make
# six pairs. **Likely wrong answer:** students expect 16 places, because the matrix has 16 cells.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> To sample G(n, m), draw one rank and unrank it
#
# Each graph has exactly one rank, so a uniform rank gives a uniform graph. Here are 3 of the 15,
# with each edge marked at its pair of nodes.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
pairs, graphs = list(combinations(range(4), 2)), {}
for rank in (0, 7, 14):
    bits = ll.unrank([0, 0, 0, 0, 1, 1], rank)
    bit_of = dict(zip(pairs, bits, strict=True))
    title = f"rank {rank}: {''.join(map(str, bits))}"
    graphs[title] = [[bit_of.get((i, j), "") for j in range(4)] for i in range(4)]
picture = figures.tables(graphs, highlight=lambda bit: bit == 1)
for ax in picture.axes:
    ax.set_xlabel("second node", fontsize=15)
picture.axes[0].set_ylabel("first node", fontsize=15)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The middle graph is the one from the last slide. Read its cells above the diagonal, row
# by row: they give its word. The method works for any objects that we can count and unrank.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> How large is a graph's rank?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("7.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The likeliest wrong option is about 50, because 50 digits already seems a huge number.
# Point out that each edge multiplies the count by more than 10, so there must be more than 300
# digits.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Such ranks need Python's integers
#
# | Type of number | Limit | Holds 490 digits? |
# |:--|:--|:--|
# | numpy integer | 19 digits | no |
# | float | about $10^{308}$ | no |
# | Python integer | none | yes, but arithmetic is slow |
#
# <!-- step -->
#
# For a large graph, it is faster to hop to slightly more than $m$ edges, and remove the extra ones
# at random.

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the last row: the library builds the rank from random bytes, as a Python
# integer. The faster method is `ll.FixedEdges`. It starts again if it gets fewer than m edges.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> Recap: count what you skip
#
# | Term | What to remember |
# |:--|:--|
# | **Rank** | It is a position in dictionary order, counted from 0. |
# | **Unranking** | It chooses one symbol at a time, and skips stretches. |
# | **Hopping** | Unranking turns each landing into a word. |
# | **Sampling** | Unranking turns a uniform rank into a uniform graph. |

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** We can now hop through a region, but each landing gives only a word. Lesson 8 finds the
# row and the column of that word.
