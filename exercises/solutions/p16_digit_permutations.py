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
# # Solution to Problem 16: Digit permutations
#
# *p16 · Research level · after [lesson 8](../../notebooks/08_z_order.ipynb)*
#
# Write the numbers $0, \dots, b^L - 1$ with $L$ digits in base $b$, and rearrange the digits of
# each in one fixed way. Call the result a *digit permutation*. Morton order and the transpose are
# examples.
#
# - `digit_permutation(base, order)` lists where each number goes, when its new digit $j$ is its
#   old digit `order[j]`. Digits are counted from the left, from 0.
# - `digit_order(perm, base)` returns the `order` that produces the tuple `perm`, or `None` if
#   there is none. The length of `perm` is a power of `base`, with at most 6 digits.
# - `non_digit_permutation(size)`, for `size` $\ge 8$, returns a permutation of `range(size)` that
#   is a digit permutation in *no* base, although it keeps 0 and `size - 1` in place.
#
# **Example.** `digit_permutation(2, (1, 0))` is `(0, 2, 1, 3)`, and `digit_order((0, 2, 1, 3),
# 2)` is `(1, 0)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `product(range(base), repeat=L)` lists the digits of 0, 1, 2, … in order.
#
# <details><summary>Hint 2</summary>
#
# To recognise one, find a candidate order, and then check it on *every* number.
#
# <details><summary>Hint 3</summary>
#
# The number 1 has a single non-zero digit. Where can a digit permutation send it?
#
# </details></details></details>

# %%
import math
from itertools import product

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def digit_permutation(base, order):
    # Solution
    worth = [base**power for power in reversed(range(len(order)))]
    return tuple(
        sum(digits[old] * worth[new] for new, old in enumerate(order))
        for digits in product(range(base), repeat=len(order))
    )
    # End of solution


def digit_order(perm, base):
    # Solution
    length = round(math.log(len(perm), base))
    worth = [base**power for power in reversed(range(length))]
    old_place = {perm[value]: old for old, value in enumerate(worth)}
    if old_place.keys() != set(worth):
        return None
    order = tuple(old_place[value] for value in worth)
    return order if digit_permutation(base, order) == tuple(perm) else None
    # End of solution


def non_digit_permutation(size):
    # Solution
    perm = list(range(size))
    perm[1], perm[size - 2] = size - 2, 1
    return perm
    # End of solution


# %%
check("p16")

# %% [markdown]
# **Why it works.** A number with a single digit 1 shows where that digit goes, so the powers of the
# base give the only possible order. For the last function: a digit permutation sends 1 to a power
# of the base, which divides `size`. We send 1 to `size - 2`, which does not divide a
# `size` above 4.

# %% [markdown]
# **Written part** (3 marks, given by a person). Characterise the digit permutations in a fixed
# base, and count them. Show that not every permutation is one. Then explore a generalisation of
# your choice, such as mixed bases.

# %% [markdown]
# **Written answer to p16.**
#
# In base $b$, a permutation $\pi$ is a digit permutation exactly when it permutes the powers
# $1, b, \dots, b^{L-1}$, and $\pi\left(\sum_j x_j b^j\right) = \sum_j x_j \, \pi(b^j)$ for all
# digits $x_j$. Both conditions hold for a digit permutation, and together they say that each digit
# moves to a fixed place. So there are $L!$ of them, which form a group, among $(b^L)!$
# permutations. All of them keep 0 in place, so exchanging 0 and 1 is not a digit permutation.
#
# With mixed bases, view the list as an array of shape $b_1 \times \dots \times b_L$, and permute
# its axes; the transpose of a rectangle is the simplest case. Let $N$ be the length of the list.
# Each such map $\pi$ sends $N - 1 - x$ to $N - 1 - \pi(x)$, since subtracting from $N - 1$ replaces
# each digit $x_j$ by $b_j - 1 - x_j$. So all their compositions have this symmetry too, and some
# permutations are not among them.

# %% [markdown]
# **Rubric for p16.** One mark each:
#
# - A correct characterisation, with the count $L!$.
# - A permutation that is not a digit permutation, with a proof.
# - A precise generalisation, and one true statement about it.

# %% [markdown]
# **Back to** [lesson 8](../../notebooks/08_z_order.ipynb) · [The exercise](../p16_digit_permutations.ipynb) · **Next:** [Counting operations](p15_operations.ipynb)
