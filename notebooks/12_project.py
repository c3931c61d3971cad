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
# # 12. A project: your own network
#
# You will test one network, and write a short report with a conclusion that the tests support.
# Bring a network that interests you, or use one of ours. To see whether a file can be read, choose
# *your own file* below. If it is read wrongly, correct it with the controls that appear. The chart
# counts triangles, so if those may be your statistic, make your plan (step 2) first.

# %% jupyter={"source_hidden": true} tags=["opening"]
# The imports and the opening widget. This code runs by itself in `grasshop lab`.
from importlib.util import find_spec

assert find_spec("grasshop"), "Run %pip install PATH, with the course's folder or wheel as PATH"

import numpy as np

import lesson_lib as ll
from grasshop import figures, task
from grasshop.widgets import TriangleTest

explorer = TriangleTest(network="florentine", null="degrees")
explorer

# %% [markdown]
# **Goals** (about 90 minutes). By the end you can
#
# - check that a file was read as the network that it holds;
# - choose a statistic, and the direction that would surprise you, before you look;
# - test against null models that keep more and more, and say what the result does and does not
#   show.

# %% [markdown]
# ## Step 1. Check how it was read
#
# If the file is read wrongly, you will test the wrong network. Choose one of the first three lines
# of the code below. A file of 50 to 5,000 edges is a good size. Put it in this notebook's folder,
# by dragging it into the file browser. On the course's web site, upload it in the widget above
# instead, and choose the third line.

# %%
network = ll.example_network("miserables")  # or "karate", or "florentine"
# network = ll.read_edges("my_network.csv")
# network = explorer.chosen()  # whatever is selected or uploaded above
network

# %%
n, edges = network.num_nodes, ll.simple_edges(network)  # no directions, repeats or loops
degrees = ll.count_degrees(network)
for node in np.argsort(-degrees)[:5]:
    print(f"{network.labels[node]}: {degrees[node]} neighbours")

# %% [markdown]
# Open the file as text, or read its authors' description, and compare that with the output above.
#
# | Ask | If not, pass to `read_edges` |
# |:--|:--|
# | Are the first edges pairs of nodes, and not times or row numbers? | `columns=(1, 2)`, counted from 0 |
# | Was a row of headings left out, and no real edge? | `header=True` or `False` |
# | Are the numbers of nodes and edges those that the source gives? | `form="matrix"`, or `weight=2` if a 0 in column 2 means no edge |
# | Does 7 mean the same node in both columns? | `bipartite=True` |
#
# Check also that you would expect these five nodes to have the largest degrees. We ignore
# directions and weights from here on, and your report should say so. A **bipartite** network has
# two sides, such as people and the films that they saw, and edges only between the sides. So it can
# have no triangles. Our null models ignore the two sides, so if your network is bipartite, choose
# another one. A test of its triangles or its clustering shows nothing, and its result will say so.

# %% [markdown]
# ## Step 2. Choose before you look
#
# Write down your question, the statistic that measures it, and the **tail**: the direction that
# would surprise you. The upper tail means large values, and the lower tail means small ones. If you
# choose after looking, you may choose a statistic that is extreme only by chance.
#
# | Question | Statistic | Tail |
# |:--|:--|:--|
# | Are there more triangles than chance gives? | `ll.count_triangles` | `"upper"` |
# | Do a typical node's neighbours know each other? | `ll.mean_clustering` | `"upper"` |
# | Are hubs joined to each other more often, or less often, than by chance? | `ll.degree_assortativity` | `"both"` |
# | Your own | any function of `(edges, n)` that returns a number | |
#
# **Assortativity** is the correlation between the degrees at the two ends of an edge. It is near 1
# when edges join nodes of similar degree, and near −1 when they join large degrees to small ones.

# %%
question = "Do a typical character's companions also meet each other?"
statistic, tail = ll.mean_clustering, "upper"

