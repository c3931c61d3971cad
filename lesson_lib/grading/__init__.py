"""The judge: it runs an answer in a child process, and tests what comes back."""

from lesson_lib.grading.auditing import audit
from lesson_lib.grading.authoring import load_judge
from lesson_lib.grading.judging.domains import Domain, Series
from lesson_lib.grading.judging.samplers import Sampler
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.judging.values import Value
from lesson_lib.grading.notebook import check, progress

__all__ = [
    "Domain",
    "Exercise",
    "Sampler",
    "Series",
    "Value",
    "audit",
    "check",
    "load_judge",
    "progress",
]
