"""`grasshop try`: test an instructor's own exercise file, before any student sees it."""

from argparse import Namespace

from grasshop.exercises.own_exercises import ExerciseFile
from grasshop.judge import feedback
from lesson_lib.validation.textfiles import decode_python


def run(options: Namespace) -> int:
    file = ExerciseFile(str(options.file), decode_python(options.file.read_bytes()))
    for trial, verdict, as_it_should in file.rehearse():
        print(f"{trial.capitalize()}: {verdict.score} of {verdict.possible}")
        if not as_it_should:
            print(f"{feedback.as_text(verdict)}\n{options.file} is not ready.")
            return 2
    print(f"{options.file} is ready. Its id is {verdict.exercise}.")
    return 0
