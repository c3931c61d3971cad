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
# # Grass-hopping
#
# How to sample a random graph
#
# After Ramani, Eikmeier and Gleich, SIAM Review 61(3), 2019

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 31c5be4ec7e8eb05.
from grasshop import Quiz, figures
from grasshop.widgets import Race

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that a graph is a network, and that to sample one is to make one at random. The
# class will see three ways to do it, and vote on which needs the most work.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> A network can be written as a matrix
#
# A **graph** has **nodes** (people) and **edges** (links). Each edge fills one **cell** of a
# matrix. In a **random graph**, chance decides which cells are filled.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
picture = figures.graph_and_matrix([(0, 1), (1, 2), (2, 0), (2, 3)], 4)
picture.axes[1].set_title("Matrix", size=16, weight="bold")
picture.axes[1].set_xlabel("to node", size=16)
picture.axes[1].set_ylabel("from node", size=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the arrow from node 2 to node 3, and then at the cell in row 2 and column 3.
# Each possible link has a cell of its own.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Three methods choose the edges at random
#
# | Method | What it does |
# |:--|:--|
# | **Coin-flipping** | A coin decides whether a cell is an edge. |
# | **Ball-dropping** | Balls land on random cells, which become edges. |
# | **Grass-hopping** | Hops of random length lead from edge to edge. |
#
# Each coin, ball or hop uses one random number: one **draw**.
#
# In our race there are $n$ nodes, and each cell is an edge with probability $p$. This is the
# **Erdős–Rényi** model.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Read the three rows aloud. Add that a ball is wasted if its cell was hit before. Do not
# yet say which method is slow, because the class votes on that next.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Vote: which method does the most work?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("0.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Take a show of hands for each method, and then reveal the answer. **Likely wrong
# answer:** ball-dropping, because it wastes balls. Tell those students to count the orange cells in
# the race on the next slide.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> The race: three methods sample the same model

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(n=12, p=0.15)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Press play. Point at the totals: 144, 25 and 22 draws. Ask why the methods found 18,
# 22 and 21 edges. **Answer:** each made its own random graph. All three give any particular graph
# the same probability, which lessons 3 and 4 prove. **Likely wrong answer:** "the fast methods are
# only approximate", because the pictures differ. Press **New sample** to show that coin-flipping
# varies too.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> In a large network, almost every cell is empty
#
# A million people have a trillion possible links. About ten million are real.
#
# $$\frac{\text{cells}}{\text{edges}} \approx \frac{10^{12}}{10^{7}} = 10^{5}$$
#
# <!-- step -->
#
# This course shows how to get **exactly the same** randomness as coin-flipping, with about one draw
# for each edge.

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point at the fraction: only one cell in 100,000 is an edge, so almost every coin shows
# tails. Press → for the aim of the course. Lesson 1 explains why we need random graphs at all.
