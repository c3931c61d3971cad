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
# # 1. Why random graphs?
#
# A die is rolled 60 times, and the six comes up as often as 16 times. Is it loaded? Below, our die
# stands beside 2,000 dice that are known to be fair. Press play to watch them being rolled. Then
# type counts of your own, and find out how lopsided a die must be before it stands out.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This cell runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import networkx as nx
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures, task
from grasshop.widgets import DiceTest

DiceTest(counts=[8, 11, 7, 9, 9, 16])


# %% [markdown]
# **Goals** (about 35 minutes). By the end you can
#
# - measure how far some counts are from what chance would give;
# - say what a p-value is, and what it is not;
# - test a hypothesis by simulation, when no formula is known;
# - explain why that calls for random graphs that are both fast and exact.

# %% [markdown]
# ## One number for "uneven"
#
# From here on, our die is the paper's. It was rolled 180 times, and its faces came up 30, 32, 33,
# 31, 29 and 25 times. A fair die would show each face 30 times *on average*, but hardly ever
# exactly. So "the counts are not all 30" proves nothing. We need to know whether they are further
# from 30 than luck usually takes them, and for that we first need to measure "far".
#
# Karl Pearson's measure squares each miss, so that too many and too few both count. It then divides
# by the expected count, because being 5 out matters more when you expected 10 than when you
# expected 1,000:
#
# $$X^2 = \sum_{\text{faces}} \frac{(\text{observed} - \text{expected})^2}{\text{expected}}.$$


# %%
def unevenness(counts):
    expected = sum(counts) / len(counts)
    return sum((count - expected) ** 2 / expected for count in counts)


ours = [30, 32, 33, 31, 29, 25]
unevenness(ours)


# %% [markdown]
# The six terms are $0, \frac{4}{30}, \frac{9}{30}, \frac{1}{30}, \frac{1}{30}$ and $\frac{25}{30}$,
# which add up to $\frac43$. A number like this, which boils the data down, is called a
# **statistic**. But is $\frac43$ large? On its own, it tells us nothing.

# %% [markdown]
# **Task 1.1: write the function.** Squares are not the only way to measure unevenness. Return the
# sum of the plain distances, by `abs`, between each count and the expected count.


# %%
def my_distance(counts):
    return ...


task("1.1", my_distance)

# %% [markdown]
# ## Ask a fair die
#
# Suppose that nothing is going on: the die is fair. This dull explanation is the **null
# hypothesis**. Its great merit is that we can act it out. We let the computer roll a fair die 180
# times, measure the unevenness, and repeat until we know which values fair dice give, and how
# often. That list of values and their chances is called the statistic's **distribution**.

# %%
Quiz("1.1")

# %%
rng = np.random.default_rng(1)  # random numbers; the seed 1 makes them repeatable


def roll_fair_die(times):
    faces = rng.integers(6, size=times)
    return np.bincount(faces, minlength=6).tolist()  # how often each face came up


roll_fair_die(180)

# %%
scores = [unevenness(roll_fair_die(180)) for _ in range(10_000)]
sum(score >= unevenness(ours) - 1e-9 for score in scores) / len(scores)  # 1e-9 keeps ties

# %% [markdown]
# About 93% of fair dice do at least as badly as ours. This share is the **p-value**:
#
# $$p = \Pr[\,\text{a statistic at least as large as ours} \mid \text{the null hypothesis}\,].$$
#
# A small p-value says that chance alone rarely produces data like ours, and so invites another
# explanation. By custom "small" means below 0.05, though nothing in nature changes at that number.
# We then **reject** the null hypothesis. A large p-value says only that the data give us no reason
# to complain.

# %% [markdown]
# ## What a p-value is not
#
# It is tempting to say "so there is a 93% chance that the die is fair". It is a very common slip.
# (A caption in the paper's preprint makes it, though the text beside it defines $p$ rightly.) We
# *assumed* a fair die in order to compute $p$, so $p$ cannot tell us how likely that assumption is.
# An experiment makes the point. (`ll.pearson_test` gives a die's p-value by a formula, which the
# next section explains.)

# %%
Quiz("1.2")

# %%
p_values = [ll.pearson_test(roll_fair_die(1800)).p_value for _ in range(2000)]
tenths = [int(10 * p) for p in p_values]
figures.histograms({"p-values of 2,000 fair dice": tenths}, "first decimal digit of p")

# %% [markdown]
# The bars are level: a fair die's p-value is spread evenly from 0 to 1. So one fair die in twenty
# has $p < 0.05$. That is what the threshold really sets: how often you are willing to accuse an
# innocent die.

