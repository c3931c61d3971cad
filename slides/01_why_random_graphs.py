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

# %% [markdown] slideshow={"slide_type": "slide"}
# # 1. Why random graphs?
#
# Is this pattern real, or chance?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint ec03a69ffb014539.
import networkx as nx
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import DiceTest

rng = np.random.default_rng(1)

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Give the plan: first we test whether a die is fair, and then we test a network by the
# same method. That test is why we need random graphs.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Our die was rolled 180 times
#
# | Face | 1 | 2 | 3 | 4 | 5 | 6 |
# |:--|--:|--:|--:|--:|--:|--:|
# | **Observed count** | 30 | 32 | 33 | 31 | 29 | 25 |
# | **Expected count**, if fair | 30 | 30 | 30 | 30 | 30 | 30 |
#
# Do these counts prove that it is **loaded** (unfair)?
#
# <!-- step -->
#
# No. A fair die's counts vary too. We must measure how uneven ours are.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the 25 sixes, and ask the question. **Answer:** no, because even a fair die
# almost never shows each face exactly 30 times. **Likely wrong answer:** "yes, there are too few
# sixes". Do not yet say whether a difference of 5 is common, because a vote follows.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> A statistic summarises the data in one number
#
# **Pearson's statistic** $X^2$ measures how uneven the counts are.
#
# $$X^2 = \sum_{\text{faces}} \frac{(\text{observed} - \text{expected})^2}{\text{expected}}$$
#
# <!-- step -->
#
# Our counts differ from 30 by 0, 2, 3, 1, −1 and −5.
#
# <!-- step -->
#
# $$X^2 = \frac{0 + 4 + 9 + 1 + 1 + 25}{30} = \frac43 \approx 1.33$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Ask why we square the differences. **Answer:** without the squares they always add up
# to 0. **Likely wrong answer:** "to make them larger". We divide because a difference of 5 matters
# less when the expected count is large. Let the class call out the six squares before the last
# step.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> The p-value compares our die with fair dice
#
# The **null hypothesis** says that the die is fair.
#
# <!-- step -->
#
# The **p-value** is the share of fair dice that are at least as uneven as ours.
#
# $$p = \Pr[\,X^2 \ge \text{our value} \mid \text{null hypothesis}\,]$$
#
# <!-- step -->
#
# We find $p$ by simulation, or by a formula: the **chi-squared** ($\chi^2$) curve.
#
# By custom, we **reject** the null hypothesis if $p < 0.05$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Read the vertical bar as "if we assume". Say that a computer can roll as many fair dice
# as we like, so we can find this share by counting. The threshold 0.05 is only a convention.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Vote: is our statistic of 1.33 large?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Take the vote before you reveal the answer. **Likely wrong answer:** about 50, because
# our die looks ordinary, and students expect an ordinary die to be in the middle. The next slide
# shows how far to the left it is.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> About 93% of fair dice are at least as uneven

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
DiceTest(counts=[30, 32, 33, 31, 29, 25])

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Press play, and pause after a few dice. Each fair die adds its statistic to the chart
# on the right. Drag the slider to the end, and point at the orange line: the blue bars to its right
# are the p-value. The black curve is the chi-squared distribution, a formula that closely fits the
# bars. It gives "p by formula". We do not reject the null hypothesis.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Vote: what does a p-value mean?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Let neighbours discuss this before they vote. **Likely wrong answer:** a 2% chance
# that the null hypothesis is true, because that is what we would like to know. Remind them that
# every die in the simulation was fair: we assumed the null hypothesis.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Vote: which p-values do fair dice give?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Take the vote, and ask one student for a reason. **Likely wrong answer:** nearly all
# close to 1, because students still read p as the chance that the die is fair. The next slide shows
# the experiment.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Fair dice give all p-values equally often
#
# All these dice are fair, but about one in twenty has $p < 0.05$. So $p$ is **not** the chance that
# a die is fair.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
rolls = rng.multinomial(1800, [1 / 6] * 6, size=2000)
tenths = [int(10 * ll.pearson_test(counts).p_value) for counts in rolls]
picture = figures.histograms({"2,000 fair dice": tenths}, "p-value")
picture.axes[0].set_xticks(np.arange(0, 11, 2) - 0.5, ["0", "0.2", "0.4", "0.6", "0.8", "1"])
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the bars, which have nearly the same height. A common wrong belief is that
# the p-value is the probability that the null hypothesis is true. Ask: if 100 people test fair
# dice, how many get p < 0.05? **Answer:** about five do. **Likely wrong answer:** none, because all
# the dice are fair.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Vote: what changes with more rolls?
#
# Our die had $X^2 = \sum (\text{observed} - \text{expected})^2 / \text{expected} = 4/3$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("1.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Give the class half a minute to work out one term. **Likely wrong answer:** it stays
# 4/3, because the proportions are the same. Work out the term for the sixes: it was 5 × 5 / 30, and
# is now 50 × 50 / 300. You can type these counts into the widget on the next slide, after its own
# question.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Another die: 16 sixes in 60 rolls. Is it loaded?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
DiceTest(counts=[8, 11, 7, 9, 9, 16])

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the tall bar of sixes, and ask the class to decide from the widget.
# **Answer:** there is no good evidence that it is. Its statistic is 5.2, and its p-value is 0.39 by
# the formula. **Likely wrong answer:** "yes", because 16 is far above the expected 10. A student
# who tests only the sixes gets 0.034. The next slide explains why that test is wrong here.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> These counts do not show that it is loaded
#
# | A fair die, in 60 rolls, gives | Probability |
# |:--|--:|
# | a statistic $X^2$ at least as large as this die's | 0.4 |
# | 16 or more sixes | 0.034 |
# | 16 or more of some face | 0.2 |
#
# <!-- step -->
#
# The second row is misleading. We chose the six only *after* we saw its count. Choose the statistic
# before you look at the data.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the first row, which is the p-value. The formula and the simulation agree on
# it to one decimal place. Ask why we do not reject the null hypothesis because of the second row.
# **Answer:** 16 of any other face would have surprised us just as much, and that happens to one
# fair die in five. **Likely wrong answer:** "we should, because it is below 0.05". That would be
# right only if we had suspected the six before the rolls.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Simulation gives a p-value for any statistic
#
# Simulate the null hypothesis $T$ times. Suppose that $b$ of the $T$ statistics are at least as
# large as ours.
#
# <!-- step -->
#
# Under the null hypothesis, our data are one more such result, so we count them too.
#
# $$p = \frac{b + 1}{T + 1}$$
#
# <!-- step -->
#
# This estimate is never 0.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Before the first step, ask for an estimate of p. **Answer:** (b + 1) / (T + 1), which
# is "p by simulation" in the widget. **Likely wrong answer:** b / T. It is close, but it can be 0,
# and no simulation can show that a result is impossible.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Does a karate club have unusually many triangles?
#
# The club is a **graph**: 34 members (**nodes**) and 78 friendships (**edges**). A **triangle** is
# three nodes that are all joined.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
club = nx.karate_club_graph()
picture = figures.graph_and_matrix(club.edges, 34, directed=False)
graph, matrix = picture.axes
matrix.remove()
graph.set_subplotspec(picture.add_gridspec()[0])
graph.set(title="", xlim=(-1.1, 1.1), ylim=(-1.1, 1.1), aspect="auto")
places = graph.collections[-1].get_offsets()
graph.fill(*places[[0, 4, 6]].T, color="orange", alpha=0.7, label="one triangle")
graph.legend(loc="best", fontsize=16, frameon=False)
picture.description = "The karate club, with one of its triangles coloured"
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the orange triangle: two friends of one member are also friends. Wayne
# Zachary published this network in 1977. Ask what we need in order to answer the title. **Answer:**
# random clubs to compare it with, like the fair dice. **Likely wrong answer:** "only the number of
# triangles". One number cannot tell us what is unusual.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Yes: it has more than any of 999 random clubs
#
# Our **null model** joins each of the 561 pairs of members with probability $78/561$. Here $b = 0$,
# so $p = 0.001$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
test = ll.null_test(club, ll.fit_erdos_renyi(club), rng=rng)
figures.histograms({"999 random clubs": test.null}, "triangles", observed=test.observed)

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the orange line. The real club has 45 triangles, and a random one has
# about 16. Ask whether this proves that friends introduce their friends. **Answer:** no, it rejects
# only this null model. Two members each know about half of the club, and that also makes triangles.
# **Likely wrong answer:** "yes, because p is so small".

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> So a sampler must be fast and exact
#
# A **sampler** is a program that generates random graphs.
#
# | Property | Reason |
# |:--|:--|
# | **Fast** | A test needs thousands of graphs of the real one's size. |
# | **Exact** | With the wrong probabilities, we test a different null model. |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Compare a sampler that is not exact with a simulation in which the "fair" dice are
# slightly loaded. The rest of the course builds samplers that meet both requirements.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Recap: testing by simulation
#
# | Term | Meaning |
# |:--|:--|
# | **Statistic** | one number that summarises the data |
# | **Null hypothesis** | the claim that chance alone explains the data |
# | **p-value** | how often chance gives a statistic at least as large |
# | **Sampler** | a program that generates the random graphs for a test |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Ask a student to name the statistic and the null hypothesis for the karate club.
# **Answer:** the number of triangles; every pair is joined independently, with the same
# probability. **Likely wrong answer:** "the club has many triangles", which is what we want to
# show.
