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
# # Glossary
#
# | Term | Meaning | Lesson |
# |:--|:--|--:|
# | **adjacency matrix** | The table with a 1 in row $i$ and column $j$ when $(i, j)$ is an edge, and a 0 otherwise. | [2](02_matrices_of_probabilities.ipynb) |
# | **assortativity** | The correlation between the degrees at the two ends of an edge. | [12](12_project.ipynb) |
# | **ball-dropping** | Drawing the number of edges, and then random cells until that many are hit. | [3](03_ball_dropping.ipynb) |
# | **Bernoulli trial** | One flip of a biased coin. | [2](02_matrices_of_probabilities.ipynb) |
# | **bias** | An error that more samples do not shrink. | [5](05_unions_of_blocks.ipynb) |
# | **binomial distribution** | That of the number of heads in $N$ independent flips. | [3](03_ball_dropping.ipynb) |
# | **bipartite** | Having two sides, with edges only between them. | [12](12_project.ipynb) |
# | **block** | A set of cells that share one probability. The paper calls it an Erdős–Rényi block. | [5](05_unions_of_blocks.ipynb) |
# | **block two-level Erdős–Rényi** | BTER: dense communities of like degree, joined by Chung–Lu edges. | [11](11_past_the_paper.ipynb) |
# | **chi-squared distribution** | The distribution that Pearson's statistic closely follows under the null hypothesis. | [1](01_why_random_graphs.ipynb) |
# | **clustering coefficient** | The share of a node's pairs of neighbours that are joined. | [10](10_real_networks.ipynb) |
# | **configuration model** | The uniform choice among all graphs with given degrees. | [10](10_real_networks.ipynb) |
# | **degree** | A node's number of edges. In a directed graph we count those that leave it. | [2](02_matrices_of_probabilities.ipynb) |
# | **distribution** | The values that a random quantity can take, with their chances. Some books, and a few names in our code, say *law*. | [1](01_why_random_graphs.ipynb) |
# | **draw** | One call for a random number. | [2](02_matrices_of_probabilities.ipynb) |
# | **exact** | Giving every graph just the probability that the model gives it. | [3](03_ball_dropping.ipynb) |
# | **geometric distribution** | That of the number of flips up to and including the first head. | [4](04_grass_hopping.ipynb) |
# | **graph** | A set of nodes (or vertices), and a set of edges (or ties, or links) between them. Also a network. | [1](01_why_random_graphs.ipynb) |
# | **grass-hopping** | Jumping from edge to edge by geometric gaps. Search for *geometric skipping* or *waiting-time method*. | [4](04_grass_hopping.ipynb) |
# | **harmonic number** | $H_k = 1 + 1/2 + \dots + 1/k$. | [3](03_ball_dropping.ipynb) |
# | **hub** | A node with far more edges than most. | [2](02_matrices_of_probabilities.ipynb) |
# | **initiator** | The small matrix $K$ whose Kronecker power is the model. | [2](02_matrices_of_probabilities.ipynb) |
# | **inverse transform sampling** | Cutting the interval from 0 to 1 into pieces as long as the chances, and seeing where a uniform number falls. | [4](04_grass_hopping.ipynb) |
# | **kernel** | A function of two nodes' positions that gives the chance of their edge. | [11](11_past_the_paper.ipynb) |
# | **Kronecker product** | $A \otimes B$: each entry of $A$ is replaced by a copy of $B$, multiplied by that entry. | [2](02_matrices_of_probabilities.ipynb) |
# | **lexicographic order** | The order of a dictionary. | [6](06_kronecker_regions.ipynb) |
# | **Markov chain** | A random process whose next step depends only on where it is now. | [10](10_real_networks.ipynb) |
# | **memoryless** | Having waited does not change the distribution of the wait that remains. | [4](04_grass_hopping.ipynb) |
# | **Morton code** | A cell's place in Z-order: the digits of its column and its row, interleaved. | [8](08_z_order.ipynb) |
# | **multinomial coefficient** | The number of arrangements of a multiset. | [7](07_ranking_and_unranking.ipynb) |
# | **multiset** | A collection in which repeats count, but order does not. | [6](06_kronecker_regions.ipynb) |
# | **null hypothesis** | The dull explanation, against which data are tested. | [1](01_why_random_graphs.ipynb) |
# | **null model** | A random graph that serves as the null hypothesis. | [1](01_why_random_graphs.ipynb) |
# | **p-value** | The chance, under the null hypothesis, of a statistic at least as extreme as the one observed. | [1](01_why_random_graphs.ipynb) |
# | **permutation** | A rearrangement of a list. | [8](08_z_order.ipynb) |
# | **Poisson distribution** | That of a count of many rare, independent events. | [5](05_unions_of_blocks.ipynb) |
# | **Poissonisation** | Making the number of balls Poisson, so that the cells become independent. | [5](05_unions_of_blocks.ipynb) |
# | **R-MAT** | Dropping balls into a Kronecker matrix, one quarter at a time. It is biased. | [6](06_kronecker_regions.ipynb) |
# | **rank** | An object's place in a list, counted from 0. Unranking finds the object from its place. | [7](07_ranking_and_unranking.ipynb) |
# | **region** | The cells of a Kronecker matrix whose words have the same multiset. | [6](06_kronecker_regions.ipynb) |
# | **rejection sampling** | Throwing away unwanted draws, so that those that remain have the right distribution. | [3](03_ball_dropping.ipynb) |
# | **sampler** | A program that draws from a distribution. | [1](01_why_random_graphs.ipynb) |
# | **sparse** | Having far fewer edges than cells. | [3](03_ball_dropping.ipynb) |
# | **standard error** | The typical miss of an estimate. | [1](01_why_random_graphs.ipynb) |
# | **statistic** | A number that is worked out from the data. | [1](01_why_random_graphs.ipynb) |
# | **stochastic block model** | Nodes are in groups, and an edge's chance depends only on the groups of its ends. | [2](02_matrices_of_probabilities.ipynb) |
# | **thinning** | Making too many candidates, and keeping each with just the right probability. | [5](05_unions_of_blocks.ipynb) |
# | **triangle** | Three nodes that are all joined. | [1](01_why_random_graphs.ipynb) |
# | **undirected** | Having edges with no direction, and so a symmetric adjacency matrix. | [2](02_matrices_of_probabilities.ipynb) |
# | **variance** | The mean squared distance from the mean; see the [primer](14_primer.ipynb). | [11](11_past_the_paper.ipynb) |
# | **word** | The list of the entries of $K$ whose product is a cell's probability. | [6](06_kronecker_regions.ipynb) |
# | **Z-order** | The order that finishes one quarter of a matrix before the next, at every scale. Also *Morton order*. | [8](08_z_order.ipynb) |
#
# $G(n, p)$ is the Erdős–Rényi graph with $n$ nodes and a coin of probability $p$ for each pair.
# $G(n, m)$ is the uniform choice among graphs with exactly $m$ edges.
#
# [Course map](00_start.ipynb)
