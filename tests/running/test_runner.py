"""Every use of a learner's code goes through one interface, so another runner can be supplied."""

import pytest

from answers import SOLUTIONS, functions_of
from grasshop import audit, check, task
from grasshop.locations import PACKAGES
from grasshop.running import runner
from grasshop.running.failures import Failure
from grasshop.running.sandbox import Bubblewrap
from grasshop.widgets import HopGaps


class Refusing:
    def ask(self, request, seconds):
        return [], Failure(f"This runner refuses {request.function}.", status="error")

    def close(self):
        pass


@pytest.mark.parametrize(
    "use",
    [
        lambda answer: check("w3", answer),
        lambda answer: task("4.3", answer),
        lambda answer: audit(answer, [[0.5]]),
        lambda answer: HopGaps(sampler=answer)._result,
    ],
    ids=["check", "task", "audit", "a widget"],
)
def test_a_supplied_runner_is_used(use):
    runner.use_runner(Refusing)
    assert "This runner refuses" in repr(use(*functions_of("w3", SOLUTIONS["w3"])))


def test_the_sandbox_shows_both_packages(tmp_path):
    """Otherwise it would not start in an editable install, and grading would go unconfined."""
    assert {*map(str, PACKAGES.values())} <= {*Bubblewrap([])(tmp_path)}
