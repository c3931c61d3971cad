"""Try values of the wrong type in every argument of every public function, class and method."""

import inspect
import re
from collections.abc import Iterator

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import lesson_lib as ll

K = [[0.9, 0.5], [0.5, 0.2]]
MODEL = ll.ErdosRenyi(3, 0.5)
BLOCK = ll.Block(4, 0.5, lambda i: (0, i))
RIGHT = {
    **dict.fromkeys(["k", "m", "base", "rows", "cols", "row", "col", "code", "trials"], 2),
    **dict.fromkeys(["n", "cells", "size"], 3),
    **dict.fromkeys(["K", "P", "Q"], K),
    **dict.fromkeys(["seq", "index", "region", "order"], (0, 1)),
    **dict.fromkeys(["sizes", "observed", "v"], (1, 2)),
    **{"p": 0.5, "clustering": 0.5, "rank": 0, "realised": 1, "degrees": [1, 1, 1]},
    **{"edges": [(0, 1), (1, 2)], "groups": [0, 0, 1], "A": [[0, 1], [1, 0]], "name": "karate"},
    **{"block": BLOCK, "blocks": [BLOCK], "cell": BLOCK.cell, "model": MODEL},
    **{"kernel": lambda x, y: x * y, "path": "edges.txt"},
}
NEVER_RIGHT = [object(), 1j, ll.fit_degrees, ll.ErdosRenyi, nx.Graph, MODEL, sparse.eye_array(3)]
SELDOM_RIGHT = [
    *(None, "text", b"text", True, 2.5, [None], [["a", "b"]], [[[0]]], {"a": 1}, {1, 2}, BLOCK),
    *(np.array(["a", "b"]), np.zeros((2, 2, 2)), np.array(1), pd.NA, pd.Series(["a", None])),
    *(pd.DataFrame({"a": ["x"]}), nx.path_graph(3), igraph.Graph.Ring(3)),
]


def right_arguments(function):
    parameters = inspect.signature(function).parameters.values()
    return {p.name: RIGHT[p.name] for p in parameters if p.default is p.empty or p.name in RIGHT}


def public_callables():
    for name in ll.__all__:
        yield pytest.param(function := getattr(ll, name), id=name)
        if hasattr(function, "sample") or function is ll.fit_degrees:
            model = function(**right_arguments(function))
            for method in ("sample", "sample_chunks", "draw_matrix"):
                if hasattr(model, method):
                    yield pytest.param(getattr(model, method), id=f"{name}.{method}")


def complaint(function, arguments):
    try:
        if isinstance(result := function(**arguments), Iterator):
            next(result, None)
    except Exception as error:
        return error
    return None


@pytest.mark.parametrize("function", list(public_callables()))
def test_a_wrong_type_names_its_argument(function, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "edges.txt").write_text("0 1\n1 2\n")
    right, faults = right_arguments(function), []
    assert complaint(function, right) is None
    for name in inspect.signature(function).parameters:
        for place, value in enumerate(NEVER_RIGHT + SELDOM_RIGHT):
            is_function = name in ("cell", "kernel", "bound") and callable(value)
            if is_function or (name == "path" and isinstance(value, str | bytes)):
                continue
            error = complaint(function, right | {name: value})
            if error is None:
                is_fine = place >= len(NEVER_RIGHT) or value is right.get(name)
            else:
                is_named = re.search(rf"\b{name}\b", str(error))
                is_fine = isinstance(error, TypeError | ValueError) and is_named
            if not is_fine:
                faults.append(f"{name}={type(value).__name__} {place}: {error!r}"[:150])
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("steps", [ll.hops, ll.drops])
def test_a_model_in_place_of_a_block_is_told_how_to_get_one(steps):
    with pytest.raises(TypeError, match=r"^block must be a Block.*model\.blocks\(\)"):
        next(steps(MODEL))
    assert list(steps(next(iter(MODEL.blocks())), 0))


def test_a_function_in_place_of_a_model_is_told_what_a_model_is():
    with pytest.raises(TypeError, match=r"^model must be .*fit_degrees\(network\)"):
        ll.null_test(nx.path_graph(3), ll.fit_degrees)