# %% [markdown]
# ## Step 3. Test against three null models
#
# From model 1 to model 3, the null models keep more and more about the degrees, and leave the rest
# to chance. The code calls this sequence `ladder`.
#
# | Model | Keeps | Sampled by |
# |:--|:--|:--|
# | 1 | the number of edges | $G(n, m)$ |
# | 2 | each node's degree, and so the number of edges, on average | Chung–Lu |
# | 3 | each node's degree, exactly | swapping the ends of edges |
#
# The three tests take a few seconds for 250 edges, and a minute or two for 60,000. A slow test
# shows how much time it has left. If a test cannot show anything, its `remark` says why.

# %%
ladder = {
    "edges": ll.FixedEdges(n, len(edges)),
    "expected degrees": ll.fit_chung_lu(network),
    "exact degrees": ll.fit_degrees(network),
}
rng = np.random.default_rng(12)
tests = {
    keeps: ll.null_test(network, model, statistic, trials=999, rng=rng, tail=tail, progress=True)
    for keeps, model in ladder.items()
}

# %%
for keeps, test in tests.items():
    if test.remark:
        print(f"Keeping {keeps}: {test.remark}")
nulls = {f"{keeps}\np = {test.p_value:.2g}": test.null for keeps, test in tests.items()}
figures.histograms(nulls, "your statistic", observed=statistic(edges, n))


# %% [markdown]
# Read the panels from left to right. The orange line marks your network's value. If the line is
# among the bars in some panel, then the features that this model keeps are enough to produce your
# value. If it is far from the bars in all three panels, then none of these models explains your
# value.
#
# If your data put the nodes into groups, such as departments or towns, add a fourth model with
# `ll.fit_block_model(network, groups)`, where `groups` is a dictionary from each node's label to
# its group. This model is not part of the sequence, because it keeps the groups but not the
# degrees.

# %% [markdown]
# **Task 12.1: fill in a line.** A tiny p-value is evidence of a difference, but it does not say how
# large the difference is. Return `observed` minus the mean of the list `null`, measured in standard
# deviations (`np.std`).


# %%
def my_gap(observed, null):
    return ... / np.std(null)


task("12.1", my_gap)

# %% [markdown]
# ## Step 4. Report
#
# The code below prints the facts that a reader needs.

# %%
display(network)
print(question)
for keeps, test in tests.items():
    print(f"\nKeeping {keeps}:\n{test}")

# %% [markdown]
# Then say, in your own words, what they show and what they do not.
#
# | The result | It shows | It does not show |
# |:--|:--|:--|
# | a small p-value | that this null model seldom gives such a value | why: friends of friends, hidden groups and the way that the data were collected can all make triangles |
# | a large p-value | that this statistic cannot tell the network from this model | that the model is true; another statistic may reject it |
# | different results for two null models | that the answer depends on what the model keeps | which model is "right"; that depends on your question |
#
# For example, *Les Misérables* has a mean clustering of 0.57, far above the values of all three
# null models. But its edges mean "appear together", and one crowded scene joins everybody in it.
# The test cannot tell whether the cause is such scenes, or characters who like to meet the friends
# of their friends.

# %% [markdown]
# ## The rubric
#
# A report has five parts, and each part can earn two marks. The first mark is for doing it, and the
# second is for doing it fully.
#
# | | One mark | Two marks |
# |:--|:--|:--|
# | **Data** | the source, and what a node and an edge mean | and a check of how the file was read |
# | **Plan** | a question, with a statistic and a tail that fit it | and every other statistic that was tried |
# | **Nulls** | at least three | and what each keeps |
# | **Results** | the observed value and the p-values | and the trials, each null model's mean and standard deviation, and a chart |
# | **Conclusion** | what the results show | and what they do not, with another explanation |
#
# To hand in a report, or to compare yours with an example, go on to the exercise.
#
# **Practise:** [A report on a network](../exercises/r1_report.ipynb)
#
# **Next:** [Review](13_review.ipynb) · [Course map](00_start.ipynb) · [Slides](../slides/12_project.ipynb)
