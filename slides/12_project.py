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
# Written for the version of the lesson with fingerprint a5c9638a41c996c5.
import lesson_lib as ll
from grasshop import figures

network = ll.example_network("miserables")

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> Step 1: check how the file was read
#
# A p-value for a misread file is about a network that does not exist.
#
# | Ask | Beware of |
# |:--|:--|
# | Are the first edges pairs of nodes? | times and row numbers |
# | Are the counts those of the source? | a heading or a 0 as an edge |
# | Is 7 one node in both columns? | two kinds of node |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Step 2: choose the statistic before you look
#
# | Question | Statistic | Tail |
# |:--|:--|:--|
# | More trios than chance? | triangles | upper |
# | Do neighbours know each other? | mean clustering | upper |
# | Do hubs seek or avoid each other? | assortativity | both |
#
# The **tail** is the direction that would surprise you. **Assortativity** is the correlation of the
# degrees at the ends of an edge.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Step 3: climb a ladder of nulls that keep more
#
# If the line sinks into the bars, what that rung keeps is enough. Here it never does.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
ladder = {
    "edges": ll.FixedEdges(network.num_nodes, len(network.edges)),
    "expected degrees": ll.fit_chung_lu(network),
    "exact degrees": ll.fit_degrees(network),
}
nulls = {
    keeps: ll.null_test(network, model, ll.mean_clustering, rng=12).null
    for keeps, model in ladder.items()
}
figures.histograms(nulls, "mean clustering of Les Misérables", observed=ll.mean_clustering(network))

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> Step 4: say what it shows, and what it does not
#
# | Result | Shows | Does not show |
# |:--|:--|:--|
# | small p | the null seldom does this | why the network does |
# | large p | this statistic sees no difference | that the null is true |

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The report has five parts, of two marks each
#
# | Part | Gives |
# |:--|:--|
# | **Data** | the source, and your check of the reading |
# | **Plan** | the question, the statistic and the tail |
# | **Nulls** | at least three, and what each keeps |
# | **Results** | values, trials, p-values and a chart |
# | **Conclusion** | what they show, and what they do not |
