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
# # Grass-hopping: how to sample a random graph
#
# A network of a million people has a trillion possible links, and about ten million real ones. To
# make a random network of that size, you could flip a coin for every possible link, but that is
# slow. This course gets *exactly the same* randomness with about one random number for each real
# link.
#
# Below, the three methods that you will learn fill the same matrix. Press the widget's blue play
# button to start them.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from grasshop import Quiz
from grasshop.widgets import Race, check_setup

Race(n=12, p=0.15)

# %% [markdown]
# ## The map
#
# Each lesson takes 35 to 60 minutes with its tasks, and the project about 90. Take them in order,
# or follow one of the shorter routes below the table.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The map, with what you have done. It is updated when you come back to this page.
from grasshop import course_map

course_map()

# %% [markdown]
# ## The exercises
#
# You cannot tell whether a program makes correct random graphs by looking at one of them. So each
# exercise has an automatic judge, which runs your code thousands of times and tells you what is
# wrong.
#
# Each lesson ends with links to its exercises. The [list of exercises](../exercises/00_index.ipynb)
# has them all: warm-ups, the problems of the paper's preprint, challenges that no lesson solves,
# and a project. The [review](13_review.ipynb) lets you practise the calculations, starting with
# those that you got wrong.

# %% [markdown]
# ## What you need
#
# - **Probability:** independent events, expected values and "n choose k".
# - **Mathematics:** sums, powers and logarithms; proof by induction, in lesson 8.
# - **Python:** functions, loops, lists and sets. We use a little numpy, and explain it where it
#   appears.
# - **A little more, which the [primer](14_primer.ipynb) supplies:** variance, the Poisson
#   distribution, two facts from calculus, big-O notation and `yield`. A lesson says when it needs
#   one.
# - **No account.** Everything runs on your own computer, in the web page or in JupyterLab.
#
# There is also a [one-page summary](15_summary.ipynb), a [glossary](16_glossary.ipynb) and some
# [further reading](17_further_reading.ipynb).

# %% [markdown] tags=["jupyter-only"]
# ## Check your set-up
#
# Run the next two code cells. The first checks the packages and this page, and the second should
# show a question with buttons.

# %% tags=["jupyter-only"]
check_setup()

# %%
Quiz("0.1")

# %% [markdown] tags=["jupyter-only"]
# ## How to work
#
# Run each lesson from the top, one code cell at a time, with **Shift+Enter**. If no widget appears
# by itself, start with the folded code cell under the title. Each **task** is checked when you run
# it, and the map shows which ones you have done. When a lesson asks you to **predict**, choose an
# answer before you go on. You learn more from a wrong guess than from a result that you only read.
# Then change the numbers and run the code again. You cannot break anything, because these notebooks
# are your own copy.

# %% [markdown]
# ## The widgets
#
# Every widget has the same controls above its picture. You can play, move one step, drag the
# slider, choose a speed, or ask for a new sample. The *seed* is the number that determines a
# sample, so the same seed gives the same picture. Point at a cell of a matrix to read about it, or
# reach the matrix with **Tab** and use the arrow keys. The button in the widget's top corner makes
# it fill the screen. If a widget offers **Your turn**, you can carry out the algorithm yourself.

# %% [markdown]
# ## The source
#
# The course follows Arjun S. Ramani, Nicole Eikmeier and David F. Gleich, *Coin-flipping,
# ball-dropping, and grass-hopping for generating random graphs from matrices of edge
# probabilities*, SIAM Review 61(3), 549–595, 2019. We call it "the paper"; you do not need a copy.
# Where we differ from it, we refer to its preprint.
#
# **Start:** [1. Why random graphs?](01_why_random_graphs.ipynb) · [Slides](../slides/00_start.ipynb)
