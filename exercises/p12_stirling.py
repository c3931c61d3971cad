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
# # Problem 12: Stirling's estimate of the regions
#
# *p12 · Medium · after [lesson 6](../notebooks/06_kronecker_regions.ipynb)*
#
# There are $R = \binom{k+n^2-1}{k}$ regions. Stirling's approximation says that
#
# $$\ln x! \approx x \ln x - x + \tfrac12 \ln (2 \pi x).$$
#
# - Write `stirling_log_regions(n, k)`, for $n \ge 2$ and $k \ge 1$: the estimate of $\ln R$ that
#   you get by applying this to each of the three factorials in $R$.
# - For a fixed $n$, $R$ grows like a constant times $k^e$. Write `region_growth_exponent(n)`,
#   which returns $e$. (Here $e$ is an exponent, and not the number 2.718.)
#
# **Example.** `stirling_log_regions(2, 3)` is about `3.037`, where $\ln 20$ is 2.996.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# With $c = n^2 - 1$, $\ln R = \ln (k+c)! - \ln k! - \ln c!$.
#
# <details><summary>Hint 2</summary>
#
# Collect the terms in $\ln k$, using $\ln(k+c) = \ln k + \ln(1 + c/k)$.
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
def stirling_log_regions(n, k):
    raise NotImplementedError  # replace this line with your code


def region_growth_exponent(n):
    raise NotImplementedError  # replace this line with your code


# %%
check("p12")

# %% [markdown]
# **Written part** (3 marks, given by a person). Use Stirling's approximation to show that $R \sim
# k^{n^2-1} / (n^2-1)!$ as $k \to \infty$, with $n$ fixed.

# %% [markdown]
# **Written answer to p12.**
#
# *Double-click this cell, and write your answer in place of this line.*

# %% [markdown]
# **Back to** [lesson 6](../notebooks/06_kronecker_regions.ipynb) · [All exercises](00_index.ipynb) · [Solution](solutions/p12_stirling.ipynb) · **Next:** [Counting by first symbol](p14_first_symbol.ipynb)
