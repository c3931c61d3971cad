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
# # Solution to Warm-up 8: Expected Kronecker edges
#
# *w8 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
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

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def expected_kron_edges(K, k):
    # Solution
    return K.sum() ** k
    # End of solution


# %%
check("w8")

# %% [markdown]
# **Why it works.** Multiplying out $(a + b + c + d)^k$ gives one term for each sequence of $k$
# letters. Those terms are exactly the probabilities of the cells.

# %% [markdown]
# **Back to** [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb) · [The exercise](../w8_expected_edges.ipynb) · **Next:** [Clear errors](p08_clear_errors.ipynb)
