"""`grasshop try`: test an instructor's own exercise file, before any student sees it."""

from argparse import Namespace
from collections.abc import Iterator

from grasshop.exercises import EXERCISES
from grasshop.exercises.own_exercises import ExerciseFile
from grasshop.judge import feedback
from grasshop.judge.distribution_parts import Distribution
from grasshop.judge.predicate_parts import Predicate
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.value_parts import Value
from grasshop.judge.verdicts import Verdict
from lesson_lib.validation.textfiles import decode_python

WHAT_IT_FITS = {
    Value: "so only one result counts as right for each input. If your statement allows several "
    "results, right answers will fail: use Predicate. If the result is random, use Distribution.",
    Predicate: "so every result that your function accepts counts as right. Students can read that "
    "function in the handout.",
    Distribution: "which tests how often each whole result occurs. Students can read the "
    "probabilities in the handout.",
    Sampler: "which fits only a random graph whose cells are independent. For any other random "
    "result, such as a shuffle, a sample of fixed size or a tree, use Distribution.",
}
DEPENDENT_CELLS = (
    "The solution gives each cell the right rate, but fails the tests of the graph as a whole. "
    "If its cells are meant to depend on each other, replace Sampler with Distribution."
)


def run(options: Namespace) -> int:
    file = ExerciseFile(str(options.file), decode_python(options.file.read_bytes()))
    for trial, verdict, as_it_should in file.rehearse():
        print(f"{trial.capitalize()}: {verdict.score} of {verdict.possible}")
        if not as_it_should:
            print(feedback.as_text(verdict), *_advice(verdict), sep="\n")
            print(f"{options.file} is not ready.")
            return 2
    print(*_advice(verdict), f"{options.file} is ready. Its id is {verdict.exercise}.", sep="\n")
    return 0


def _advice(verdict: Verdict) -> Iterator[str]:
    """Yield a sentence on each judge that the exercise uses, and on which problems it fits."""
    statuses: dict[tuple[str, type], list[str]] = {}
    for part, judged in zip(EXERCISES[verdict.exercise].parts, verdict.parts, strict=True):
        maker = part.maker[0] if isinstance(part.maker, tuple) else part.maker
        for kind in WHAT_IT_FITS:
            if isinstance(maker, kind):
                statuses.setdefault((part.function, kind), []).append(judged.status)
    for (function, kind), found in statuses.items():
        yield f"{function} is judged by {kind.__name__}, {WHAT_IT_FITS[kind]}"
        if kind is Sampler and found[1:3] == ["right", "wrong"]:  # the rates, and the whole graph
            yield DEPENDENT_CELLS
