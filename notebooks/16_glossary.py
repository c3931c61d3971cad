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
# | **arrangement** | One way to put the items of a multiset in order. | [6](06_kronecker_regions.ipynb) |
# | **assortativity** | The correlation between the degrees at the two ends of an edge. | [12](12_project.ipynb) |
# | **ball-dropping** | Drawing the number of edges, and then random cells until that many are hit. | [3](03_ball_dropping.ipynb) |
# | **Bernoulli trial** | One flip of a biased coin. | [2](02_matrices_of_probabilities.ipynb) |
# | **bias** | An error that does not get smaller with more samples. | [5](05_unions_of_blocks.ipynb) |
# | **binomial distribution** | The distribution of the number of heads in $N$ independent flips. | [3](03_ball_dropping.ipynb) |
# | **bipartite** | Having two sides, with edges only between them. | [12](12_project.ipynb) |
# | **block** | A set of cells that share one probability. The paper calls it an Erdős–Rényi block. | [5](05_unions_of_blocks.ipynb) |
# | **block two-level Erdős–Rényi** | BTER: dense communities of nodes with similar degrees, joined by Chung–Lu edges. | [11](11_past_the_paper.ipynb) |
# | **bound** | A number that is at least as large as every cell's probability, and at most 1. | [11](11_past_the_paper.ipynb) |
# | **cap** | To replace a probability above 1 by 1. | [10](10_real_networks.ipynb) |
# | **chi-squared distribution** | The distribution that Pearson's statistic closely follows under the null hypothesis. | [1](01_why_random_graphs.ipynb) |
# | **clustering coefficient** | The share of a node's pairs of neighbours that are joined. | [10](10_real_networks.ipynb) |
# | **coin-flipping** | Sampling a graph by flipping one coin for each cell of its matrix. | [2](02_matrices_of_probabilities.ipynb) |
# | **configuration model** | The uniform choice among all graphs with given degrees. | [10](10_real_networks.ipynb) |
# | **conjecture** | A statement that people believe, but have not proved. | [9](09_kronecker_sampler.ipynb) |
# | **coupon collector's problem** | The question of how many random choices it takes to get $m$ different items. | [3](03_ball_dropping.ipynb) |
# | **decode** | To find the cell that has a given Morton code. To *encode* is the reverse. | [8](08_z_order.ipynb) |
# | **degree** | A node's number of edges. In a directed graph we count those that leave it. | [2](02_matrices_of_probabilities.ipynb) |
# | **density** | The share of the pairs of nodes that are joined. | [11](11_past_the_paper.ipynb) |
# | **distribution** | The values that a random quantity can take, with their chances. Some books, and a few names in our code, say *law*. | [1](01_why_random_graphs.ipynb) |
# | **draw** | One call for a random number. | [2](02_matrices_of_probabilities.ipynb) |
# | **duplicate** | A ball that lands on a cell that has been hit before. | [3](03_ball_dropping.ipynb) |
# | **exact** | Giving every graph exactly the probability that the model gives it. | [3](03_ball_dropping.ipynb) |
# | **fractal** | A pattern that is made of smaller copies of itself. | [6](06_kronecker_regions.ipynb) |
# | **gap** | The number of flips from one head to the next, and so the length of a hop. | [4](04_grass_hopping.ipynb) |
# | **geometric distribution** | The distribution of the number of flips up to and including the first head. | [4](04_grass_hopping.ipynb) |
# | **graph** | A set of nodes (or vertices), and a set of edges (or ties, or links) between them. Also a network. | [1](01_why_random_graphs.ipynb) |
# | **grass-hopping** | Jumping from edge to edge by geometric gaps. Search for *geometric skipping* or *waiting-time method*. | [4](04_grass_hopping.ipynb) |
# | **harmonic number** | $H_k = 1 + 1/2 + \dots + 1/k$. | [3](03_ball_dropping.ipynb) |
# | **hub** | A node with far more edges than most. | [2](02_matrices_of_probabilities.ipynb) |
# | **initiator** | The small matrix $K$ whose Kronecker power is the model. | [2](02_matrices_of_probabilities.ipynb) |
# | **inverse transform sampling** | Cutting the interval from 0 to 1 into pieces as long as the chances, and seeing where a uniform number falls. | [4](04_grass_hopping.ipynb) |
# | **kernel** | A function of two nodes' positions that gives the chance of their edge. | [11](11_past_the_paper.ipynb) |
# | **Kronecker product** | $A \otimes B$: each entry of $A$ is replaced by a copy of $B$, multiplied by that entry. | [2](02_matrices_of_probabilities.ipynb) |
# | **level** | One factor of a Kronecker power. | [11](11_past_the_paper.ipynb) |
# | **lexicographic order** | The order of a dictionary. | [6](06_kronecker_regions.ipynb) |
# | **Markov chain** | A random process whose next step depends only on where it is now. | [10](10_real_networks.ipynb) |
# | **memoryless** | Having waited does not change the distribution of the wait that remains. | [4](04_grass_hopping.ipynb) |
# | **model** | A rule for making random graphs. | [1](01_why_random_graphs.ipynb) |
# | **monotone** | Only rising, or only falling, along each row and each column. | [11](11_past_the_paper.ipynb) |
# | **Morton code** | A cell's place in Z-order: the digits of its column and its row, interleaved. | [8](08_z_order.ipynb) |
# | **multinomial coefficient** | The number of arrangements of a multiset. | [7](07_ranking_and_unranking.ipynb) |
# | **multiplication table** | The table of all the products of $k$ entries of $K$. | [6](06_kronecker_regions.ipynb) |
# | **multiset** | A collection in which repeats count, but order does not. | [6](06_kronecker_regions.ipynb) |
# | **null hypothesis** | The assumption that only chance is at work, against which data are tested. | [1](01_why_random_graphs.ipynb) |
# | **null model** | A random graph that serves as the null hypothesis. | [1](01_why_random_graphs.ipynb) |
# | **p-value** | The chance, under the null hypothesis, of a statistic at least as extreme as the one observed. | [1](01_why_random_graphs.ipynb) |
# | **path** | A sequence of hops from the start. | [4](04_grass_hopping.ipynb) |
# | **permutation** | A rearrangement of a list. | [8](08_z_order.ipynb) |
# | **Poisson distribution** | The distribution of a count of many rare, independent events. | [5](05_unions_of_blocks.ipynb) |
# | **Poissonisation** | Making the number of balls Poisson, so that the cells become independent. | [5](05_unions_of_blocks.ipynb) |
# | **quota** | The number of edges that a block is to get, drawn from the binomial distribution. | [5](05_unions_of_blocks.ipynb) |
# | **R-MAT** | Dropping balls into a Kronecker matrix, one quarter at a time. It is biased. | [6](06_kronecker_regions.ipynb) |
# | **rank** | An object's place in a list, counted from 0. Unranking finds the object from its place. | [7](07_ranking_and_unranking.ipynb) |
# | **rate** | The share of the samples in which a cell is an edge. | [4](04_grass_hopping.ipynb) |
# | **region** | The cells of a Kronecker matrix whose words have the same multiset. | [6](06_kronecker_regions.ipynb) |
# | **rejection sampling** | Throwing away unwanted draws, so that those that remain have the right distribution. | [3](03_ball_dropping.ipynb) |
# | **row-major** | Numbered row by row. *Column-major* means column by column. | [8](08_z_order.ipynb) |
# | **sample** | One random outcome of a model. | [2](02_matrices_of_probabilities.ipynb) |
# | **sampler** | A program that draws from a distribution. | [1](01_why_random_graphs.ipynb) |
# | **sparse** | Having far fewer edges than cells. | [3](03_ball_dropping.ipynb) |
# | **standard error** | The typical size of an estimate's error. | [1](01_why_random_graphs.ipynb) |
# | **stars and bars** | A way to count multisets, by writing each as a row of stars with bars between the kinds. | [6](06_kronecker_regions.ipynb) |
# | **statistic** | A number that is computed from the data. | [1](01_why_random_graphs.ipynb) |
# | **stochastic block model** | Nodes are in groups, and an edge's chance depends only on the groups of its ends. | [2](02_matrices_of_probabilities.ipynb) |
# | **stretch** | The arrangements that have the same first symbol. They are next to each other in the list. | [7](07_ranking_and_unranking.ipynb) |
# | **symbol** | A number that stands for one entry of $K$, in place of its letter. | [6](06_kronecker_regions.ipynb) |
# | **thinning** | Making too many candidates, and keeping each with the probability that corrects this. | [5](05_unions_of_blocks.ipynb) |
# | **transpose** | The matrix with its rows and columns exchanged. | [8](08_z_order.ipynb) |
# | **trial** | One repetition of a simulation. | [1](01_why_random_graphs.ipynb) |
# | **triangle** | Three nodes that are all joined. | [1](01_why_random_graphs.ipynb) |
# | **undirected** | Having edges with no direction, and so a symmetric adjacency matrix. | [2](02_matrices_of_probabilities.ipynb) |
# | **variance** | The mean squared distance from the mean; see the [primer](14_primer.ipynb). | [11](11_past_the_paper.ipynb) |
# | **weighted ball-dropping** | Dropping balls in proportion to the cells' probabilities, until there are as many edges as expected. It is biased. | [5](05_unions_of_blocks.ipynb) |
# | **word** | The list of the entries of $K$ whose product is a cell's probability. | [6](06_kronecker_regions.ipynb) |
# | **Z-order** | The order that finishes one quarter of a matrix before the next, at every scale. Also *Morton order*. | [8](08_z_order.ipynb) |
#
# $G(n, p)$ is the Erdős–Rényi graph with $n$ nodes and a coin of probability $p$ for each pair.
# $G(n, m)$ is the uniform choice among graphs with exactly $m$ edges.
#
# [Course map](00_start.ipynb)
