"""How often independent answers are listed as alike, and how long 1,000 students take.

Run from the project's root: python benchmarks/copying_flags.py
"""

import random
import time
import tomllib
from itertools import combinations
from pathlib import Path

from grasshop.classroom.marks.excerpts import definitions, excerpt
from grasshop.classroom.marks.similarity import alike
from grasshop.exercises import CORE, EXERCISES
from grasshop.exercises.exercise_files import solution_and_stub


def main() -> None:
    files = tomllib.loads(Path(__file__).with_name("independent_answers.toml").read_text("utf-8"))
    answers = {function for exercise in EXERCISES.values() for function in exercise.functions}
    pairs, solutions, copies, seconds = [], [], [], 0.0
    for id, exercise in ((id, EXERCISES[id]) for id in CORE):
        solution, starter = solution_and_stub(id)
        codes = [
            excerpt(definitions([text]), exercise.functions, answers) for text in files.values()
        ]
        pairs += [id for a, b in combinations(codes, 2) if alike(id, {"a": a, "b": b}, "", starter)]
        solutions += [id for code in codes if alike(id, {"a": code}, solution, starter)]
        copies += [id for code in codes if alike(id, {"a": code, "b": code}, "", starter)]
        rng = random.Random(id)
        large = {
            str(i): f"{rng.choice(codes)}\nprint({rng.sample(range(999), 9)})" for i in range(1000)
        }
        start = time.perf_counter()
        alike(id, large, solution, starter)
        seconds += time.perf_counter() - start
    each = len(files) * len(CORE)
    print(f"Independent pairs listed: {len(pairs)} of {each * (len(files) - 1) // 2}, in {pairs}")
    print(f"Independent answers listed as the solution: {len(solutions)} of {each}, in {solutions}")
    print(f"Copies listed: {len(copies)} of {each}; the rest are too short")
    print(f"1,000 students, all {len(CORE)} exercises: {seconds:.0f} s")


if __name__ == "__main__":
    main()
