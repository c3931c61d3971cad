"""Grass-hopping with numpy, for graphs with millions of edges. `Model.sample` uses this package.

The idea is the same as in `samplers/hopping.py`: cut the matrix into blocks of equal probability,
and jump through each block by geometric gaps. Here, thousands of gaps are drawn in one numpy call.

These words are used throughout:

landing
    A position in a block where a hop ends. It becomes an edge, unless thinning discards it.
chunk
    One array of landings or edges, small enough to stay in the processor's cache.
code
    An edge packed into one 64-bit integer, `row + col * 2**32`.
side
    A list of items, cut into consecutive groups. There is a left side and a right side, and a cell
    is a pair of one item from each. In the simplest case, the left items are the rows and the right
    items are the columns. A left group and a right group make a rectangular block.
thinning
    A way to sample a block whose cells have different probabilities. Hop with a probability
    `bound` that is at least as large as any of them. Then keep a landing on a cell of probability
    `p` with probability `p / bound`. The cell becomes an edge with probability exactly `p`.
pool
    Many blocks that each expect less than one landing, joined end to end into one long block.
    Every block costs at least one random draw, so one pool is much cheaper than its blocks.
plan
    Two sides and the blocks between them, prepared once and then used for every sample.

Read the modules in this order:

- `engine` finds the landings in blocks, given only their sizes and probabilities.
- `pooling` does the same with pools.
- `cells` turns landings into rows and columns, and codes into an array of edges.
- `plans` defines sides and plans, and does the thinning.
- `products` makes the plans for a Chung-Lu model, and `powers` those for a Kronecker model.
- `choosing` picks exactly m cells, for `FixedEdges`.
- `sparse` turns an array of edges into a scipy matrix, for `to_scipy`.
"""
