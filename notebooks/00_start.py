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
# A network of a million people has a trillion possible links, and only a few million real ones. To
# make a random network of that size you could flip a coin for every possible link, and wait for
# days. This course shows how to get *exactly the same* randomness while paying only for the links
# that you keep.
#
# Here are the three methods that you will learn, racing to fill one matrix. Press the widget's blue
# play button to start them.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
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
# The map, with what you have done. It is drawn again when you come back to this page.
from grasshop import course_map

course_map()

# %% [markdown]
# ## The exercises
#
# You cannot see by looking whether a sampler is right, so each exercise has a judge that runs your
# code thousands of times, and tells you what is off.
#
# Each lesson ends with links to its own. The [list of exercises](../exercises/00_index.ipynb) has
# them all: warm-ups, the problems of the paper's preprint, challenges that no lesson solves, and a
# project. The [review](13_review.ipynb) drills the calculations, starting with those that you got
# wrong.

# %% [markdown]
# ## What you need
#
# - **Probability:** independent events, expected values and "n choose k".
# - **Mathematics:** sums, powers and logarithms; proof by induction, in lesson 8.
# - **Python:** functions, loops, lists and sets. The little numpy that we use is explained in
#   passing.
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
# Run the next two cells. The first checks the packages and this page, and the second should show a
# question with buttons.

# %% tags=["jupyter-only"]
check_setup()

# %%
Quiz("0.1")

# %% [markdown] tags=["jupyter-only"]
# ## How to work
#
# Run each lesson from the top, one cell at a time, with **Shift+Enter**. If no widget appears by
# itself, start with the folded cell under the title. Each **task** is checked when you run it, and
# the map remembers it. When it asks you to **predict**, commit to a guess before you go on: a wrong
# guess teaches more than a result that you only read. Then change the numbers and run the cell
# again. You cannot break anything, for these notebooks are your own copy.

# %% [markdown]
# ## The widgets
#
# Every widget has the same player above its picture: play, step, drag the slider, choose a speed,
# or ask for a new sample. The *seed* names a sample, so the same seed gives the same picture. Point
# at a matrix to ask about a cell, or reach it with **Tab** and use the arrow keys. The button in
# its top corner fills the screen. Where it offers **Your turn**, you carry out the algorithm
# yourself.

# %% [markdown]
# ## The source
#
# The course follows Arjun S. Ramani, Nicole Eikmeier and David F. Gleich, *Coin-flipping,
# ball-dropping, and grass-hopping for generating random graphs from matrices of edge
# probabilities*, SIAM Review 61(3), 549–595, 2019. We call it "the paper"; you do not need a copy.
# Where we differ from it, we refer to its preprint.
#
# **Start:** [1. Why random graphs?](01_why_random_graphs.ipynb) · [Slides](../slides/00_start.ipynb)
