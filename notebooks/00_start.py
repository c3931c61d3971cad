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
# # Grass-hopping: how to sample a random graph
#
# <span class="slide">A network of a million people has a trillion possible links, and only a few
# million real ones.</span> To make a random network of that size you could flip a coin for every
# possible link, and wait for days. <span class="slide">This course shows how to get *exactly the
# same* randomness while paying only for the links that you keep.</span>
#
# Here are the three methods that you will learn, racing to fill one matrix. Press the widget's blue
# play button to start them.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# To make the widget appear, click the next cell and press **Shift+Enter**.

# %% slideshow={"slide_type": "slide"}
from lesson_lib.widgets import Question, Race, check_setup

Race(n=12, p=0.15)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## The map
#
# <span class="slide">Each lesson takes 20 to 40 minutes. Lessons 1 to 4 are a short course on their
# own.</span>
#
# | | Lesson | The question | Builds on |
# |--:|:--|:--|:--|
# | 1 | [Why random graphs?](01_why_random_graphs.ipynb) | Is this pattern real, or chance? | |
# | 2 | [Matrices of probabilities](02_matrices_of_probabilities.ipynb) | What is a random graph? | |
# | 3 | [Ball-dropping](03_ball_dropping.ipynb) | Can we pay for edges, and not for cells? | 2 |
# | 4 | [Grass-hopping](04_grass_hopping.ipynb) | Can we do it with no waste at all? | 1, 3 |
# | 5 | [Unions of blocks](05_unions_of_blocks.ipynb) | What if the probabilities differ? | 3, 4 |
# | 6 | [Kronecker regions](06_kronecker_regions.ipynb) | Where are the blocks of a fractal? | 5 |
# | 7 | [Ranking and unranking](07_ranking_and_unranking.ipynb) | How do we jump to the billionth arrangement? | 6 |
# | 8 | [Z-order](08_z_order.ipynb) | Which cell does a word name? | 6 |
# | 9 | [The Kronecker sampler](09_kronecker_sampler.ipynb) | How do the pieces fit? | 4, 7, 8 |
# | 10 | [Real networks](10_real_networks.ipynb) | More triangles than chance? | 1, 2, 4 |
# | 11 | [Past the paper](11_past_the_paper.ipynb) | Does hopping work for richer models? | 5, 9, 10 |

# %% [markdown] slideshow={"slide_type": "skip"}
# ## The exercises
#
# You cannot see by looking whether a sampler is right, so each exercise has a judge that runs your
# code thousands of times, and tells you what is off.
#
# Each lesson ends with links to its own. The [list of exercises](../exercises/00_index.ipynb) has them all:
# warm-ups, the paper's problems, and challenges that no lesson solves.

# %% [markdown] slideshow={"slide_type": "skip"}
# ## What you need
#
# - **Probability:** independent events, expected values and "n choose k". We explain the rest.
# - **Python:** functions, loops, lists and sets. The little numpy that we use is explained in passing.
# - **No network.** Once the course is installed, everything runs on your own computer.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# ## Check your set-up
#
# Run the next two cells. The first should report that everything is installed, and the second
# should show a question with buttons. (Questions keep their code folded, because it holds the answer.)

# %% slideshow={"slide_type": "skip"} tags=["jupyter-only"]
check_setup()

# %% jupyter={"source_hidden": true} slideshow={"slide_type": "slide"}
# Quick question: run this cell.
Question(
    "In the race above, which method needs the most draws?",
    {
        "Coin-flipping": "It pays for all 144 cells, though only about 22 of them become edges.",
        "Ball-dropping": "It wastes a few balls on cells that it has hit already, but only a few.",
        "Grass-hopping": "It is the thriftiest: one draw for each edge, and one more to finish.",
    },
    answer="Coin-flipping",
)

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# If you see plain text where the buttons should be, or `ModuleNotFoundError`, this JupyterLab is not
# the one that the course was installed with. Close it, and start it with `grasshop lab`.

# %% [markdown] slideshow={"slide_type": "skip"} tags=["jupyter-only"]
# ## How to work
#
# Run each lesson from the top, one cell at a time. When it asks you to **predict**, commit to a guess
# before you go on: a wrong guess teaches more than a result that you only read. Then change the
# numbers and run the cell again. You cannot break anything, for these notebooks are your own copy.

# %% [markdown] slideshow={"slide_type": "skip"}
# ## The widgets
#
# Every widget has the same player along its foot: play, step, drag the slider, choose a speed, or ask
# for a new sample. The *seed* names a sample, so the same seed gives the same picture. Point at a
# matrix to ask about a cell, or reach it with **Tab** and use the arrow keys. The button in its
# top corner fills the screen.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## The source
#
# <span class="slide">The course follows Arjun S. Ramani, Nicole Eikmeier and David F. Gleich,
# *Coin-flipping, ball-dropping, and grass-hopping for generating random graphs from matrices of
# edge probabilities*, SIAM Review 61(3), 549–595, 2019.</span> We call it "the paper"; you do not
# need a copy. Where we correct it, we refer to its preprint.
#
# **Start:** [1. Why random graphs?](01_why_random_graphs.ipynb)
