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
# # 11. Past the paper
#
# Does hopping work for richer models?

# %% slideshow={"slide_type": "skip"} tags=["opening"]
# To present, click the title above, and then the card in the toolbar (Toggle Deck).
# Written for the version of the lesson with fingerprint bbced677d85e15ca.
import numpy as np

import lesson_lib as ll
from grasshop import Quiz, figures
from grasshop.widgets import TriangleTest

rng = np.random.default_rng(11)
K = [[0.99, 0.7], [0.7, 0.3]]
degrees = [2] * 8 + [3] * 8 + [4] * 5 + [6] * 7 + [10] * 4


def node_matrices(titled):
    picture = figures.matrices(titled)
    for ax in picture.axes:
        ax.set_xlabel("node $j$", fontsize=16)
    picture.axes[0].set_ylabel("node $i$", fontsize=16)
    return picture


# %% [markdown] slideshow={"slide_type": "notes"}
# **½ min.** Say that the paper, by Ramani, Eikmeier and Gleich, leaves this question open.
# **Answer:** yes for the four models that it names, and in general only with a further condition.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>2</small> The paper ends with a conjecture
#
# A matrix $P$ holds each edge's probability, $P_{ij}$. **Grass-hopping** jumps from edge to edge in
# a **block**: a set of cells of equal probability.
#
# <!-- step -->
#
# The **conjecture** (an unproved claim) is that it extends to four more models.
#
# | Built on Kronecker products | Built in other ways |
# |:--|:--|
# | mixed Kronecker | random kernel |
# | multifractal | BTER (block two-level Erdős–Rényi) |

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Ask what grass-hopping needs from a matrix. **Answer:** blocks, in each of which all
# the cells have the same probability. **Likely wrong answer:** one probability for the whole
# matrix, because lesson 4 began with that. Press, and say that we will look for the blocks of each
# model.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>3</small> Mixed Kronecker: sample in two stages
#
# The plain Kronecker model has $P = K^{\otimes 5}$: a product of five copies of a $2 \times 2$
# matrix $K$. Each copy is a **level**.
#
# <!-- step -->
#
# We **realise** two levels: we flip the coins of $K^{\otimes 2}$. This gives a $4 \times 4$ matrix
# $A$ of zeros and ones.
#
# <!-- step -->
#
# Then we continue the product from $A$, and sample the graph from
#
# $$P = A \otimes K^{\otimes 3}.$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Recall that the Kronecker product replaces each cell of the first matrix by a scaled
# copy of the second. After the last step, ask what a 0 of A becomes. **Answer:** an empty square of
# 8 by 8 cells. **Likely wrong answer:** one empty cell, because A looks like the graph itself.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>4</small> Each 1 of A becomes a small Kronecker matrix
#
# We call such a 1 a **survivor**. Next we ask about the number of edges: its mean, and its
# **variance** (how widely it varies between samples).

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
mixed, plain = ll.MixedKronecker(K, 5, realised=2), ll.Kronecker(K, 5)
node_matrices({"Plain": plain.matrix(), "Two levels realised": mixed.draw_matrix(3)})

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Darker cells have larger probabilities. Point at the right panel, and ask how many
# survivors it has. **Answer:** five, each of 8 by 8 cells. **Likely wrong answer:** four, because
# two of them touch. We already know how to hop through each one. Another sample of A gives another
# matrix.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>5</small> What does realising two levels change?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.1")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class vote, and then press. The likeliest wrong option is a smaller mean,
# because most of the last picture was white. Go back one slide, and show that the survivors are
# darker than the same cells of the plain matrix.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>6</small> The mean is the same, but the variance is larger

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
named = {"Plain": plain, "Two levels realised": mixed}
sizes = {name: [len(model.sample(rng)) for _ in range(1000)] for name, model in named.items()}
figures.histograms(sizes, "number of edges in a sample")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the two centres: both models expect 141 edges. Then compare the widths. This
# is the purpose of the model, because real networks of one type differ more than plain Kronecker
# samples do.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>7</small> The number of edges varies for two reasons
#
# There are $s$ survivors. Each holds $\mu$ edges on average, with variance $\sigma^2$.
#
# <!-- step -->
#
# Each survivor's graph varies. In our example, this gives
#
# $$\mathrm{E}[s] \, \sigma^2 \approx 79.$$
#
# <!-- step -->
#
# $s$ varies too, and each extra survivor adds about $\mu$ edges. This gives
#
# $$\operatorname{Var}[s] \, \mu^2 \approx 1149.$$
#
# <!-- step -->
#
# The variance is their sum, 1228. The plain model's is only 105.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** E means the mean, and Var the variance. Here s has mean 7.24 and variance 3.03, and one
# survivor's edges have mean 19.47 and variance 10.85. Ask why μ is squared. **Answer:** multiplying
# a count by μ multiplies its variance by the square of μ. **Likely wrong answer:** that it should
# not be, because the mean is multiplied only by μ.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>8</small> Multifractal: nodes fall into random boxes
#
# Cut the interval from 0 to 1 at 0.4. Cut both parts in the same proportion.
#
# | Box | 0 | 1 | 2 | 3 |
# |:--|--:|--:|--:|--:|
# | Length | 0.16 | 0.24 | 0.24 | 0.36 |
#
# <!-- step -->
#
# Each node falls at a random point. Two nodes are joined with the probability that $K^{\otimes 2}$
# gives their boxes.
#
# <!-- step -->
#
# Each placement gives a matrix $P$. Their mean is the **average matrix**.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Sketch the interval on the board, and cut it at 0.4. Cut both parts in the same
# proportion, so that the boxes have lengths 0.16, 0.24, 0.24 and 0.36. More levels make more boxes.
# Ask how many nodes the graph can have. **Answer:** any number. **Likely wrong answer:** four,
# because a Kronecker graph has one node for each row.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>9</small> Is the average matrix enough?
#
# A cell's **rate** is the share of the samples in which it is an edge.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.4")

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class vote, and then press. The wrong option attracts students who think that
# the right rates make a sampler exact. Ask whether any node is special before the nodes are placed.
# None is, so the average matrix has the same value for every pair of different nodes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>10</small> Once the nodes are placed, there are blocks
#
# So we place the nodes first, sort them by box, and hop through each block.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
placed = ll.Multifractal(40, K, 2, lengths=[0.4, 0.6]).draw_matrix(rng)
order = np.lexsort(-placed)
node_matrices({"In the nodes' own order": placed, "Sorted by box": placed[order][:, order]})

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Both panels show the same matrix, for 40 nodes. Point at a dark row on the left: that
# node expects the most edges. Ask how many blocks there are on the right. **Answer:** 16, one for
# each pair of boxes, though some have equal shades. **Likely wrong answer:** four, because there
# are four boxes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>11</small> Random kernel: every cell may differ
#
# Node $i$ of $n$ is at $x_i = (i+1)/n$. A function $f$, the **kernel**, gives
# $P_{ij} = \min(f(x_i, x_j) / n, \, 1)$.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
nearby = ll.KernelGraph(32, lambda x, y: 28 * np.exp(-12 * abs(x - y)), bound=28)
hubs = ll.KernelGraph(32, lambda x, y: 0.4 / (x * y))
node_matrices({"Near nodes are joined": nearby.matrix(), "The first nodes are hubs": hubs.matrix()})

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the two kernels. The left one falls with the distance between the nodes. The
# right one makes hubs, which are nodes with many edges. Ask whether we can hop if no two cells are
# equal. **Answer:** yes, with the method of the next slide. **Likely wrong answer:** no, because
# every block would have only one cell.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>12</small> Without blocks, we hop and then thin
#
# Choose a **bound** $b$ that is at least every $P_{ij}$, and at most 1.
#
# <!-- step -->
#
# **Hop** with probability $b$. Then **thin**: keep each landing with probability $P_{ij}/b$.
#
# <!-- step -->

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
P = ll.KernelGraph(16, lambda x, y: 8 * np.exp(-5 * abs(x - y)), bound=8).matrix()
b, coins = P.max(), np.random.default_rng(1)
landings = ll.to_adjacency(ll.grass_hop_er(16, b, coins), 16) > 0
kept = landings & (coins.random(P.shape) < P / b)
node_matrices({"P": P, f"Landings, with b = {b}": landings, "Landings that we keep": kept})

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Point at the panels from left to right. The landings are spread evenly, and we keep
# mostly those where P is large. Ask how often we keep a landing on a cell of probability 0.1, if
# the bound is 0.4. **Answer:** one time in four. **Likely wrong answer:** one time in ten, because
# that is the cell's probability. But we land on the cell only in some of the samples.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>13</small> What if the bound is larger than necessary?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.3")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Let the class vote, and then press. The likeliest wrong option is too many edges,
# because there are more landings. Ask what happens to the probability of keeping each one. The next
# slide gives the proof.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>14</small> Hopping and thinning is exact
#
# A cell is an edge if we land on it and then keep it:
#
# $$\Pr[\text{edge}] = \Pr[\text{land}] \cdot \Pr[\text{keep} \mid \text{land}]$$
#
# <!-- step -->
#
# We know both probabilities, and $b$ cancels:
#
# $$\Pr[\text{edge}] = b \cdot \frac{P_{ij}}{b} = P_{ij}$$
#
# <!-- step -->
#
# Each cell has two coins of its own, so the cells are independent.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Before the last step, ask whether the proof is complete. **Answer:** no, because an
# exact sampler also needs independent cells. **Likely wrong answer:** yes, because every cell has
# the right probability. Then point at the two factors. Both must be probabilities, and that is why
# the bound lies between the largest cell and 1.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>15</small> BTER: communities, joined by Chung–Lu edges
#
# **1.** Sort the nodes by **degree** (their number of neighbours). A node of degree $d$ and the
# next $d$ nodes form a **community**.
#
# <!-- step -->
#
# **2.** In a community, join each pair with probability $\rho$, its **density**.
#
# <!-- step -->
#
# **3.** Add a Chung–Lu graph: random edges that supply, on average,
#
# $$\text{missing degree} = \text{degree} - \rho \cdot (\text{other members}).$$

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** The name stands for block two-level Erdős–Rényi. Its purpose is to make many
# triangles, which large sparse Chung–Lu graphs lack. Ask why a community has d + 1 nodes.
# **Answer:** then a member can have all of its d neighbours inside it. **Likely wrong answer:**
# that d nodes are enough, because students forget the node itself.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>16</small> The clustering decides the density
#
# The **clustering** $c$ is the chance that two neighbours of a node are joined. A node of degree
# $d$ has about $d^2/2$ pairs of neighbours, so
#
# $$\text{triangles wanted} \approx c \cdot d^2/2.$$
#
# <!-- step -->
#
# In its community, a triangle needs three coins to show heads, so
#
# $$\text{triangles made} \approx \rho^3 \cdot d^2/2.$$
#
# <!-- step -->
#
# The two agree when $\rho = c^{1/3}$.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Sketch a node and two other members of its community, and mark the three edges. After
# the last step, ask which density gives a clustering of one eighth. **Answer:** one half. **Likely
# wrong answer:** one eighth, because students count only the edge between the two neighbours. The
# edges to those neighbours are random too.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>17</small> More clustering makes denser communities
#
# The communities and the Chung–Lu part both consist of blocks.

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
node_matrices({f"clustering {c}": ll.BTER(degrees, c).matrix() for c in (0, 0.1, 0.7)})

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** The left panel is a Chung–Lu matrix. Point at the squares on the diagonal of the
# others: they are the communities. Ask why the rest becomes paler. **Answer:** the communities
# supply more of each degree, so less remains for Chung–Lu. **Likely wrong answer:** that the
# degrees are smaller. All three panels were given the same degrees.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>18</small> We fit BTER to a novel
#
# In the network of *Les Misérables*, two characters are joined if they appear together.
#
# | Graph | Triangles |
# |:--|--:|
# | the novel | 467 |
# | Chung–Lu, with the same expected degrees | about 260 |
#
# <!-- step -->
#
# So we **fit** BTER: we give it the novel's degrees and its clustering. Then we use it as a **null
# model**, and compare its graphs with the novel.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the two counts. The degrees could explain the karate club's triangles in
# lesson 10, but they cannot explain these. Press, and go straight on to the vote.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>19</small> What would a good match show?

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
Quiz("11.2")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1½ min.** Let the class vote, and then press. The likeliest wrong option is that the triangles
# are due to chance, because students believe that a good fit confirms a model. Ask whether it is
# impressive that BTER matches the number of triangles. **Answer:** no, because it was fitted to
# them.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>20</small> BTER comes close to the novel's triangles

# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
TriangleTest(network="miserables", null="bter")

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Point at the mean of the random graphs, about 420, and at the orange line, at 467. The
# p-value estimates how often BTER gives at least that many. Choose Chung–Lu in the menu, to show
# how much further away it is.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>21</small> A statistic that was not fitted rejects BTER
#
# We count the edges between very different degrees. The novel has **more** than BTER gives, but
# **fewer** than random graphs with its exact degrees.


# %% jupyterlab-deck={"layer": "slide"} tags=["opening"]
def unequal_ties(edges, n):
    degree = ll.count_degrees(edges, n)
    return np.sum(abs(degree[edges[:, 0]] - degree[edges[:, 1]]) >= 5)


novel = ll.example_network("miserables")
nulls = {"BTER": ll.fit_bter(novel), "exact degrees": ll.fit_degrees(novel)}
tests = {name: ll.null_test(novel, model, unequal_ties, rng=rng) for name, model in nulls.items()}
samples = {name: test.null for name, test in tests.items()}
label = "edges whose ends differ by 5 or more in degree"
figures.histograms(samples, label, observed=tests["BTER"].observed)

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Read the horizontal axis first. The novel has 133 such edges, BTER gives about 55, and
# exact degrees give about 156. Ask whether minor characters prefer to meet the main ones.
# **Answer:** these tests do not show that. Given its degrees, the novel has fewer such edges than
# chance gives. **Likely wrong answer:** yes, because of the left panel. But that difference comes
# from BTER, which groups nodes by degree. Say that we tried three statistics, and kept this one.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>22</small> Does hopping extend to every model?
#
# The paper conjectures that it does, if a model has few parameters and its cells are quick to
# compute.
#
# <!-- step -->
#
# Hide a single 1 among $n^2$ cells, like a password. If we can only test cells,
#
# $$\text{mean number of tests} \approx n^2/2.$$
#
# <!-- step -->
#
# So we need a further condition: we must know *where* $P$ is large.

# %% [markdown] slideshow={"slide_type": "notes"}
# **2 min.** Let the class guess before you press. **Answer:** not without a further condition. A
# computer can check a password quickly, but cannot work it out from what it stores. **Likely wrong
# answer:** yes, because thinning works for any matrix. It does, but here the bound is 1, so we land
# on every cell. The four models have conditions too: a kernel needs a known bound, and a
# multifractal must not have too many boxes.

# %% [markdown] slideshow={"slide_type": "slide"}
# ## <small>23</small> Recap: hopping extends to all four models
#
# | Model | What it adds | How we sample it |
# |:--|:--|:--|
# | mixed Kronecker | more variance | realise, then hop |
# | multifractal | any number of nodes | place the nodes, then hop |
# | random kernel | any shape of matrix | hop, then thin |
# | BTER | more triangles | hop through both parts |
#
# Test a fitted model with a statistic that the fit did not use.

# %% [markdown] slideshow={"slide_type": "notes"}
# **1 min.** Ask which two models have a random matrix. **Answer:** mixed Kronecker and
# multifractal. For both we sample the matrix first, and then hop. **Likely wrong answer:** the
# random kernel, because of its name. In our version its nodes have fixed positions.
