"""A student's answers are forked from one process, and must still be as separate as new ones."""

import psutil
import pytest

from answers import SOLUTIONS, functions_of
from grasshop.exercises import EXERCISES
from grasshop.judge.session import judge
from grasshop.running.forking import CAN_FORK, ForkingProcess
from grasshop.running.packing import Program

SPOILERS = {
    "changes the library": "ll.spoiled = True",
    "crashes": "import os; os._exit(3)",
    "ends as if it had been asked to": "import os; os._exit(77)",
    "hangs inside C code": "sum(range(10**12))",
    "refuses to end": "ll.spoiled = True; import os; os._exit = lambda code: sum(range(10**12))",
}


@pytest.fixture
def process(tmp_path):
    yield (process := ForkingProcess(tmp_path, None))
    family = set(process.family)
    process.kill()
    assert all(one.status() == "zombie" for one in psutil.wait_procs(family, timeout=1)[1])


def judged(process, first_line):
    source = SOLUTIONS["w6"] + (
        f"right = morton_decode\ndef morton_decode(*args):\n  {first_line}\n  return right(*args)"
    )
    program = Program.of({"morton_decode": functions_of("w6", source)[0]})
    return judge(EXERCISES["w6"], program, 1, process.running())


@pytest.mark.parametrize("spoiler", SPOILERS)
def test_one_answer_cannot_spoil_the_next(process, spoiler):
    first = judged(process, f"if args == (0, 2): {SPOILERS[spoiler]}")
    if spoiler == "hangs inside C code":
        assert first.parts[0].cause == "It ran out of time."
    assert (first.status == "right") == ("spoiled" in SPOILERS[spoiler]), first
    assert judged(process, "assert not hasattr(ll, 'spoiled')").status == "right"


@pytest.mark.skipif(not CAN_FORK, reason="only Linux forks")
def test_the_process_that_has_imported_numpy_is_started_only_once(process):
    judged(process, "pass")
    first = process.process.pid
    judged(process, "pass")
    assert process.process.pid == first
