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
# # Solution to Project: A report on a network
#
# *r1 · Medium · after [lesson 12](../../notebooks/12_project.ipynb)*
#
# Most of this exercise is the report below. First, one function, so that you know what the p-values
# in your report are.
#
# `tail_p_value(observed, null, tail)` takes a network's statistic, and a list of the statistics of
# $T$ random graphs. If $b$ of those are at least as large, the p-value for the tail `"upper"` is
# $(b + 1) / (T + 1)$. For `"lower"`, count those at least as small. For `"both"`, double the smaller
# of the two p-values, but return at most 1.
#
# **Example.** `tail_p_value(9, [1, 2, 3, 9], "upper")` is `0.4`, and for `"both"` it is `0.8`.
#
# **From the library you may call** nothing.
#
# <details><summary>Hint 1</summary>
#
# A tie counts in both tails. (A tie is a value in `null` that equals `observed`.)
#
# <details><summary>Hint 2</summary>
#
# Work out all three in a dictionary, and look up `tail`.
#
# </details></details>

# %%
import numpy as np

import lesson_lib as ll
from grasshop import check, figures


# %%
def tail_p_value(observed, null, tail):
    # Solution
    upper = (1 + sum(value >= observed for value in null)) / (1 + len(null))
    lower = (1 + sum(value <= observed for value in null)) / (1 + len(null))
    return {"upper": upper, "lower": lower, "both": min(1, 2 * min(upper, lower))}[tail]
    # End of solution


# %%
check("r1")

# %% [markdown]
# **Why it works.** A test of both tails has two ways to get a small p-value by chance. Doubling the
# smaller p-value corrects for that.

# %% [markdown]
# **Written part** (10 marks, given by a person). Report on one network in at most 500 words, by the
# steps of lesson 12. There are two marks each for the data and how you checked them; the plan that
# you made before looking; three null models and what each keeps; the results; and a conclusion that
# says what they do and do not show. Add code cells below your answer for the code and the chart,
# and run them before you save. Hand in your network's file too.

# %% [markdown]
# **Written answer to r1.**
#
# *Data.* Marriages among Florentine families of the 1400s, collected by John Padgett, in the
# version that comes with networkx. A node is a family, and an edge is a marriage. The data load as
# 15 nodes and 20 edges, as documented, and the Medici have the most neighbours, as the history
# would lead us to expect.
#
# *Plan.* Did well-connected families marry each other, or avoid each other? I chose
# `ll.degree_assortativity` and both tails before looking, and tried nothing else.
#
# *Null models and results.* The assortativity is −0.37. Each null model had 999 trials.
#
# | Null model | Keeps | Mean ± standard deviation | p |
# |:--|:--|--:|--:|
# | $G(n, m)$ | the 20 edges | −0.16 ± 0.18 | 0.23 |
# | Chung–Lu | expected degrees | −0.23 ± 0.17 | 0.41 |
# | edge swaps | exact degrees | −0.18 ± 0.17 | 0.29 |
#
# *Conclusion.* The negative value suggests that they avoided each other. But small random graphs
# usually have a negative assortativity too, and all three null models often give such a value. So
# these data are no evidence of avoidance. Nor do they show that there was none: with 20 edges, only
# a very strong effect could be seen. The families were also picked from a larger set, so their
# marriages to others are missing.
#
# (A full answer adds the code and the chart.)

# %% [markdown]
# **Rubric for r1.** One mark each:
#
# - Data: the source, and what a node and an edge mean.
# - Data: a check of how the file was read.
# - Plan: a question, with a statistic and a tail that fit it.
# - Plan: says that it was chosen first, or names every other statistic that was tried.
# - Null models: at least three.
# - Null models: what each keeps.
# - Results: the observed value and the p-values, none of them 0.
# - Results: the number of trials, each null model's mean and standard deviation, and a chart.
# - Conclusion: what the results show.
# - Conclusion: what they do not show, with another explanation.

# %% [markdown]
# **Back to** [lesson 12](../../notebooks/12_project.ipynb) · [The exercise](../r1_report.ipynb)
