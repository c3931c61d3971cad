"""The machinery of the grass-hopping course: its judge, tasks, widgets and grading.

The algorithms of the paper are in the other package, `lesson_lib`. The public names are those in
`__all__` here, in `grasshop.widgets` and in `grasshop.figures`. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grasshop.exercises.own_exercises import load_judge
    from grasshop.judge.auditing import audit
    from grasshop.judge.distribution_parts import Distribution
    from grasshop.judge.domains import Domain, Series
    from grasshop.judge.predicate_parts import Predicate
    from grasshop.judge.sampler_parts import Sampler
    from grasshop.judge.session import Exercise
    from grasshop.judge.value_parts import Value
    from grasshop.practice.checking import check, progress
    from grasshop.practice.course_map import course_map
    from grasshop.practice.drills import Drill
    from grasshop.practice.quizzes import Quiz
    from grasshop.practice.tasks import task

__all__ = [
    "Distribution",
    "Domain",
    "Drill",
    "Exercise",
    "Predicate",
    "Quiz",
    "Sampler",
    "Series",
    "Value",
    "audit",
    "check",
    "course_map",
    "load_judge",
    "progress",
    "task",
]

_MODULE_OF = {
    "Distribution": "judge.distribution_parts",
    "Domain": "judge.domains",
    "Drill": "practice.drills",
    "Exercise": "judge.session",
    "Predicate": "judge.predicate_parts",
    "Quiz": "practice.quizzes",
    "Sampler": "judge.sampler_parts",
    "Series": "judge.domains",
    "Value": "judge.value_parts",
    "audit": "judge.auditing",
    "check": "practice.checking",
    "course_map": "practice.course_map",
    "load_judge": "exercises.own_exercises",
    "progress": "practice.checking",
    "task": "practice.tasks",
}


def __getattr__(name: str) -> Any:
    """Import a public name when it is first used, so that `check` does not load the widgets."""
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULE_OF[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
