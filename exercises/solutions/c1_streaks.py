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
# # Solution to Challenge 1: Too few streaks
#
# *c1 · Easy · after [lesson 1](../../notebooks/01_why_random_graphs.ipynb)*
#
# People who invent coin flips avoid long streaks. Test a list of flips for that. `flips` is a list
# of 1 to 100 zeros and ones.
#
# - `longest_streak(flips)` returns the length of the longest stretch of equal values, which is
#   called a **streak**.
# - `streak_p_value(flips, trials, rng)` makes `trials` lists of fair flips, each as long as
#   `flips`. If $h$ of those have a longest streak *at most* as long as the list's, it returns
#   $(1 + h) / (1 + \text{trials})$. The list itself counts as one more trial.
#
# **Example.** `longest_streak([0, 1, 1, 1, 0])` is `3`. For `[0, 1] * 20` and 99 trials, the p-value
# is nearly always `0.01`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Walk along the list, with the length of the current streak and the best so far. A streak may run
# to the very end.
#
# <details><summary>Hint 2</summary>
#
# `rng.integers(2, size=len(flips))` is one trial. Which tail is suspicious here: long streaks, or
# short ones? Do ties count? (A tie is a trial with the same longest streak as `flips`.)
#
# </details></details>

# %%
import math
from itertools import groupby

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def longest_streak(flips):
    # Solution
    return max(len(list(streak)) for _, streak in groupby(flips))
    # End of solution


def streak_p_value(flips, trials, rng):
    # Solution
    observed = longest_streak(flips)
    fair = rng.integers(2, size=(trials, len(flips))).tolist()
    return (1 + sum(longest_streak(trial) <= observed for trial in fair)) / (1 + trials)
    # End of solution


# %%
check("c1")

# %% [markdown]
# **Why it works.** A p-value is the chance of a result at least as extreme as ours, so a trial with
# an equal result counts. Here, extreme means that the longest streak is short. Because we add 1,
# the p-value is never 0.

# %% [markdown]
# **Back to** [lesson 1](../../notebooks/01_why_random_graphs.ipynb) · [The exercise](../c1_streaks.ipynb) · **Next:** [Coin-flipping](w1_coin_flipping.ipynb)
