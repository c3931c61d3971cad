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
# # Review
#
# Five kinds of calculation, with new numbers each time. Those that you last got wrong come first,
# and then those that you have not tried. Work on paper, and type your answer; **Show me** gives the
# steps of the calculation.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The drill. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from grasshop import Drill

Drill()

# %% [markdown]
# ## Where each comes from
#
# | Drill | Lesson |
# |:--|:--|
# | `Drill("drops")` | [3. Ball-dropping](03_ball_dropping.ipynb) |
# | `Drill("gaps")` | [4. Grass-hopping](04_grass_hopping.ipynb) |
# | `Drill("regions")` | [6. Kronecker regions](06_kronecker_regions.ipynb) |
# | `Drill("ranks")` | [7. Ranking and unranking](07_ranking_and_unranking.ipynb) |
# | `Drill("morton")` | [8. Z-order](08_z_order.ipynb) |
#
# [Course map](00_start.ipynb)
