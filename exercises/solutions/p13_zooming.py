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
# # Solution to Problem 13: Zooming in on a cell
#
# *p13 · Medium · after [lesson 8](../../notebooks/08_z_order.ipynb)*
#
# Write `backward_map(index, n)`, which returns the `(row, col)` of a word in the Kronecker power
# of an $n \times n$ initiator, *without* forming its Morton code. `index` is a tuple of symbols,
# numbered down the initiator's columns, and its first symbol chooses the largest block. It must
# be exact for words of 90 symbols.
#
# **Example.** `backward_map((1, 3), 2)` is `(3, 1)`, and `backward_map((4, 0, 7), 3)` is `(10,
# 11)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In which row and column of the initiator is symbol `s`?
#
# <details><summary>Hint 2</summary>
#
# One more symbol turns the cell `(row, col)` into an $n \times n$ block. Where is that block's
# corner?
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def backward_map(index, n):
    # Solution
    row = col = 0
    for symbol in index:
        row, col = n * row + symbol % n, n * col + symbol // n
    return row, col
    # End of solution


# %%
check("p13")

# %% [markdown]
# **Why it works.** This is the zooming step of the theorem's proof. Use only integers. The floats
# of `math.pow` lose the last digits of a long word's cell: with $n = 2$, this starts at 54 symbols.

# %% [markdown]
# **Back to** [lesson 8](../../notebooks/08_z_order.ipynb) · [The exercise](../p13_zooming.ipynb) · **Next:** [Digit permutations](p16_digit_permutations.ipynb)
