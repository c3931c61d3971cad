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
# # Warm-up 4: The next region
#
# *w4 · Easy · after [lesson 6](../notebooks/06_kronecker_regions.ipynb)*
#
# A region is a non-decreasing tuple of the symbols $0, \dots, m-1$. Write `next_region(region,
# m)`, which returns the region of the same length that follows in dictionary order, or `None`
# after the last one. A region may have 60 symbols and $m$ may be 400, so you cannot list the
# regions. One call may take 2 seconds.
#
# **Example.** With `m = 4`, `(0, 1, 1, 2)` is followed by `(0, 1, 1, 3)`, `(1, 3, 3, 3)` by `(2,
# 2, 2, 2)`, and `(3, 3, 3, 3)` by `None`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Search from the right for a symbol that can still grow: one that is below `m - 1`.
#
# <details><summary>Hint 2</summary>
#
# After raising it, what is the smallest ending that keeps the tuple non-decreasing?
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
def next_region(region, m):
    raise NotImplementedError  # replace this line with your code


# %%
check("w4")

# %% [markdown]
# **Back to** [lesson 6](../notebooks/06_kronecker_regions.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w4_next_region.ipynb) · **Next:** [Regions of a symmetric initiator](p09_symmetric_regions.ipynb)
