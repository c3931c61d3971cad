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
# # 12. A project
#
# What does your own network show?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint 6f9bb76c4e2c097f.
import lesson_lib as ll
from grasshop import figures

network = ll.example_network("miserables")

# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that each student will test one network in four steps, and write a short report. A
# file of 50 to 5,000 edges is a good size.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Step 1: check how the file was read
#
# If the file is read wrongly, you will test the wrong network.
#
# | Check that | A common fault |
# |:--|:--|
# | the first edges are pairs of nodes | times are read as nodes |
# | the counts match the source's | a heading is read as an edge |
# | 7 is the same node in both columns | person 7 is mixed up with film 7 |

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Write "from, to" on the board, with two rows of numbers below it. Ask what happens if
# that heading is read as an edge. **Answer:** the network gains one edge and two nodes. **Likely
# wrong answer:** that Python reports an error. It need not, because a node may have any name. A
# network of people and films is bipartite, and has no triangles, so it does not suit this project.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Step 2: choose the statistic before you look
#
# A **statistic** is one number that describes a graph.
#
# | Statistic | What it measures |
# |:--|:--|
# | triangles | how many sets of three nodes are all joined |
# | mean clustering | how often a node's neighbours are joined |
# | assortativity | whether edges join nodes of similar degree |
#
# A node's **degree** is its number of neighbours.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Assortativity is the correlation between the degrees at the two ends of an edge. Ask
# why we must choose before we look. **Answer:** among many statistics, one is often extreme only by
# chance. **Likely wrong answer:** that the order cannot matter, because the data stay the same.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Choose the tail before you look, too
#
# The **tail** is the direction that would surprise you: upper (large values), lower (small values)
# or both.
#
# <!-- step -->
#
# | Question | Tail |
# |:--|:--|
# | Are there more triangles than by chance? | upper |
# | Does the assortativity differ from chance? | both |
#
# <!-- step -->
#
# The **p-value** says how often random graphs are at least as extreme as your network, in that
# direction.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The word means an end of a histogram, and has nothing to do with coins. Before you
# press, ask which tail fits more triangles, and which fits an assortativity that differs from
# chance. **Answer:** upper, and both. With both tails, we double the smaller p-value. **Likely
# wrong answer:** whichever side the network turns out to be on. That choice doubles the chance of a
# false rejection.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Step 3: test against three null models
#
# A **null model** makes random graphs with some of your network's features.
#
# | Keeps | Model |
# |:--|:--|
# | the number of **edges** | any graph with that many edges |
# | the **expected degrees** | Chung–Lu |
# | the **exact degrees** | swapping the ends of edges |
#
# <!-- step -->
#
# If your value is ordinary for a model, those features can explain it.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Read down the table: each model keeps more about the degrees. Ask what it means if the
# first model is rejected and the third is not. **Answer:** the degrees are enough to produce the
# value, but the number of edges is not. **Likely wrong answer:** that one test is faulty, because
# the two disagree.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> Example: all three models are rejected
#
# The bars show random graphs. The orange line shows the characters of the novel *Les Misérables*,
# who are joined if they appear together.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ladder = {
    "edges": ll.FixedEdges(network.num_nodes, len(network.edges)),
    "expected degrees": ll.fit_chung_lu(network),
    "exact degrees": ll.fit_degrees(network),
}
tests = {
    keeps: ll.null_test(network, model, ll.mean_clustering, rng=12)
    for keeps, model in ladder.items()
}
nulls = {f"{keeps}\np = {test.p_value:.2g}": test.null for keeps, test in tests.items()}
figures.histograms(nulls, "mean clustering", observed=ll.mean_clustering(network))

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Point at the orange line, at 0.57. None of the 999 random graphs in any panel reaches
# it. Ask whether this shows that characters introduce their friends to each other. **Answer:** no.
# One crowded scene joins everybody in it, and that also makes triangles. **Likely wrong answer:**
# yes, because the p-values are so small.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> Step 4: say what the result does and does not show
#
# | A small p-value shows | It does not show |
# |:--|:--|
# | that this model seldom gives such a value | why your network has it |
#
# <!-- step -->
#
# | A large p-value shows | It does not show |
# |:--|:--|
# | that this statistic finds no clear difference | that the model is true |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Read the first table. Before you press, ask what a large p-value shows. **Answer:**
# only that this statistic cannot tell the network from the model. **Likely wrong answer:** that a
# large p-value proves the network random, because the model was not rejected.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> The report has five parts, of two marks each
#
# | Part | What to give |
# |:--|:--|
# | **Data** | the source, and how you checked the reading |
# | **Plan** | the question, the tail, and all statistics tried |
# | **Nulls** | at least three null models, and what each keeps |
# | **Results** | values, p-values, numbers of graphs and a chart |
# | **Conclusion** | what the results show, and what they do not |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The first mark is for doing a part, and the second is for doing it fully. The lesson
# has the whole rubric. Ask whether a report with no small p-value can earn all ten marks.
# **Answer:** yes, because no mark depends on the outcome. **Likely wrong answer:** no, because
# students think that a project must discover something.
