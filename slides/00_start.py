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
# Written for the version of the lesson with fingerprint 7cf927bafac57909.
from grasshop import Quiz
from grasshop.widgets import Race

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Most possible links do not exist
#
# A network of a million people has a trillion possible links, and only about ten million real ones.
#
# $$\frac{\text{possible links}}{\text{real links}} \approx \frac{10^{12}}{10^{7}} = 10^{5}$$
#
# Can we get the same randomness, and pay only for the links that we keep?

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Three methods fill one matrix, at different costs

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Race(n=12, p=0.15)

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Which method works hardest?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("0.1")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> What you will learn
#
# | | |
# |:--|:--|
# | **Coin-flipping** | asks every cell |
# | **Ball-dropping** | draws the count, and then the places |
# | **Grass-hopping** | jumps from edge to edge |
