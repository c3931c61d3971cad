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
# # Solution to Warm-up 5: Unranking
#
# *w5 · Medium · after [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb)*
#
# Write `unrank(seq, rank)`. `seq` is a sorted tuple, perhaps with repeats. Return the arrangement
# of it that stands at place `rank` in dictionary order, counting from 0. The rank is always in
# range, but `seq` may have 60 symbols, so you cannot list the arrangements. One call may take 2
# seconds.
#
# **Example.** `unrank((0, 1, 2, 2), 4)` is `(1, 2, 0, 2)`.
#
# **From the library you may call** `ll.num_multiset_permutations`.
#
# <details><summary>Hint 1</summary>
#
# Decide the first symbol. How many arrangements start with each candidate?
#
# <details><summary>Hint 2</summary>
#
# A candidate's **stretch** is the part of the list whose arrangements start with it. Try the
# candidates in order. If the rank is not within a candidate's stretch, subtract the stretch's
# length.
#
# <details><summary>Hint 3</summary>
#
# Use `sorted(set(...))`, so that a repeated symbol is tried only once. Divide only with `//`.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def unrank(seq, rank):
    # Solution
    left, word = list(seq), []
    while left:
        for symbol in sorted(set(left)):
            rest = left.copy()
            rest.remove(symbol)
            stretch = ll.num_multiset_permutations(rest)
            if rank < stretch:
                break
            rank -= stretch
        word.append(symbol)
        left = rest
    return tuple(word)
    # End of solution


# %%
check("w5")

# %% [markdown]
# **Why it works.** The arrangements that start with one symbol are next to each other in the list,
# and there are as many of them as there are arrangements of the rest. Skipping whole stretches
# leaves a rank within the correct stretch. That is the same problem, with one symbol fewer.

# %% [markdown]
# **Back to** [lesson 7](../../notebooks/07_ranking_and_unranking.ipynb) · [The exercise](../w5_unranking.ipynb) · **Next:** [Graphs with exactly m edges](p10_exactly_m_edges.ipynb)
