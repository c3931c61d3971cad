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
# # Warm-up 3: Grass-hopping
#
# *w3 · Easy · after [lesson 4](../notebooks/04_grass_hopping.ipynb)*
#
# Write `grass_hop_er(n, p, rng)`, an exact Erdős–Rényi sampler for $n \ge 0$ and $0 \le p \le 1$
# that jumps from edge to edge by geometric gaps. It must cope with a million nodes when $p$ is
# tiny. One such call may take 4 seconds.
#
# **Example.** `grass_hop_er(2, 1.0, rng)` gives `[(0, 0), (0, 1), (1, 0), (1, 1)]`, and
# `grass_hop_er(2, 0.0, rng)` gives `[]`.
#
# **From the library you may call** `ll.geometric`.
#
# <details><summary>Hint 1</summary>
#
# `rng.geometric(p)` draws a gap of 1 or more. It rejects `p = 0`, so treat that first.
#
# <details><summary>Hint 2</summary>
#
# Number the cells from 0 to `n * n - 1`. Where must you start, for a gap of 1 to land on cell 0?
#
# <details><summary>Hint 3</summary>
#
# `divmod(position, n)` is the cell. Test that a landing is inside the matrix *before* you keep it.
#
# </details></details></details>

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
def grass_hop_er(n, p, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("w3")

# %% [markdown]
# **Back to** [lesson 4](../notebooks/04_grass_hopping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w3_grass_hopping.ipynb) · **Next:** [Hop with no loops](c3_no_loops.ipynb)
