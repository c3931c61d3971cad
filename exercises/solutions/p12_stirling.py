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
# # Solution to Problem 12: Stirling's estimate of the regions
#
# *p12 · Medium · after [lesson 6](../../notebooks/06_kronecker_regions.ipynb)*
#
# There are $R = \binom{k+n^2-1}{k}$ regions. Stirling's approximation says that
#
# $$\ln x! \approx x \ln x - x + \tfrac12 \ln (2 \pi x).$$
#
# - Write `stirling_log_regions(n, k)`, for $n \ge 2$ and $k \ge 1$: the estimate of $\ln R$ that
#   you get by applying this to each of the three factorials in $R$.
# - For a fixed $n$, $R$ grows like a constant times $k^e$. Write `region_growth_exponent(n)`,
#   which returns $e$. (Here $e$ is an exponent, and not the number 2.718.)
#
# **Example.** `stirling_log_regions(2, 3)` is about `3.037`, where $\ln 20$ is 2.996.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# With $c = n^2 - 1$, $\ln R = \ln (k+c)! - \ln k! - \ln c!$.
#
# <details><summary>Hint 2</summary>
#
# Collect the terms in $\ln k$, using $\ln(k+c) = \ln k + \ln(1 + c/k)$.
#
# </details></details>

# %%
import math

import numpy as np

import lesson_lib as ll
from grasshop import check


# %%
def stirling_log_regions(n, k):
    # Solution
    def log_factorial(x):
        return x * math.log(x) - x + math.log(2 * math.pi * x) / 2

    c = n * n - 1
    return log_factorial(k + c) - log_factorial(k) - log_factorial(c)
    # End of solution


def region_growth_exponent(n):
    # Solution
    return n * n - 1
    # End of solution


# %%
check("p12")

# %% [markdown]
# **Why it works.** Logarithms turn the quotient into a difference, and keep the numbers small. The
# exponent counts the free choices: there are $n^2$ letter counts, but they add up to $k$, so the
# last is fixed by the others.

# %% [markdown]
# **Written part** (3 marks, given by a person). Use Stirling's approximation to show that $R \sim
# k^{n^2-1} / (n^2-1)!$ as $k \to \infty$, with $n$ fixed.

# %% [markdown]
# **Written answer to p12.**
#
# Let $c = n^2 - 1$. Since $c$ is fixed we keep $c!$ exact, and apply Stirling to the other two
# factorials:
#
# $$\ln \frac{(k+c)!}{k!} = c \ln k + \left(k + c + \tfrac12\right) \ln\left(1 + \tfrac ck\right) - c + o(1).$$
#
# As $k \to \infty$ the middle term tends to $c$, and cancels the $-c$. So $\ln R = c \ln k - \ln
# c! + o(1)$, which says that $R \sim k^c / c!$.

# %% [markdown]
# **Rubric for p12.** One mark each:
#
# - Stirling applied correctly to the factorials that grow.
# - The limit $k \ln(1 + c/k) \to c$.
# - The conclusion, with its constant.

# %% [markdown]
# **Back to** [lesson 6](../../notebooks/06_kronecker_regions.ipynb) · [The exercise](../p12_stirling.ipynb) · **Next:** [Counting by first symbol](p14_first_symbol.ipynb)
