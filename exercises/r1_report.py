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
# # Project: A report on a network
#
# *r1 · Medium · after [lesson 12](../notebooks/12_project.ipynb)*
#
# Most of this exercise is the report below. First, one function, so that you know what the p-values
# in your report are.
#
# `tail_p_value(observed, null, tail)` takes a network's statistic, and a list of the statistics of
# $T$ random graphs. If $b$ of those are at least as large, the p-value for the tail `"upper"` is
# $(b + 1) / (T + 1)$. For `"lower"`, count those at least as small. For `"both"`, double the smaller
# of the two p-values, but return at most 1.
#
# **Example.** `tail_p_value(9, [1, 2, 3, 9], "upper")` is `0.4`, and for `"both"` it is `0.8`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# A tie counts in both tails. (A tie is a value in `null` that equals `observed`.)
#
# <details><summary>Hint 2</summary>
#
# Work out all three in a dictionary, and look up `tail`.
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

import numpy as np

import lesson_lib as ll
from grasshop import check, figures


# %%
def tail_p_value(observed, null, tail):
    raise NotImplementedError  # replace this line with your code


# %%
check("r1")

# %% [markdown]
# **Written part** (10 marks, given by a person). Report on one network in at most 500 words, by the
# steps of lesson 12. There are two marks each for the data and how you checked them; the plan that
# you made before looking; three null models and what each keeps; the results; and a conclusion that
# says what they do and do not show. Add code cells below your answer for the code and the chart,
# and run them before you save. Hand in your network's file too.

# %% [markdown]
# **Written answer to r1.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 12](../notebooks/12_project.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/r1_report.ipynb)
