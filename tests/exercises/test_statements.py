"""The judge holds an answer to what its statement says, and to nothing more."""

import re

import numpy as np
import pytest

from answers import WRONG, functions_of
from answers.base import edit
from grasshop import check
from grasshop.exercises import SHIPPED, shared_domains
from grasshop.exercises.exercise_files import sections
from grasshop.judge.session import LARGE_SECONDS
from grasshop.running.calls import SECONDS

FLIPS, HUGE = "statement: flips a coin for each cell", "a huge sparse graph"
# For each exercise, an answer that is right but slow, and the parts that are about speed.
SLOW = {
    "w2": (FLIPS, [HUGE]),
    "w3": ("statement: flips an array", [HUGE]),
    "w4": ("statement: lists the regions", ["long regions"]),
    "w5": ("statement: lists them", ["long words"]),
    "w7": ("statement: forms the matrix", [HUGE]),
    "w8": ("statement: lists every cell", ["large powers"]),
    "p02": (FLIPS, [HUGE]),
    "p04": (FLIPS, [f"grass_hop_rect: {HUGE}", f"sbm2: {HUGE}"]),
    "p05": ("hint 1: a group a node", [HUGE]),
    "p06": (FLIPS, [HUGE]),
    "p07": ("statement: flips an array", [HUGE]),
    "p09": ("statement: lists the regions", ["large cases"]),
    "p10": (
        "statement: lists them",
        ["unrank_graph: huge ranks", "gnm: more graphs than a float can number"],
    ),
    "p11": ("statement: plain dropping", ["few balls when p is above 1/2"]),
    "p14": ("statement: lists the arrangements", ["long words"]),
    "p15": ("statement: counts the steps of a run", ["decoding_steps: too large to run"]),
    "c2": ("statement: walks along the columns", [HUGE]),
    "c4": ("hint 2: never lowers the bound", [HUGE]),
    "c5": ("statement: the lesson's whole graph, filtered", [HUGE]),
}


def lost_parts(exercise, source):
    report = check(exercise, *functions_of(exercise, source), seed=1)
    return [part.title for part in report.parts if part.status != "right"]


@pytest.mark.slow
@pytest.mark.parametrize("exercise", SLOW)
def test_a_slow_but_right_answer_loses_only_the_parts_about_speed(exercise):
    name, about_speed = SLOW[exercise]
    assert lost_parts(exercise, WRONG[exercise][name][0]) == about_speed


def test_an_input_beyond_the_statement_needs_no_speed():
    """This answer makes an array with an entry for each node, so 500 million are too many."""
    source = edit("w3", "edges = []", "edges, for_each_node = [], np.ones(n)")
    assert lost_parts("w3", source) == []


@pytest.mark.parametrize("exercise", [*SLOW, "c3", "c6"])
def test_a_statement_gives_the_time_limit(exercise):
    is_sampler = exercise not in ("w4", "w5", "w8", "p09", "p10", "p14", "p15")
    statement = sections()[exercise][0].source.partition("**Example.**")[0]
    limits = re.findall(r"(\d+)\sseconds", statement)
    assert limits == [str(LARGE_SECONDS if is_sampler else SECONDS)]


@pytest.mark.parametrize("exercise", SHIPPED)
def test_the_listed_slips_name_hints_that_exist(exercise):
    listed = {name.partition(": ")[0] for name in WRONG[exercise] if ": " in name}
    hints = re.findall(r"<summary>(Hint \d)", sections()[exercise][0].source)
    assert {"statement"} < listed <= {"statement", *map(str.lower, hints)}


@pytest.mark.parametrize("name", ["ERDOS_RENYI", "BLOCK_MODEL", "CHUNG_LU"])
def test_a_crowded_input_is_valid_and_has_over_20_000_edges_in_one_block(name):
    domain = getattr(shared_domains, name)
    for rng in map(np.random.default_rng, range(5)):
        (arguments,) = domain.crowded.inputs(rng)
        P = domain.law(*arguments).P
        assert domain.valid(*arguments)
        assert P[P.max() == P].sum() > 21_000
