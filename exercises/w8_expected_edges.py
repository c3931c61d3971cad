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
# # Warm-up 8: Expected Kronecker edges
#
# *w8 · Easy · after [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write `expected_kron_edges(K, k)`, the expected number of edges of the Kronecker model. `K` holds
# floats, and it must work for $k = 60$ within 2 seconds. (This is problem 13 of the journal version
# of the paper.)
#
# **Example.** For `K = np.array([[0.99, 0.5], [0.5, 0.2]])` and `k = 3`, it is `10.503459`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# The expected number of edges is the sum of all the probabilities.
#
# <details><summary>Hint 2</summary>
#
# Call the entries of a $2 \times 2$ initiator $a$, $b$, $c$ and $d$. What is the sum of the block
# $aK$? Add up the four blocks of $K \otimes K$.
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
def expected_kron_edges(K, k):
    raise NotImplementedError  # replace this line with your code


# %%
check("w8")

# %% [markdown]
# **Back to** [lesson 2](../notebooks/02_matrices_of_probabilities.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/w8_expected_edges.ipynb) · **Next:** [Clear errors](p08_clear_errors.ipynb)
