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
# # Problem 1: The overhead of ball-dropping
#
# *p01 · Easy · after [lesson 3](../notebooks/03_ball_dropping.ipynb)*
#
# Filling a share $p$ of a large matrix takes about $f(p) = \frac1p \ln \frac{1}{1-p}$ balls per
# edge.
#
# - Write `ball_drop_overhead(p)` for $0 \le p < 1$. At $p = 0$ return the limit of $f$. It must
#   be right to six digits for every $p$, even $10^{-17}$.
# - Find the power series of $f$ around 0, and write `overhead_series(p, terms)`, the sum of its
#   first `terms` terms.
#
# **Example.** `ball_drop_overhead(0.5)` is about `1.38629`, and `overhead_series(0.5, 2)` is
# `1.25`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In floats, `1 - 1e-17` is exactly 1. `math.log1p(x)` computes $\ln(1+x)$ without ever forming `1 +
# x`.
#
# <details><summary>Hint 2</summary>
#
# Integrate $\frac{1}{1-p} = 1 + p + p^2 + \cdots$ term by term.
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
def ball_drop_overhead(p):
    raise NotImplementedError  # replace this line with your code


def overhead_series(p, terms):
    raise NotImplementedError  # replace this line with your code


# %%
check("p01")

# %% [markdown]
# **Written part** (3 marks, given by a person). Prove that $f(p) \to 1$ as $p \to 0$, and that
# $f(p) > 1$ for $0 < p < 1$.

# %% [markdown]
# **Written answer to p01.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 3](../notebooks/03_ball_dropping.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p01_overhead.ipynb) · **Next:** [Ball-dropping for dense graphs](p11_dense_graphs.ipynb)
