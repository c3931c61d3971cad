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
# # Challenge 3: Hop with no loops
#
# *c3 · Easy · after [lesson 4](../notebooks/04_grass_hopping.ipynb)*
#
# Write `hop_without_loops(n, p, gap)`, which keeps each cell *off the diagonal* with probability
# $p$. You have no `rng`: `gap(p)` draws one geometric gap (1, 2, 3, …), for $p > 0$, and the judge
# counts your calls. **Waste nothing:** you may draw one gap for each edge, and one more, so you
# must never land on the diagonal. It must cope with a million nodes when $p$ is tiny. One such call
# may take 4 seconds.
#
# **Example.** `hop_without_loops(2, 1.0, ll.geometric)` gives `[(0, 1), (1, 0)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Take the diagonal out, and push each row together, so that it has no hole. What shape is left?
#
# <details><summary>Hint 2</summary>
#
# In that rectangle, which columns of row `i` have moved?
#
# </details></details>

# %% [markdown]
# <details><summary>How exercises work</summary>
#
# Replace each `raise NotImplementedError` with your code, run that cell, and run the `check`
# below it. The **judge** is the program that tests your code. It tries new inputs every time, and
# accepts any exact method. Keep the functions' names; you may add helper functions. An answer that
# passes `check` when the notebook is run from the top gets the same score when it is graded. The
# **library** is `lesson_lib`, which is imported as `ll`.
#
# A **sampler** returns its edges as pairs `(row, col)` of integers, in any order and with no
# repeats. It may return a list, set, generator or array. Graphs are directed, with loops, unless the
# exercise says otherwise. `rng` is a numpy random number generator that the judge passes in; draw
# from it, and do not seed one of your own. A matrix is passed as a numpy array. A probability is 0,
# or at least $10^{-15}$. Do not change your arguments.
#
# One call may take 2 seconds of processor time, unless the exercise gives another limit. The judge
# may also try a larger input than the exercise asks you to cope with. There you lose nothing for
# being too slow, but your result must be right.
#
# </details>

# %%
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def hop_without_loops(n, p, gap):
    raise NotImplementedError  # replace this line with your code


# %%
check("c3")

# %% [markdown]
# **Back to** [lesson 4](../notebooks/04_grass_hopping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c3_no_loops.ipynb) · **Next:** [Hop through a triangle](c2_triangle.ipynb)
