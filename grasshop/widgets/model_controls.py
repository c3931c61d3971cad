"""The parameters that choose a random graph model, and checks that it is small enough to draw."""

from string import ascii_lowercase
from types import SimpleNamespace
from typing import Any, TypeVar

from grasshop.widgets import controls
from grasshop.widgets.player import Player
from lesson_lib.models.base import Model
from lesson_lib.models.classic import BlockModel, BlockUnion, ChungLu, ErdosRenyi, Kronecker
from lesson_lib.validation.checks import brief

M = TypeVar("M", bound=Model)

MOST_NODES = 40  # with more nodes, the cells are too small to see on a projector
NAMES = {
    "er": "Erdős–Rényi",
    "sbm": "block model",
    "chung-lu": "Chung–Lu",
    "kronecker": "Kronecker",
}
INITIATOR = [[0.99, 0.5], [0.5, 0.2]]
ASYMMETRIC_INITIATOR = [[0.9, 0.7], [0.4, 0.2]]


class ModelPlayer(Player):
    """The base of the widgets that offer an Erdős–Rényi, block, Chung–Lu or Kronecker model."""

    model = controls.choice("er", "model", NAMES)
    n = controls.slider(8, "n", 1, MOST_NODES, when={"model": ["er"]})
    p = controls.probability(0.3, "p", when={"model": ["er"]})
    sizes = controls.number_list([3, 5], "sizes", when={"model": ["sbm"]})
    Q = controls.matrix([[0.7, 0.1], [0.1, 0.7]], "Q", [2, 3, 4], when={"model": ["sbm"]})
    degrees = controls.number_list([4, 3, 2, 2, 2, 1, 1, 1], "degrees", {"model": ["chung-lu"]})
    K = controls.initiator(INITIATOR, when={"model": ["kronecker"]})
    k = controls.slider(3, "k", 1, 5, when={"model": ["kronecker"]})


def chosen_model(given: SimpleNamespace) -> BlockUnion:
    """Return the model that `given.model` names, built from the other parameters in `given`.

    Raises ValueError if the parameters are bad, or the model has too many nodes to draw.
    """
    match given.model:
        case "er":
            return ErdosRenyi(given.n, given.p)
        case "sbm":
            return drawable(BlockModel(given.sizes, given.Q))
        case "chung-lu":
            return drawable(ChungLu(given.degrees))
    return small_kronecker(given.K, given.k, MOST_NODES)


def drawable(model: M) -> M:
    """Return the model unchanged. Raise ValueError unless it has 1 to `MOST_NODES` nodes."""
    if not 1 <= model.num_nodes <= MOST_NODES:
        raise ValueError(f"This widget shows 1 to {MOST_NODES} nodes, not {brief(model.num_nodes)}")
    return model


def small_kronecker(K: Any, k: int, most_nodes: int) -> Kronecker:
    """Return `Kronecker(K, k)`, after checking that a widget can draw it.

    Raises ValueError unless `K` is 2 by 2 or 3 by 3 and the model has at most `most_nodes` nodes.
    """
    model = Kronecker(K, k)
    n = len(model.K)
    if n not in (2, 3):
        raise ValueError(f"K must be 2 by 2 or 3 by 3 in this widget, not {n} by {n}")
    check_levels(n, k, most_nodes)
    return model


def check_levels(n: int, k: int, most_nodes: int) -> None:
    """Raise ValueError if `n**k` is more than `most_nodes`, naming the largest k that fits."""
    if n**k > most_nodes:
        most = max(level for level in range(k) if n**level <= most_nodes)
        raise ValueError(f"{n**k} by {n**k} cells are too many to show here: lower k to {most}")


def spell(word: tuple[int, ...]) -> str:
    """Return a word of integers as letters, with a for 0, b for 1 and so on: (0, 2) gives "ac".

    Each integer is the index of an entry of the Kronecker initiator, counted down its columns.
    """
    return "".join(ascii_lowercase[symbol] for symbol in word)
