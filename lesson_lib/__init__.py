"""Sample random graphs by coin-flipping, ball-dropping and grass-hopping.

These are the algorithms of Ramani, Eikmeier and Gleich, SIAM Review 61(3), 549-595.

To read the code, start at `samplers/` and `combinatorics/`, which hold the algorithms in plain
Python. You can skip the rest: `models/` and `fast/` sample large graphs with numpy, `networks/`
reads and tests real networks, and `validation/` checks arguments.

Only the names in `__all__` are public, and they keep working in later releases. The modules
`figures`, `widgets`, `grading` and `course.practice` only give other import paths to names in the
package `grasshop`. The graph that a given seed produces may change between releases.

Notes
-----
- Nodes are numbered from 0. Graphs are directed and may have loops, unless stated otherwise.
- A *cell* is a position `(row, col)` in the adjacency matrix, and so a possible edge.
- A sampler is *exact* if each cell is an edge with its own probability, independently of the
  other cells, up to the rounding of floats.
- No function uses a global random generator, or changes a list or an array that you pass to it.
- Lists, tuples and arrays of any real dtype are accepted. An input array may have up to `2**24`
  entries. A float such as `1e6` is accepted as an integer.
- A bad value raises ValueError, and a wrong type raises TypeError. The message names the argument.
- A request above a size limit raises ValueError. The plain Python samplers are written to be
  read, so a request just below a limit can take minutes. A model's `sample` method is much faster.
- Importing this package loads no other library than numpy.
"""

from lesson_lib.combinatorics.coupons import approximate_drops, ball_drop_overhead, expected_drops
from lesson_lib.combinatorics.graphs import count_graphs, unrank_graph
from lesson_lib.combinatorics.morton import (
    backward_map,
    map_mult_to_kron,
    morton_decode,
    morton_encode,
)
from lesson_lib.combinatorics.multisets import count_regions, next_region, regions
from lesson_lib.combinatorics.permutations import (
    digit_permutation,
    morton_permutation,
    stride_permutation,
)
from lesson_lib.combinatorics.ranking import num_multiset_permutations, rank, unrank, unrank_steps
from lesson_lib.models.bter import BTER
from lesson_lib.models.classic import (
    BlockModel,
    ChungLu,
    ErdosRenyi,
    Kronecker,
    multiplication_table,
)
from lesson_lib.models.fixed_edges import FixedEdges
from lesson_lib.models.kernel import KernelGraph
from lesson_lib.models.mixed import MixedKronecker
from lesson_lib.models.multifractal import Multifractal
from lesson_lib.networks.convert import (
    both_triangles,
    to_adjacency,
    to_edges,
    to_networkx,
    to_scipy,
    upper_triangle,
)
from lesson_lib.networks.examples import example_network, find_communities
from lesson_lib.networks.measures import (
    count_degrees,
    count_triangles,
    degree_assortativity,
    mean_clustering,
    simple_edges,
)
from lesson_lib.networks.null_models import fit_block_model, fit_bter, fit_chung_lu, fit_erdos_renyi
from lesson_lib.networks.null_test import null_test
from lesson_lib.networks.pearson import pearson_test, simulate_pearson
from lesson_lib.networks.reading import read_edges
from lesson_lib.networks.rewiring import fit_degrees
from lesson_lib.samplers.blocks import Block, chung_lu_blocks, kron_blocks, sbm_blocks
from lesson_lib.samplers.draws import geometric
from lesson_lib.samplers.dropping import (
    ball_drop_blocks,
    ball_drop_er,
    ball_drop_kron_exact,
    ball_drop_sbm,
    drops,
)
from lesson_lib.samplers.fixed_edges import gnm
from lesson_lib.samplers.flipping import coin_flip, coin_flip_undirected, flips
from lesson_lib.samplers.hopping import (
    grass_hop_blocks,
    grass_hop_chung_lu,
    grass_hop_er,
    grass_hop_kron,
    grass_hop_rect,
    grass_hop_sbm,
    hops,
)
from lesson_lib.samplers.weighted import (
    ball_drop_chung_lu,
    ball_drop_chung_lu_exact,
    ball_drop_kron,
    chung_lu_drops,
    kron_drops,
)

__all__ = [
    "BTER",
    "Block",
    "BlockModel",
    "ChungLu",
    "ErdosRenyi",
    "FixedEdges",
    "KernelGraph",
    "Kronecker",
    "MixedKronecker",
    "Multifractal",
    "approximate_drops",
    "backward_map",
    "ball_drop_blocks",
    "ball_drop_chung_lu",
    "ball_drop_chung_lu_exact",
    "ball_drop_er",
    "ball_drop_kron",
    "ball_drop_kron_exact",
    "ball_drop_overhead",
    "ball_drop_sbm",
    "both_triangles",
    "chung_lu_blocks",
    "chung_lu_drops",
    "coin_flip",
    "coin_flip_undirected",
    "count_degrees",
    "count_graphs",
    "count_regions",
    "count_triangles",
    "degree_assortativity",
    "digit_permutation",
    "drops",
    "example_network",
    "expected_drops",
    "find_communities",
    "fit_block_model",
    "fit_bter",
    "fit_chung_lu",
    "fit_degrees",
    "fit_erdos_renyi",
    "flips",
    "geometric",
    "gnm",
    "grass_hop_blocks",
    "grass_hop_chung_lu",
    "grass_hop_er",
    "grass_hop_kron",
    "grass_hop_rect",
    "grass_hop_sbm",
    "hops",
    "kron_blocks",
    "kron_drops",
    "map_mult_to_kron",
    "mean_clustering",
    "morton_decode",
    "morton_encode",
    "morton_permutation",
    "multiplication_table",
    "next_region",
    "null_test",
    "num_multiset_permutations",
    "pearson_test",
    "rank",
    "read_edges",
    "regions",
    "sbm_blocks",
    "simple_edges",
    "simulate_pearson",
    "stride_permutation",
    "to_adjacency",
    "to_edges",
    "to_networkx",
    "to_scipy",
    "unrank",
    "unrank_graph",
    "unrank_steps",
    "upper_triangle",
]
