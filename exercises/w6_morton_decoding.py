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
# # Warm-up 6: Morton decoding
#
# *w6 · Easy · after [lesson 8](../notebooks/08_z_order.ipynb)*
#
# Write `morton_decode(code, base)`, which returns `(row, col)`. Written in that base, the code's
# digits belong alternately to the column and to the row, and its *last* digit is the row's. A code
# may be as large as $10^{50}$.
#
# **Example.** `morton_decode(7, 2)` is `(3, 1)`, and `morton_decode(329, 3)` is `(11, 10)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `code, digit = divmod(code, base)` takes off the last digit.
#
# <details><summary>Hint 2</summary>
#
# Take off two digits in each round, and keep track of what a digit is worth in that round: first 1,
# then `base`, and so on.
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
def morton_decode(code, base):
    raise NotImplementedError  # replace this line with your code


# %%
check("w6")

# %% [markdown]
# **Back to** [lesson 8](../notebooks/08_z_order.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w6_morton_decoding.ipynb) · **Next:** [Zooming in on a cell](p13_zooming.ipynb)
