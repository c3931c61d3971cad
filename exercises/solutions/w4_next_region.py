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
# # Solution to Warm-up 4: The next region
#
# *w4 · Easy · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
#
# A region is a non-decreasing tuple of the symbols $0, \dots, m-1$. Write `next_region(region,
# m)`, which returns the region of the same length that follows in dictionary order, or `None`
# after the last one. A region may have 60 symbols and $m$ may be 400, so you cannot list the
# regions. One call may take 2 seconds.
#
# **Example.** With `m = 4`, `(0, 1, 1, 2)` is followed by `(0, 1, 1, 3)`, `(1, 3, 3, 3)` by `(2,
# 2, 2, 2)`, and `(3, 3, 3, 3)` by `None`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# Search from the right for a symbol that can still grow: one that is below `m - 1`.
#
# <details><summary>Hint 2</summary>
#
# After raising it, what is the smallest ending that keeps the tuple non-decreasing?
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def next_region(region, m):
    # Solution
    for place in reversed(range(len(region))):
        if region[place] < m - 1:
            return region[:place] + (region[place] + 1,) * (len(region) - place)
    return None
    # End of solution


# %%
check("w4")

# %% [markdown]
# **Why it works.** The next tuple keeps as many of the first symbols as possible, and raises the
# following symbol by one. The smallest non-decreasing ending then repeats that new symbol.

# %% [markdown]
# **Back to** [lesson 6](../../notebooks/06_kronecker_regions.ipynb) · [The exercise](../w4_next_region.ipynb) · **Next:** [Regions of a symmetric initiator](p09_symmetric_regions.ipynb)
