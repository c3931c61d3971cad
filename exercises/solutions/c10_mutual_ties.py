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
# # Solution to Challenge 10: A fair null for mutual ties
#
# *c10 · Medium · after [lesson 10](../../notebooks/10_real_networks.ipynb)*
#
# In a survey everyone names some friends, and many name each other. Is that more than chance would
# give? Two people who name each other are **mutual**. People who name many friends will be mutual
# with some by luck, so a fair null model must keep **how many each one names**. `edges` lists the
# pairs `(i, j)` in which `i` named `j`. Nobody names themselves, or anyone twice.
#
# - `mutual_pairs(edges)` counts the pairs of people who named each other.
# - `rename_friends(edges, n, rng)` returns a random survey of the same $n$ people, in which each names
#   exactly as many others as before. All such surveys must be equally likely.
#
# **Example.** `mutual_pairs([(0, 1), (1, 0), (1, 2)])` is `1`. `rename_friends([(0, 1)], 3, rng)` gives
# `[(0, 1)]` or `[(0, 2)]`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Each person chooses independently of the rest. From how many candidates?
#
# <details><summary>Hint 2</summary>
#
# `rng.choice(candidates, count, replace=False)` chooses without repeats.
#
# </details></details>

# %%
import math
from collections import Counter

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def mutual_pairs(edges):
    # Solution
    named = set(edges)
    return sum((j, i) in named for i, j in named) // 2
    # End of solution


def rename_friends(edges, n, rng):
    # Solution
    for person, count in Counter(i for i, _ in edges).items():
        for other in rng.choice(n - 1, count, replace=False):
            yield person, other + (other >= person)
    # End of solution


# %%
check("c10")

# %% [markdown]
# **Why it works.** A survey is one set of friends for each person, so all surveys are equally
# likely when each set is chosen uniformly and independently. Shuffling the second column of `edges`
# would be wrong: it makes loops and repeats, and it also keeps how often each person is named.

# %% [markdown]
# **Back to** [lesson 10](../../notebooks/10_real_networks.ipynb) · [The exercise](../c10_mutual_ties.ipynb) · **Next:** [Hop along falling probabilities](c4_falling.ipynb)
