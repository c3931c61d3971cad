"""Results that travel as arrays arrive as the same data as those that travel as JSON lists."""

import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure
from grasshop.running.graphs import Graphs, from_reply, sendable, to_reply
from grasshop.running.to_json import plain

numbers = st.integers(-1, 3) | st.sampled_from([127, 128, -129, 2**15, 2**31, 2**63 - 1, 2**63])
edge_lists = st.lists(st.tuples(numbers, numbers), max_size=4)
oddities = st.sampled_from(
    [None, [(0, True)], [(0, 1.0)], [(0, 1), (2,)], [(0, 1, 2)], [{0: 1, 2: 3}], ["ab"], [[]]]
)
arrays = st.sampled_from([np.eye(2, dtype=int), np.eye(2), np.eye(3, dtype=int), np.ones((0, 2))])


def sent(values):
    reply = to_reply([sendable(value) for value in values])
    return from_reply(json.loads(json.dumps(reply)))


@given(st.lists(edge_lists | edge_lists.map(set) | oddities | arrays, max_size=4))
def test_every_result_arrives_unchanged(values):
    assert repr(list(sent(values))) == repr([plain(value) for value in values])


@given(st.lists(st.lists(st.tuples(*[st.integers(-1, 3)] * 2), max_size=3), min_size=1, max_size=3))
def test_the_quick_check_agrees_with_the_one_that_explains(graphs):
    try:
        for graph in graphs:
            as_edges(plain(graph), (3, 4), "")
    except Failure:
        assert not sent(graphs).surely_fit((3, 4))
    else:
        assert sent(graphs).surely_fit((3, 4))


def test_a_repeated_edge_is_found_in_a_matrix_whose_keys_wrap_around():
    assert not Graphs.of([[(2**40, 5), (1, 1), (2**40, 5)]]).surely_fit((2**41, 2**41))


ONE, MINUS_ONE = ["<i1", "AQ=="], ["<i1", "/w=="]


@pytest.mark.parametrize(
    "columns",
    [
        None,
        [ONE, ONE],
        [MINUS_ONE, ONE, ONE],
        [ONE, ONE, ["<i1", ""]],
        [ONE, ONE, ["O", "AQ=="]],
        [ONE, ONE, ["<i8", "AQ=="]],
        [["<i1", ""]] * 3,
    ],
)
def test_a_forged_reply_is_refused(columns):
    assert list(from_reply({"graphs": [ONE] * 3})) == [[[1, 1]]]
    assert from_reply({"graphs": columns}) is None
