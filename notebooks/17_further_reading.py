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
# # Further reading
#
# **The paper.** Arjun S. Ramani, Nicole Eikmeier and David F. Gleich, *Coin-flipping,
# ball-dropping, and grass-hopping for generating random graphs from matrices of edge
# probabilities*, SIAM Review 61(3), 549–595, 2019. It is written for undergraduates, and you are
# ready for it after lesson 9.
#
# **Hopping in a real library.** The networkx manual describes three samplers that skip cells, as
# grass-hopping does. Their source code is short, and each page names the article that it is based
# on.
#
# | In networkx | Samples | Based on |
# |:--|:--|:--|
# | `fast_gnp_random_graph` | $G(n, p)$ | Batagelj and Brandes, *Efficient generation of large random networks*, Physical Review E 71, 036113, 2005 |
# | `expected_degree_graph` | Chung–Lu | Miller and Hagberg, *Efficient generation of networks with given expected degrees*, 2011 |
# | `random_kernel_graph` | kernel graphs; it uses the kernel's integral, whereas we use thinning | Hagberg and Lemons, *Fast generation of sparse random kernel graphs*, PLoS ONE 10(9), e0135177, 2015 |
#
# **A use of Kronecker graphs.** The [specification of Graph500](https://graph500.org/?page_id=12)
# describes the benchmark, and how its list of edges is generated.
#
# **Exact degrees.** Bailey Fosdick, Daniel Larremore, Joel Nishimura and Johan Ugander,
# [*Configuring random graph models with fixed degree sequences*](https://arxiv.org/abs/1608.00607).
# They show on three networks how the choice of null model changes a study's conclusion, as it did
# in lesson 10.
#
# **How many swaps are enough?**
# [*Sampling random graphs with specified degree sequences*](https://arxiv.org/abs/2105.12120) gives
# a test of whether the chain of swaps has run for long enough.
#
# [Course map](00_start.ipynb)
