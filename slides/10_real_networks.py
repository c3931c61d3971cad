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
# # 10. Real networks
#
# Does a network have more triangles than chance would give it?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 351241248c995c9f.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import TriangleTest

rng = np.random.default_rng(10)
club = ll.example_network("karate")
models = {
    "Erdős–Rényi": ll.fit_erdos_renyi(club),
    "block model": ll.fit_block_model(club, ll.find_communities(club, rng=rng)),
    "Chung–Lu": ll.fit_chung_lu(club),
    "exact degrees": ll.fit_degrees(club),
}
results = {}


def against_all(statistic, name):
    tests = {
        null: ll.null_test(club, model, statistic, trials=1999, rng=rng)
        for null, model in models.items()
    }
    results[name] = tests
    samples = {f"{null}\np = {test.p_value:.2g}": test.null for null, test in tests.items()}
    return figures.histograms(samples, name, observed=statistic(club))


# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Read the question aloud. Lesson 1 asked it, and we now have the samplers to test it.
# **Answer:** it depends on the null model and on the statistic, as the class will see.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> We test a network against random graphs
#
# A karate club has 34 members (nodes) and 78 friendships (edges). It has 45 **triangles**: three
# nodes that are all joined.
#
# <!-- step -->
#
# | A test needs | Meaning |
# |:--|:--|
# | a **statistic** | a number, such as the count of triangles |
# | a **null model** | a way to make random graphs |
# | a **p-value** | how often those graphs reach the club's number |
#
# If $p < 0.05$, we **reject** the null model.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Before you press, ask whether 45 triangles are many. **Answer:** we cannot say until
# we have something to compare them with. **Likely wrong answer:** yes, because 45 is more than the
# number of members. Press, and recall that lesson 1 tested a die in the same way.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Report a p-value

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Let the class vote, and then press. The likeliest wrong option is p = 0, because 0 of
# 999 is 0. Ask whether the next random graph could have that many triangles. It could. The next
# slide gives the formula.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> A p-value from simulation is never 0
#
# We sample $T$ random graphs. Of these, $b$ have a value at least as large as the network's.
#
# <!-- step -->
#
# We count the network as one more graph:
#
# $$p = \frac{b + 1}{T + 1}$$
#
# <!-- step -->
#
# With $b = 0$ and $T = 999$, this gives $p = 0.001$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the two ones: both stand for the network itself. Ask how many random graphs we
# need before we can report p = 0.01. **Answer:** 99. **Likely wrong answer:** 100, because the
# network was not counted.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> A null model keeps some features of the network
#
# A node's **degree** is its number of neighbours.
#
# | Null model | Keeps |
# |:--|:--|
# | Erdős–Rényi | the number of edges, on average |
# | block model | the edges in and between groups, on average |
# | Chung–Lu | each node's degree, **on average** |
# | exact degrees | each node's degree, **exactly** |
#
# <!-- step -->
#
# To **fit** a model is to choose its parameters so that it keeps these.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Read down the table. Many students believe that "by chance" has only one meaning, but
# here are four. Ask what a fair null model must keep. **Answer:** it must keep whatever you would
# not count as a discovery. **Likely wrong answer:** as much as possible, because that sounds
# safest. But a model that keeps everything gives only the network itself.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Fitting Chung–Lu needs a correction
#
# Chung–Lu gives node $i$ a weight $w_i$, and joins nodes $i$ and $j$ with probability
#
# $$P_{ij} = \min\Bigl(\frac{w_i \, w_j}{\text{sum of all weights}}, \; 1\Bigr), \qquad i \ne j.$$
#
# <!-- step -->
#
# If the weights are the degrees, the **hubs** (nodes of large degree) get too few edges, because of
# the limit of 1 and the missing loops.
#
# <!-- step -->
#
# So the fit adjusts the weights until every expected degree is right.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the minimum, and at the condition that the two nodes differ. Ask which nodes
# lose edges by them, and then press. **Answer:** the hubs lose most. The largest degree is 17, and
# without the correction that node expects only 14.0 neighbours. **Likely wrong answer:** all nodes
# equally, because the formula is the same for all. Do not mention triangles yet.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Swapping the ends of edges keeps every degree
#
# After many random swaps, all graphs with these degrees are nearly equally likely. This is the
# **exact degrees** model.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
swap = {"Before: edges 0–1 and 2–3": [(0, 1), (2, 3)], "After: 0–3 and 1–2": [(0, 3), (1, 2)]}
picture = figures.matrices(
    {name: ll.to_adjacency(edges, 4, directed=False) for name, edges in swap.items()}
)
for ax in picture.axes:
    ax.set_xlabel("node $j$", fontsize=16)
