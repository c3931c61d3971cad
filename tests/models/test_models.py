import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lesson_lib as ll
from laws import chung_lu_matrix, kron_power, sbm_matrix

K = [[0.9, 0.1, 0.6], [0.4, 1, 0], [0.2, 0.8, 0.3]]
MODELS = [
    (ll.ErdosRenyi(3, 0.2), np.full((3, 3), 0.2)),
    (ll.ErdosRenyi(0, 0.2), np.zeros((0, 0))),
    (ll.BlockModel([2, 0, 3], K), sbm_matrix([2, 0, 3], K)),
    (ll.ChungLu([1, 3, 2, 1, 2, 0.5]), chung_lu_matrix([1, 3, 2, 1, 2, 0.5])),
    (ll.ChungLu([1, 5, 0, 3], clip=True), chung_lu_matrix([1, 5, 0, 3]).clip(max=1)),
    (ll.ChungLu([0, 0]), np.zeros((2, 2))),
    (ll.Kronecker(K, 3), kron_power(K, 3)),
]


@pytest.mark.parametrize(("model", "truth"), MODELS)
def test_a_model_describes_its_matrix(model, truth):
    assert model.num_nodes == len(truth)
    assert model.expected_edges == pytest.approx(truth.sum())
    assert model.matrix() == pytest.approx(truth)


@pytest.mark.parametrize(("model", "truth"), MODELS)
def test_blocks_cover_each_cell_once_with_its_probability(model, truth):
    cells = [(block.cell(i), block.p) for block in model.blocks() for i in range(block.size)]
    assert [cell for cell, _ in sorted(cells)] == list(np.ndindex(truth.shape))
    assert [p for _, p in sorted(cells)] == pytest.approx(truth.ravel())


@given(st.lists(st.floats(0, 50), min_size=1, max_size=12))
def test_clipped_expected_edges(degrees):
    model = ll.ChungLu(degrees, clip=True)
    assert model.expected_edges == pytest.approx(model.matrix().sum())


def test_models_are_immutable():
    initiator = np.array(K)
    model = ll.Kronecker(initiator, 1)
    initiator[0, 0] = model.matrix()[0, 0] = 0
    assert model.matrix()[0, 0] == 0.9
    with pytest.raises(AttributeError):
        model.k = 2
    with pytest.raises(ValueError, match="read-only"):
        model.K[0, 0] = 0


def test_huge_models_can_be_described():
    model = ll.Kronecker([[1, 1], [1, 0]], 80)
    assert model.num_nodes == 2**80
    assert model.expected_edges == pytest.approx(3**80)


@given(st.sets(st.tuples(st.integers(0, 5), st.integers(0, 5))))
def test_edges_survive_the_adjacency_matrix(edges):
    A = ll.to_adjacency(edges, 7)
    assert ll.to_edges(A) == sorted(edges)
    upper = np.triu(A, 1)
    assert (ll.to_adjacency(ll.upper_triangle(edges), 7, directed=False) == upper + upper.T).all()
