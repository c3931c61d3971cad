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
# # Solution to Problem 1: The overhead of ball-dropping
#
# *p01 · Easy · after [lesson 3](../../notebooks/03_ball_dropping.ipynb)*
#
# Filling a share $p$ of a large matrix takes about $f(p) = \frac1p \ln \frac{1}{1-p}$ balls per
# edge.
#
# - Write `ball_drop_overhead(p)` for $0 \le p < 1$. At $p = 0$ return the limit of $f$. It must
#   be right to six digits for every $p$, even $10^{-17}$.
# - Find the power series of $f$ around 0, and write `overhead_series(p, terms)`, the sum of its
#   first `terms` terms.
#
# **Example.** `ball_drop_overhead(0.5)` is about `1.38629`, and `overhead_series(0.5, 2)` is
# `1.25`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# In floats, `1 - 1e-17` is exactly 1. `math.log1p(x)` computes $\ln(1+x)$ without ever forming `1 +
# x`.
#
# <details><summary>Hint 2</summary>
#
# Integrate $\frac{1}{1-p} = 1 + p + p^2 + \cdots$ term by term.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def ball_drop_overhead(p):
    # Solution
    return -math.log1p(-p) / p if p > 0 else 1.0
    # End of solution


def overhead_series(p, terms):
    # Solution
    return sum(p**j / (j + 1) for j in range(terms))
    # End of solution


# %%
check("p01")

# %% [markdown]
# **Why it works.** `log1p` stays accurate for a tiny $p$. The formula as written gives 1.11 at
# $10^{-15}$, and 0 at $10^{-17}$.

# %% [markdown]
# **Written part** (3 marks, given by a person). Prove that $f(p) \to 1$ as $p \to 0$, and that
# $f(p) > 1$ for $0 < p < 1$.

# %% [markdown]
# **Written answer to p01.**
#
# For $|p| < 1$ we have $\ln \frac{1}{1-p} = p + \frac{p^2}{2} + \frac{p^3}{3} + \cdots$, so $f(p)
# = 1 + \frac p2 + \frac{p^2}{3} + \cdots$. For $p > 0$ every term after the first is positive,
# and so $f(p) > 1$. Those terms add up to less than $p + p^2 + \cdots = \frac{p}{1-p}$, which
# tends to 0. Hence $f(p) \to 1$.

# %% [markdown]
# **Rubric for p01.** One mark each:
#
# - A correct series, or a correct use of l'Hôpital's rule.
# - The limit is justified.
# - The strict inequality is shown for all of $0 < p < 1$.

# %% [markdown]
# **Back to** [lesson 3](../../notebooks/03_ball_dropping.ipynb) · [The exercise](../p01_overhead.ipynb) · **Next:** [Ball-dropping for dense graphs](p11_dense_graphs.ipynb)