# %% [markdown]
# ## The formula, and life without one
#
# For dice there is a short cut. When the expected counts are not tiny, $X^2$ closely follows the
# **chi-squared distribution** with 5 *degrees of freedom*: six counts, less one because their total
# is fixed. That distribution is the smooth curve in the widget, and the p-value is the area under
# it to the right of our statistic. The library has both routes.

# %%
print("formula:   ", ll.pearson_test(ours).p_value)
print("simulation:", ll.simulate_pearson(ours, trials=100_000, rng=1).p_value)

# %% [markdown]
# **Task 1.2: change a number.** A die is rolled 60 times, and the faces 1 to 5 share evenly what
# the six leaves them. Find the fewest sixes that bring the p-value below 0.05.

# %%
task("1.2", sixes=12)


# %% [markdown]
# The library's simulation differs from ours in one detail. Under the null hypothesis our own die is
# one more fair die, so it joins the count. If $b$ of $T$ simulated dice are at least as uneven, then
# with ours that is $b + 1$ dice out of $T + 1$. This also keeps us honest: after 999 trials we may
# report $p = 0.001$, but never $p = 0$.
#
# Simulation has a price. Each trial is a coin that shows heads with probability $p$, so after $T$
# trials our estimate is typically out by $\sqrt{p(1-p)/T}$. This is its **standard error**; the
# [primer](14_primer.ipynb) derives it. One more correct digit costs a hundred times the trials.

# %% [markdown]
# **Task 1.3: fill in a line.** Turn the count into a p-value that can never be 0.


# %%
def my_p_value(observed, scores):
    as_large = sum(score >= observed for score in scores)
    return ...


task("1.3", my_p_value)


# %% [markdown]
# ## From dice to networks
#
# In 1977 Wayne Zachary published the friendships within a university karate club: 34 members and 78
# ties. A network, or **graph**, is a set of **nodes**, here the members, and a set of **edges**
# between them, here the ties. (The data come with the networkx package.) Friends of friends are
# often friends, and each time that happens the network has a **triangle**: three nodes that are all
# joined. Does the club have more triangles than chance would give it?
#
# The recipe is the one for dice. The statistic is the number of triangles. The part of the fair die
# is played by a **random graph**, in which each of the 561 pairs of members is tied with the same
# probability, $78/561$. A recipe for random graphs that serves as the null hypothesis is a **null
# model**, and a program that draws them is a **sampler**.


# %%
def triangles(edges):
    return sum(nx.triangles(nx.Graph(edges)).values()) // 3  # each has 3 corners


club = list(nx.karate_club_graph().edges)
P = np.full((34, 34), 78 / 561)  # a 34-by-34 table with that number everywhere
by_chance = [triangles(ll.coin_flip_undirected(P, rng)) for _ in range(999)]
figures.histograms({"999 random clubs": by_chance}, "triangles", observed=triangles(club))

# %%
(1 + sum(count >= triangles(club) for count in by_chance)) / (1 + len(by_chance))

# %% [markdown]
# The real club has 45 triangles, where a random one has about 16. This kind of chance does not
# explain it. Another kind might: two members each know about half of the club, and popular people
# make triangles without trying. A fairer null model would keep each member's popularity, and lesson
# 2 builds one.
#
# Milo and his colleagues used this recipe to find *motifs*, small patterns that turn up in a
# network far more often than in random ones. No chi-squared distribution was waiting for them. For
# most statistics on most graph models, simulation is the only route, and it makes two demands of
# the sampler.
#
# - It must be **fast**, because a test needs thousands of graphs, each as large as the real one.
# - It must be **exact**. If the "fair" die is slightly loaded, the p-value answers some other
#   question.
#
# Random graphs also serve as test data for algorithms, and as benchmarks for supercomputers, such
# as Graph500. A small bias may be harmless there. In a hypothesis test it is not.

# %% [markdown]
# ## Check yourself

# %%
Quiz("1.3")

# %%
Quiz("1.4")

# %% [markdown]
# **Try it.** Edit `unevenness` to return `max(counts) - min(counts)`, and run the simulation again.
# The chi-squared distribution no longer applies. What did you have to change in the simulation?

# %% [markdown]
# ## Recap
#
# - A statistic boils the data down to a number. A null hypothesis says what chance alone would do.
# - The p-value is the chance, *under that hypothesis*, of a statistic at least as extreme as ours.
# - Whatever we can sample, we can test, with no formula.
# - To test a network we need a great many random graphs, drawn quickly and exactly.
#
# **Practise:** [Too few streaks](../exercises/c1_streaks.ipynb)
#
# **Next:** [2. Matrices of probabilities](02_matrices_of_probabilities.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/01_why_random_graphs.ipynb)
