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
# # Challenge 9: Birds of a feather
#
# *c9 · Medium · after [lesson 10](../notebooks/10_real_networks.ipynb)*
#
# The title comes from an English saying, which means that similar people stay together. Do people
# in the same group tend to be friends? `edges` lists an undirected network, each edge once, and
# `groups[i]` is the name of node `i`'s group.
#
# - `inside_edges(edges, groups)` counts the edges whose ends are in the same group.
# - `mixing_p_value(edges, groups, trials, rng)` compares that count with a **fair null** model: the
#   network and the size of every group stay just as they are, and only who is in which group is
#   random. If $h$ of the trials have at least as many inside edges, it returns
#   $(1 + h) / (1 + \text{trials})$.
#
# **Example.** `inside_edges([(0, 1), (1, 2)], ["a", "a", "b"])` is `1`. With many trials its p-value
# is about 2/3.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Drawing a new group for each node would change the groups' sizes. What would not change them?
#
# <details><summary>Hint 2</summary>
#
# `rng.permutation(groups)` returns a shuffled copy.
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
def inside_edges(edges, groups):
    raise NotImplementedError  # replace this line with your code


def mixing_p_value(edges, groups, trials, rng):
    raise NotImplementedError  # replace this line with your code


# %%
check("c9")

# %% [markdown]
# **Back to** [lesson 10](../notebooks/10_real_networks.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/c9_birds_of_a_feather.ipynb) · **Next:** [A fair null for mutual ties](c10_mutual_ties.ipynb)
