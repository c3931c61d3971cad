import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import lesson_lib as ll

K = [[0.9, 0.5], [0.4, 0.2]]
NAN = float("nan")


@pytest.mark.parametrize("make", [ll.grass_hop_er, ll.ball_drop_er, ll.ErdosRenyi])
@pytest.mark.parametrize("p", [-0.1, 1.5, NAN, float("inf")])
def test_p_must_be_a_probability(make, p):
    with pytest.raises(ValueError, match=f"p must be a probability from 0 to 1, not {p}"):
        make(4, p)


@pytest.mark.parametrize(
    ("function", "args", "message"),
    [
        (ll.grass_hop_er, (-1, 0.5), "n must be a whole number .* not -1"),
        (ll.grass_hop_er, (2.5, 0.5), "n must be a whole number .* not 2.5"),
        (ll.grass_hop_er, (4, 0.5, -3), "rng must be .* not -3"),
        (ll.grass_hop_rect, (2, NAN, 0.5), "cols must be"),
        (ll.geometric, (0,), "p must be above 0"),
        (ll.coin_flip, ([[0.1, 0.2]],), "P must be square, not 1 by 2"),
        (ll.coin_flip, ([[0.1, 0.2], [0.3]],), "rows of equal length"),
        (ll.coin_flip, ([[0.1, NAN], [0.3, 0]],), r"P\[0, 1\] must be a probability .* not nan"),
        (ll.coin_flip, ([[10**400]],), "each entry of P"),
        (ll.coin_flip_undirected, (K,), r"symmetric: P\[0, 1\] = 0.5"),
        (ll.grass_hop_sbm, ([2, -1], K), r"sizes\[1\] must be"),
        (ll.ball_drop_sbm, ([2, 1, 3], K), "Q must be 3 by 3"),
        (ll.grass_hop_chung_lu, ([1, -2],), r"degrees\[1\] must be .* not -2"),
        (ll.ChungLu, ([[1, 2]],), "degrees must be a list"),
        (ll.grass_hop_kron, ([], 2), "K must be at least 1 by 1"),
        (ll.ball_drop_kron, (K, -1), "k must be"),
        (ll.gnm, (4, 7), "m must be a whole number from 0 to 6, not 7"),
        (ll.unrank_graph, (4, 2, 15), "rank must be .* to 14"),
        (ll.unrank, ((0, 1, 2, 2), 12), "rank must be .* to 11, not 12"),
        (ll.unrank, ((0, 1), -1), "rank must be"),
        (ll.next_region, ((1, 0), 4), "non-decreasing"),
        (ll.next_region, ((1, 4), 4), r"region\[1\]"),
        (ll.regions, (0, 2), "m must be"),
        (ll.morton_decode, (5, 1), "base must be"),
        (ll.morton_encode, (-1, 1), "row must be"),
        (ll.backward_map, ((4,), 2), r"index\[0\] must be .* to 3"),
        (ll.digit_permutation, (2, (0, 0)), "each of 0..1 once"),
        (ll.expected_drops, (4, 5), "m must be .* to 4"),
        (ll.to_adjacency, ([(0, 2)], 2), r"edges\[0\]\[1\] must be .* to 1"),
        (ll.upper_triangle, ([(0, 1, 2)],), "must be a pair"),
        (ll.to_edges, ([[0, 0.5], [0, 0]],), r"A\[0, 1\] must be 0 or 1"),
        (ll.to_edges, ([[0, 1]],), "square"),
        (ll.pearson_test, ([0, 0],), "observed must be"),
        (ll.pearson_test, ([3, 4], [0.5, 0.6]), "law must be 2 probabilities"),
    ],
)
def test_bad_values(function, args, message):
    with pytest.raises(ValueError, match=message):
        function(*args)