picture.axes[0].set_ylabel("node $i$", fontsize=16)
picture

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** A dark cell is an edge. Point along each row: it has one edge before the swap and one
# after. We skip a swap that would make a loop or repeat an edge. Ask whether we could hop through
# this model. **Answer:** no, because its cells are not independent. **Likely wrong answer:** yes,
# because Chung–Lu also keeps the degrees. But Chung–Lu keeps them only on average.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> How many triangles does Chung–Lu give?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class vote, and then press. The likeliest wrong option is about 30, because
# students expect a better model to come closer without passing the real value. Sketch two joined
# hubs with five shared neighbours, and count the five triangles. The fit matters: with the degrees
# as weights the mean is 42.4, and after the fit it is 58.2.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Given the degrees, 45 triangles are ordinary
#
# The bars show random graphs, and the orange line shows the club.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
against_all(ll.count_triangles, "triangles")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Go from left to right. Erdős–Rényi is rejected, the block model is near the threshold,
# and the last two are not rejected. Ask whether the club has more triangles than its degrees would
# give. **Answer:** it has fewer than Chung–Lu gives and more than exact degrees give, and neither
# difference is surprising. **Likely wrong answer:** that the last two panels should agree, because
# both models keep the degrees.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Do other networks give the same result?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
TriangleTest(network="karate", null="er")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Choose Les Misérables, a network of the characters in a novel, and try the four null
# models of the table. Leave BTER for lesson 11. Repeat with the Florentine families, who are joined
# by marriages. Point at the p-value each time. **Answer:** no, as the next slide shows. **Likely
# wrong answer:** that every social network has more triangles than chance, because friends of
# friends often meet.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> The result depends on the network and the model
#
# Does the number of triangles reject the null model?
#
# | Network | Erdős–Rényi | Chung–Lu | exact degrees |
# |:--|:--|:--|:--|
# | karate club | **yes** | no | no |
# | Les Misérables | **yes** | **yes** | **yes** |
# | Florentine families | no | no | no |
#
# <!-- step -->
#
# A "no" does not confirm the model. Another statistic may reject it.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the first row, where the answer changes with the model. Ask whether the last
# row shows that the families married at random, and then press. **Answer:** no. They have only 3
# triangles, and this test cannot tell the models apart. **Likely wrong answer:** yes, because no
# model was rejected.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> What does a rejection show?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Say that Les Misérables is such a network, and let the class vote. The likeliest wrong
# option is that friends introduce their friends, because it is the familiar explanation. Ask for
# another cause. In a novel, one crowded scene joins everybody in it.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> Another statistic: the mean clustering
#
# A node's **clustering coefficient** is the share of its pairs of neighbours that are joined.
#
# <!-- step -->
#
# A node has 4 neighbours, and 3 pairs of them are joined:
#
# $$\text{clustering coefficient} = \frac{3 \text{ joined pairs}}{6 \text{ pairs}} = \frac12$$
#
# <!-- step -->
#
# The **mean clustering** averages this over all nodes, so each counts equally. The number of
# triangles depends mostly on the hubs.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Before you press, sketch a node with four neighbours, join three pairs of them, and
# ask for its coefficient. **Answer:** one half. **Likely wrong answer:** three quarters, because
# students divide by the neighbours and not by the pairs. A node with fewer than two neighbours
# counts as 0.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> The mean clustering rejects all four models
#
# The degrees explain *how many* triangles the club has, but not *where*.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
against_all(ll.mean_clustering, "mean clustering")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the orange line, at 0.57, and then at the last two panels, near 0.35. Ask
# whether this contradicts the test of the triangles. **Answer:** no. The two statistics measure
# different things, and this one depends mostly on members with few friends. **Likely wrong
# answer:** that one of the tests must be faulty, because both use triangles.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> Choose the statistic before you look
#
# Suppose that the null model is true, and that we try 20 **independent** statistics. How often does
# at least one give $p < 0.05$?
#
# <!-- step -->
#
# Each test avoids this with probability $0.95$, so
#
# $$\Pr[\text{no test rejects}] = 0.95^{20} \approx 0.36.$$
#
# <!-- step -->
#
# So in 64% of such studies, at least one test rejects a true model.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Collect guesses, and then press twice. **Answer:** in 64% of studies. Multiplying the
# probabilities needs the independence. **Likely wrong answer:** always, because 20 times 0.05 is 1.
# But that is the expected number of rejections. Tell the class to report every statistic that they
# try.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> Speed: coin-flipping flips a coin for every cell

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("10.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** A test needs thousands of graphs, so speed matters. Let the class vote, and then press.
# The likeliest wrong option is 10 times, because the nodes and the edges both grow by that factor.
# Ask how many cells each matrix has. The next slide counts them.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> Hopping needs about one draw for each edge
#
# A **draw** is one random number. The mean degree is 10 in both rows.
#
# | Nodes | Draws by coin-flipping | Draws by grass-hopping |
# |--:|--:|--:|
# | 100 | 10,000 | about 1,000 |
# | 1,000 | 1,000,000 | about 10,000 |
#
# Grass-hopping jumps from one edge to the next, and skips the empty cells.

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Point down each column. The draws of coin-flipping grow by a factor of 100, and those
# of grass-hopping by a factor of 10. These counts are for directed graphs. The lesson measures the
# times.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> Recap: the result depends on two choices
#
# Does the karate club reject the null model?
#
# | Statistic | Erdős–Rényi | Chung–Lu | exact degrees |
# |:--|:--|:--|:--|
# | triangles | **yes** | no | no |
# | mean clustering | **yes** | **yes** | **yes** |
#
# <!-- step -->
#
# Report the statistic, the null model, the number of random graphs, and every other test that you
# tried.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Ask what a report must give besides the p-value, and then press. **Answer:** the null
# model, the statistic, the number of random graphs, and the other tests. **Likely wrong answer:**
# only the test with the smallest p-value, because it seems the most interesting.
