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
# A die is rolled 60 times, and shows a six 16 times. Is it loaded, that is, unfair? Below, it is
# compared with 2,000 dice that are known to be fair. Press play to watch them being rolled. Then
# type counts of your own, and find out how uneven they must be to look unusual.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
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
# - explain why such a test needs a fast and exact way to make random graphs.

# %% [markdown]
# ## One number for "uneven"
#
# From here on, "our die" is the one in the paper. It was rolled 180 times, and its faces came up
# 30, 32, 33, 31, 29 and 25 times. A fair die would show each face 30 times *on average*, but almost
# never exactly. So "the counts are not all 30" proves nothing. We need to know whether they are
# further from 30 than the counts of a fair die usually are. For that, we first need to measure
# "far".
#
# Karl Pearson's measure squares each difference from the expected count, so that too many and too
# few both add to it. It then divides by the expected count, because a difference of 5 matters more
# when you expected 10 than when you expected 1,000:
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
# which add up to $\frac43$. A number like this, which summarises the data, is called a
# **statistic**. But is $\frac43$ large? We cannot tell until we have something to compare it with.

# %% [markdown]
# **Task 1.1: write the function.** Squares are not the only way to measure unevenness. Return the
# sum of the distances between each count and the expected count. Use `abs`, and do not square them.


# %%
def my_distance(counts):
    return ...


task("1.1", my_distance)

# %% [markdown]
# ## Compare with fair dice
#
# Suppose that the die is fair, so that the differences are only chance. This explanation is the
# **null hypothesis**. It is useful because we can simulate it. We let the computer roll a fair die
# 180 times, measure the unevenness, and repeat until we know which values fair dice give, and how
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
sum(score >= unevenness(ours) - 1e-9 for score in scores) / len(scores)  # 1e-9 is for rounding

# %% [markdown]
# About 93% of fair dice are at least as uneven as ours. This share is the **p-value**:
#
# $$p = \Pr[\,\text{a statistic at least as large as ours} \mid \text{the null hypothesis}\,].$$
#
# A small p-value says that chance alone rarely produces data like ours, so we should look for
# another explanation. By custom, "small" means below 0.05, although that threshold is only a
# convention. We then **reject** the null hypothesis. A large p-value says only that the data give
# us no reason to reject it.

# %% [markdown]
# ## What a p-value is not
#
# You may want to say "so there is a 93% chance that the die is fair". This is a very common
# mistake. (The paper's preprint defines $p$ correctly, but then makes this mistake in its text and
# in a caption.) We *assumed* a fair die in order to compute $p$, so $p$ cannot tell us how likely
# that assumption is. The next experiment shows this. (`ll.pearson_test` gives a die's p-value by a
# formula, which the next section explains.)

# %%
Quiz("1.2")

# %%
p_values = [ll.pearson_test(roll_fair_die(1800)).p_value for _ in range(2000)]
tenths = [int(10 * p) for p in p_values]
figures.histograms({"p-values of 2,000 fair dice": tenths}, "first decimal digit of p")

# %% [markdown]
# The bars have nearly the same height: a fair die's p-value is spread evenly from 0 to 1. So about
# one fair die in twenty has $p < 0.05$. The threshold therefore sets how often we wrongly call a
# fair die loaded.

# %% [markdown]
# ## Testing with and without a formula
#
# For dice, a formula can replace the simulation. When the expected counts are not tiny, $X^2$
# closely follows the **chi-squared distribution** with 5 *degrees of freedom*: there are six
# counts, but their total is fixed, so only five can vary freely. That distribution is the smooth
# curve in the widget, and the p-value is the area under it to the right of our statistic. The
# course's library, `ll`, has both methods.

# %%
print("formula:   ", ll.pearson_test(ours).p_value)
print("simulation:", ll.simulate_pearson(ours, trials=100_000, rng=1).p_value)

# %% [markdown]
# **Task 1.2: change a number.** A die is rolled 60 times. The rolls that are not sixes are divided
# equally among the faces 1 to 5. Find the fewest sixes that bring the p-value below 0.05.

# %%
task("1.2", sixes=12)


# %% [markdown]
# The library's simulation differs from ours in one detail. Under the null hypothesis our own die is
# one more fair die, so we count it too. If $b$ of $T$ simulated dice are at least as uneven, then
# with ours that is $b + 1$ dice out of $T + 1$. Each simulated die is one **trial**. After 999
# trials we may report $p = 0.001$, but never $p = 0$.
#
# A simulation gives only an estimate. Each trial is like a coin that shows heads with probability
# $p$, so after $T$ trials the typical error of our estimate is $\sqrt{p(1-p)/T}$. This is its
# **standard error**; the [primer](14_primer.ipynb) derives it. For one more correct digit, we need
# a hundred times as many trials.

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
# friendships. A network, or **graph**, is a set of **nodes**, here the members, and a set of
# **edges** between them, here the friendships. (The data come with the networkx package.) Friends
# of friends are often friends, and each time that happens the network has a **triangle**: three
# nodes that are all joined. Does the club have more triangles than chance would give it?
#
# We use the same method as for dice. The statistic is the number of triangles. In place of the fair
# die we use a **random graph**, in which each of the 561 pairs of members is joined with the same
# probability, $78/561$. A rule for making random graphs is a **model**. A model that serves as the
# null hypothesis is a **null model**, and a program that generates its graphs is a **sampler**.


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
# The real club has 45 triangles, where a random one has about 16. This null model does not explain
# so many. Another one might. Two members each know about half of the club, and people with many
# friends are in many triangles by chance alone. A better null model would keep each member's number
# of friends. Lesson 2 builds one that does so on average.
#
# Milo and his colleagues used this method to find *motifs*, which are small patterns that appear in
# a network far more often than in random ones. They had no formula like the chi-squared
# distribution. For most statistics on most graph models, simulation is the only method, and the
# sampler must then meet two requirements.
#
# - It must be **fast**, because a test needs thousands of graphs, each as large as the real one.
# - It must be **exact**. If the simulated die is slightly loaded, we are testing a different null
#   hypothesis.
#
# Random graphs also serve as test data for algorithms, and in speed tests for supercomputers, such
# as Graph500. A slightly wrong sampler may be harmless there. In a hypothesis test, it can lead to
# a wrong conclusion.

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
# - A statistic summarises the data in one number. A null hypothesis says what chance alone would
#   do.
# - The p-value is the chance, *under that hypothesis*, of a statistic at least as extreme as ours.
# - If we can simulate the null hypothesis, we can test it without a formula.
# - To test a network we need many random graphs, from a sampler that is fast and exact.
#
# **Practise:** [Too few streaks](../exercises/c1_streaks.ipynb)
#
# **Next:** [2. Matrices of probabilities](02_matrices_of_probabilities.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/01_why_random_graphs.ipynb)