@pytest.mark.parametrize(
    ("function", "args", "name"),
    [
        (ll.grass_hop_er, ("4", 0.5), "n"),
        (ll.grass_hop_er, (True, 0.5), "n"),
        (ll.ball_drop_er, (4, "0.5"), "p"),
        (ll.ball_drop_er, (4, None), "p"),
        (ll.ball_drop_er, (4, 0.5, "seed"), "rng"),
        (ll.coin_flip, ([["0.5"]],), "P"),
        (ll.coin_flip, ([[0.5j]],), "P"),
        (ll.coin_flip, (0.5,), "P"),
        (ll.grass_hop_sbm, (3, K), "sizes"),
        (ll.ChungLu, ([1, None],), "degrees"),
        (ll.ChungLu, ([1, 1], "no"), "clip"),
        (ll.unrank, ("abc", 0), "seq"),
        (ll.grass_hop_blocks, ([(4, 0.5)],), "blocks"),
    ],
)
def test_wrong_types(function, args, name):
    with pytest.raises(TypeError, match=f"^{name} must"):
        function(*args)


@pytest.mark.parametrize(
    ("function", "args"),
    [
        (ll.grass_hop_er, (10**9, 0.5)),
        (ll.ball_drop_er, (10**9, 1)),
        (ll.grass_hop_rect, (1, 10**30, 1e-3)),
        (ll.coin_flip, (np.broadcast_to(0.0, (10**6, 10**6)),)),
        (ll.grass_hop_sbm, ([10**6, 10**6], K)),
        (ll.ball_drop_sbm, ([10**6, 10**6], K)),
        (ll.grass_hop_chung_lu, (np.linspace(1, 2, 5000),)),
        (ll.ball_drop_chung_lu, ([3000] * 3000,)),
        (ll.ball_drop_chung_lu_exact, ([3000] * 3000,)),
        (ll.grass_hop_kron, (K, 40)),
        (ll.ball_drop_kron, (K, 40)),
        (ll.ball_drop_kron_exact, (K, 40)),
        (ll.grass_hop_kron, (np.full((5, 5), 0.05), 8)),
        (ll.gnm, (10**6, 10**5)),
        (ll.gnm, (10**6, 10**11)),
        (ll.morton_permutation, (2, 30)),
        (ll.stride_permutation, (10**6,)),
        (ll.multiplication_table, ([1, 2, 3, 4], 30)),
        (ll.to_adjacency, ([], 10**6)),
        (ll.simulate_pearson, ([1, 2], None, 10**9)),
        (ll.Kronecker(K, 100).matrix, ()),
        (ll.ErdosRenyi(10**150, 0).matrix, ()),
    ],
)
def test_oversized_requests_name_their_limit(function, args):
    with pytest.raises(ValueError, match=r"the limit is [\d,]+"):
        function(*args)


@pytest.mark.parametrize("dtype", [np.int8, np.uint8, np.uint64, np.float16, np.float32, object])
def test_any_numeric_dtype_acts_as_python_numbers(dtype):
    def array(values):
        return np.array(values, dtype=dtype)

    degrees = array([20] * 30)  # 20 * 20 overflows the small types
    assert ll.grass_hop_chung_lu(degrees, 1) == ll.grass_hop_chung_lu([20] * 30, 1)
    assert (degrees == 20).all()
    assert degrees.flags.writeable
    assert ll.grass_hop_sbm(array([100, 100]), K, 1) == ll.grass_hop_sbm((100, 100), K, 1)
    assert ll.grass_hop_er(array([100])[0], Fraction(1, 2), 1) == ll.grass_hop_er(100, 0.5, 1)
    assert ll.backward_map(array([3] * 70), 2) == (2**70 - 1, 2**70 - 1)
    assert ll.unrank(array([0, 1, 2, 2]), array([4])[0]) == (1, 2, 0, 2)


def test_importing_the_library_loads_nothing_heavier_than_numpy():
    script = "import sys, lesson_lib; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "numpy" in loaded
    assert not {"scipy", "matplotlib", "networkx", "IPython", "ipywidgets"} & set(loaded)
    assert not {"pandas", "igraph", "tqdm"} & set(loaded)
