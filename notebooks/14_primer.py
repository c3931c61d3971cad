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
# # Primer
#
# Five things that the lessons use, and that you may not have met. Read each when a lesson sends you
# here.

# %% [markdown]
# ## Variance
#
# The **variance** of a random number $X$ with mean $\mu$ is its mean squared distance from $\mu$,
# $\operatorname{Var}[X] = \mathrm{E}[(X - \mu)^2]$. Its square root, the **standard deviation**, is
# a typical distance from $\mu$.
#
# A coin that is 1 with probability $p$, and otherwise 0, has mean $p$. Its distance from the mean
# is $1-p$ (with probability $p$) or $p$ (with probability $1-p$), so its variance is
#
# $$p \, (1-p)^2 + (1-p) \, p^2 = p \, (1-p).$$
#
# The variances of *independent* numbers add. So the number of heads among $T$ coins has variance
# $T p (1-p)$. Dividing by $T$ to get the share of heads divides the variance by $T^2$. The share's
# standard deviation, or **standard error**, is therefore $\sqrt{p(1-p)/T}$.

# %% [markdown]
# ## The Poisson distribution
#
# Flip $N$ coins, each with the small chance $\lambda / N$ of heads, so that you expect $\lambda$
# heads. As $N$ grows, the binomial distribution of the count approaches
#
# $$\Pr[j \text{ heads}] = e^{-\lambda} \, \frac{\lambda^j}{j!}.$$
#
# This is the **Poisson distribution** with mean $\lambda$. In particular, the chance of no heads at
# all is $e^{-\lambda}$.

# %%
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

from math import exp, factorial

import numpy as np

from grasshop import figures

rng = np.random.default_rng(0)
poisson = {j: exp(-2) * 2**j / factorial(j) for j in range(9)}
heads = {f"{N} coins": rng.binomial(N, 2 / N, size=5000) for N in (4, 100)}
figures.histograms(heads, "heads, with 2 expected", poisson)


# %% [markdown]
# **Poissonisation.** Throw a Poisson number of balls, with mean $\lambda$. Each goes left with
# probability $s$, and right with probability $t = 1-s$. To get $i$ on the left and $j$ on the
# right, we need $i+j$ balls, and exactly $i$ of them must go left:
#
# $$e^{-\lambda} \frac{\lambda^{i+j}}{(i+j)!} \cdot \binom{i+j}{i} s^i t^j
# = e^{-\lambda s} \frac{(\lambda s)^i}{i!} \cdot e^{-\lambda t} \frac{(\lambda t)^j}{j!}.$$
#
# The last expression is a product of two Poisson probabilities. So the two counts are
# *independent*, and Poisson with means $\lambda s$ and $\lambda t$. Splitting again and again gives
# the same for any number of cells. It also applies to thinning, which keeps each ball with
# probability $s$: read "goes left" as "is kept".

# %% [markdown]
# ## Two facts from calculus
#
# We write $\ln$ for the natural logarithm, which is `np.log` in Python. You may use these two facts
# without proof.
#
# 1. The area under the curve $1/x$, from $x = a$ to $x = b$, is $\ln b - \ln a$, for $0 < a < b$.
# 2. For $0 \le p < 1$, we have $\ln \frac{1}{1-p} = p + \frac{p^2}{2} + \frac{p^3}{3} + \cdots$. So
#    for a small $p$ it is very nearly $p$.

# %% [markdown]
# ## Big-O notation
#
# To say that an algorithm takes $O(n^2)$ steps is to say that, for large $n$, it takes at most some
# fixed multiple of $n^2$. The multiple is left out, since it depends on the computer. What remains
# is how the work *grows*: with ten times as many nodes, an $O(n^2)$ algorithm may do a hundred
# times as much work, and an $O(n)$ algorithm only ten times as much.

# %% [markdown]
# ## `yield`
#
# A function with `yield` in it is a **generator**. It gives one value, and waits until the
# next is asked for. A `for` loop asks for them one at a time, and `list` asks for them all.


# %%
def squares_below(limit):
    number = 0
    while number**2 < limit:
        yield number**2
        number += 1


list(squares_below(30))

# %% [markdown]
# [Course map](00_start.ipynb)
