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
# # Solution to Challenge 9: Birds of a feather
#
# *c9 · Medium · after [lesson 10](../../notebooks/10_real_networks.ipynb)*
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

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def inside_edges(edges, groups):
    # Solution
    return sum(groups[i] == groups[j] for i, j in edges)
    # End of solution


def mixing_p_value(edges, groups, trials, rng):
    # Solution
    observed = inside_edges(edges, groups)
    null = [inside_edges(edges, rng.permutation(groups)) for _ in range(trials)]
    return (1 + sum(count >= observed for count in null)) / (1 + trials)
    # End of solution


# %%
check("c9")

# %% [markdown]
# **Why it works.** If groups are unrelated to friendship, every way to assign these group names to
# the nodes is as likely as the one that we saw. This is a *permutation test*. It needs no model of
# the network.

# %% [markdown]
# **Back to** [lesson 10](../../notebooks/10_real_networks.ipynb) · [The exercise](../c9_birds_of_a_feather.ipynb) · **Next:** [A fair null for mutual ties](c10_mutual_ties.ipynb)
