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
# # Solution to Problem 8: Clear errors
#
# *p08 · Easy · after [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb)*
#
# Write a validator for each model: a function that checks the model's arguments. On good input it
# does nothing. On bad input it raises `ValueError` (or `TypeError`), with a message that **names
# the argument** at fault, by its name or in words. Matrices arrive here as lists of lists, which
# may be ragged (their rows may differ in length).
#
# | Function | Good input |
# |:--|:--|
# | `validate_er(n, p)` | `n` is an integer $\ge 0$; `p` is a number from 0 to 1 |
# | `validate_sbm(sizes, Q)` | `sizes` are integers $\ge 0$; `Q` is square, has a row for each group, and holds probabilities |
# | `validate_chung_lu(degrees)` | the degrees are finite and $\ge 0$, and no $P_{ij}$ exceeds 1 |
# | `validate_kron(K, k)` | `K` is square, is not empty, and holds probabilities; `k` is an integer $\ge 0$ |
#
# **Example.** `validate_er(5, 1.5)` might raise `ValueError("p must be from 0 to 1, not 1.5")`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Every comparison with `nan` is false. So `not 0 <= p <= 1` catches it, and `p < 0 or p > 1` does
# not.
#
# <details><summary>Hint 2</summary>
#
# Write one helper for a whole number and one for a matrix, and pass each the argument's name.
#
# <details><summary>Hint 3</summary>
#
# The largest Chung–Lu probability belongs to the loop at the node of the largest degree.
#
# </details></details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def require(condition, name, value, wanted):
    """A helper that you may find useful."""
    if not condition:
        raise ValueError(f"{name} must be {wanted}, not {value!r}")


def validate_er(n, p):
    # Solution
    require(isinstance(n, int) and n >= 0, "n", n, "an integer of at least 0")
    require(isinstance(p, int | float) and 0 <= p <= 1, "p", p, "a number from 0 to 1")
    # End of solution


def validate_sbm(sizes, Q):
    # Solution
    require(all(isinstance(s, int) and s >= 0 for s in sizes), "sizes", sizes, "integers >= 0")
    require({len(Q), *map(len, Q)} == {len(sizes)}, "Q", Q, "square, with a row for each group")
    require(all(0 <= q <= 1 for row in Q for q in row), "Q", Q, "made of probabilities")
    # End of solution


def validate_chung_lu(degrees):
    # Solution
    require(all(0 <= d < math.inf for d in degrees), "degrees", degrees, "finite and >= 0")
    largest = max(degrees, default=0)
    require(largest**2 <= sum(degrees), "degrees", degrees, "such that max**2 <= sum")
    # End of solution


def validate_kron(K, k):
    # Solution
    require(set(map(len, K)) == {len(K)}, "K", K, "square and not empty")
    require(all(0 <= p <= 1 for row in K for p in row), "K", K, "made of probabilities")
    require(isinstance(k, int) and k >= 0, "k", k, "an integer of at least 0")
    # End of solution


# %%
check("p08")

# %% [markdown]
# **Why it works.** Each condition says what is *allowed*, so anything strange, such as `nan`,
# fails it. A good message gives the name, the rule and the wrong value.

# %% [markdown]
# **Back to** [lesson 2](../../notebooks/02_matrices_of_probabilities.ipynb) · [The exercise](../p08_clear_errors.ipynb) · **Next:** [Ball-dropping](w2_ball_dropping.ipynb)
