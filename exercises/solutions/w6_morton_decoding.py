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
# # Solution to Warm-up 6: Morton decoding
#
# *w6 · Easy · after [lesson 8](../../notebooks/08_z_order.ipynb)*
#
# Write `morton_decode(code, base)`, which returns `(row, col)`. Written in that base, the code's
# digits belong alternately to the column and to the row, and its *last* digit is the row's. A code
# may be as large as $10^{50}$.
#
# **Example.** `morton_decode(7, 2)` is `(3, 1)`, and `morton_decode(329, 3)` is `(11, 10)`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# `code, digit = divmod(code, base)` takes off the last digit.
#
# <details><summary>Hint 2</summary>
#
# Take off two digits in each round, and keep track of what a digit is worth in that round: first 1,
# then `base`, and so on.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def morton_decode(code, base):
    # Solution
    row, col, worth = 0, 0, 1
    while code:
        code, row_digit = divmod(code, base)
        code, col_digit = divmod(code, base)
        row += row_digit * worth
        col += col_digit * worth
        worth *= base
    return row, col
    # End of solution


# %%
check("w6")

# %% [markdown]
# **Why it works.** We read the digits from the right, so we need not add zeros on the left.
# Python's integers are exact at any size.

# %% [markdown]
# **Back to** [lesson 8](../../notebooks/08_z_order.ipynb) · [The exercise](../w6_morton_decoding.ipynb) · **Next:** [Zooming in on a cell](p13_zooming.ipynb)
