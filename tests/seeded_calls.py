"""Seeded calls of every model and sampler. The tests run this very text in a page too."""

import functools
import hashlib
import json

import numpy as np

import lesson_lib as ll

K2, K3 = [[0.9, 0.5], [0.5, 0.1]], [[0.9, 0.2, 0.1], [0.2, 0.4, 0], [0.1, 0, 0.3]]
N = 90_000  # the number of nodes of the large network
THIN = [[0.7, 0.25], [0.25, 0.05]]
DEGREES = [1 + 300 // (1 + i % 1999) for i in range(70_000)]
SPREAD = [0.5 + (i * 7919 % 10007) / 4000 for i in range(70_000)]
MODELS = {  # small ones, and ones whose number of cells or of nodes squared needs over 32 bits
    "ER": lambda: ll.ErdosRenyi(50, 0.2),
    "ER, dense": lambda: ll.ErdosRenyi(300, 0.9),
    "ER, huge": lambda: ll.ErdosRenyi(2 * 10**9, 1e-15),
    "blocks": lambda: ll.BlockModel([3, 0, 40], np.full((3, 3), 0.3)),
    "blocks, large": lambda: ll.BlockModel([60000, 60000], [[1e-6] * 2] * 2),
    "blocks, array": lambda: ll.BlockModel(np.array([10**9, 7, 10**9]), np.full((3, 3), 1e-15)),
    "blocks, many": lambda: ll.BlockModel([5000] * 300, np.full((300, 300), 1e-8)),
    "Chung-Lu": lambda: ll.ChungLu([4, 3, 2, 2, 2, 1, 1, 1]),
    "Chung-Lu, large": lambda: ll.ChungLu(DEGREES, clip=True),
    "Chung-Lu, all different": lambda: ll.ChungLu(SPREAD),
    "Kronecker": lambda: ll.Kronecker(K2, 5),
    "Kronecker, 14": lambda: ll.Kronecker(K2, 14),
    "Kronecker, 30": lambda: ll.Kronecker(THIN, 30),
    "Kronecker, 3 x 3": lambda: ll.Kronecker(K3, 12),
    "fixed": lambda: ll.FixedEdges(20, 150),
    "fixed, huge": lambda: ll.FixedEdges(10**9, 3000),
    "mixed": lambda: ll.MixedKronecker(K2, 6, 3),
    "mixed, large": lambda: ll.MixedKronecker(THIN, 28, 14),
    "BTER": lambda: ll.BTER([3] * 40 + [7] * 16, 0.5),
    "BTER, large": lambda: ll.BTER([1, 2, 3] * 24_000, 0.4),
    "kernel": lambda: ll.KernelGraph(100, lambda x, y: 4 * x * y, bound=4),
    "kernel, large": lambda: ll.KernelGraph(100_000, lambda x, y: x * y, bound=1),
    "multifractal": lambda: ll.Multifractal(60, K2, 3, [0.4, 0.6]),
    "multifractal, large": lambda: ll.Multifractal(100_000, THIN, 11, [0.4, 0.6]),
    "fitted blocks": lambda: ll.fit_block_model(large(), [i % 3 for i in range(N)]),
    "fitted ER": lambda: ll.fit_erdos_renyi(large(), N),
    "fitted Chung-Lu": lambda: ll.fit_chung_lu(large(), N),
    "fitted BTER": lambda: ll.fit_bter(large(), N),
}
CALLS = {
    "coin_flip": lambda: ll.coin_flip(K3, 1),
    "ball_drop_er": lambda: ll.ball_drop_er(10**6, 1e-9, 1) + ll.ball_drop_er(9, 0.8, 1),
    "grass_hop_er": lambda: ll.grass_hop_er(10**9, 1e-15, 1),
    "grass_hop_rect": lambda: ll.grass_hop_rect(10**5, 10**7, 1e-9, 1),
    "grass_hop_sbm": lambda: ll.grass_hop_sbm(np.array([10**6] * 2), np.full((2, 2), 1e-10), 1),
    "ball_drop_sbm": lambda: ll.ball_drop_sbm(np.array([10**6] * 2), np.full((2, 2), 1e-10), 1),
    "grass_hop_chung_lu": lambda: ll.grass_hop_chung_lu([0.01, 0.02] * 50_000, 1),
    "ball_drop_chung_lu": lambda: ll.ball_drop_chung_lu(DEGREES[100:900], 1),
    "ball_drop_chung_lu_exact": lambda: ll.ball_drop_chung_lu_exact(DEGREES[100:900], 1),
    "grass_hop_kron": lambda: ll.grass_hop_kron(THIN, 22, 1),
    "ball_drop_kron": lambda: ll.ball_drop_kron(THIN, 33, 1),
    "ball_drop_kron_exact": lambda: ll.ball_drop_kron_exact(THIN, 22, 1),
    "gnm": lambda: ll.gnm(10**5, 30, 1),
    "fit_degrees": lambda: ll.fit_degrees(large()[-900:], N).sample(1, **SIMPLE),
    "fit_degrees, in rounds": lambda: ll.fit_degrees(large()[-12_000:], N).sample(1),
    "triangles": lambda: [ll.count_triangles(large(), N), ll.mean_clustering(large(), N)],
    "degrees": lambda: [*ll.count_degrees(large(), N), ll.degree_assortativity(large(), N)],
    "simple_edges": lambda: ll.simple_edges(np.array([[70_000, 89_999], [89_999, 70_000]]), N),
    "null_test": lambda: ll.null_test([(0, 1), (1, 2), (0, 2)], ll.ErdosRenyi(9, 0.4), rng=1).null,
    "pearson": lambda: ll.simulate_pearson([70_000, 70_900], trials=200, rng=1)[:2],
}
SIMPLE = {"directed": False, "loops": False}


@functools.cache
def large():
    return ll.BTER([1] * 89_000 + [4] * 1000, 0.5).sample(1, **SIMPLE)


def digest(values):
    array = np.asarray(values, dtype=float).round(9)
    return f"{array.shape} {hashlib.sha256(array.tobytes()).hexdigest()[:12]}"


def digests():
    found = {name: digest(call()) for name, call in CALLS.items()}
    for name, make in MODELS.items():
        model = make()
        graphs = [model.sample(1), model.sample(2, **SIMPLE), model.sample(3, directed=False)]
        found[name] = [f"{model.expected_edges:.9g}", *(f"{g.dtype} {digest(g)}" for g in graphs)]
    return json.dumps(found)
