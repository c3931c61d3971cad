"""False failures and the catch rate of the judge, on the answers that the tests use.

Run from the project's root: python benchmarks/judge_accuracy.py [SEEDS]
"""

import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from grading.answers import RIGHT, SOLUTIONS, WRONG, functions_of
from lesson_lib.grading import check


def run(exercise: str, source: str, seed: int) -> tuple[bool, str, float]:
    start = time.perf_counter()
    report = check(exercise, *functions_of(exercise, source), seed=seed)
    return report.status == "right", repr(report), time.perf_counter() - start


def main(seeds: range) -> None:
    print("| Exercise | Right failed | Wrong caught | With the fitting hint | Seconds |")
    print("|:--|--:|--:|--:|--:|")
    with ProcessPoolExecutor() as pool:
        for exercise, solution in SOLUTIONS.items():
            seconds = run(exercise, solution, 0)[2]  # alone, as a student would run it
            sources = [solution, *RIGHT[exercise].values()]
            right = [pool.submit(run, exercise, s, seed) for s in sources for seed in seeds]
            wrong = [
                (pool.submit(run, exercise, source, seed), hint)
                for source, hint in WRONG[exercise].values()
                for seed in seeds
            ]
            failed = sum(not job.result()[0] for job in right)
            caught = sum(not job.result()[0] for job, _ in wrong)
            named = sum(hint in job.result()[1] for job, hint in wrong)
            counts = f"{failed} of {len(right)} | {caught} of {len(wrong)} | {named}"
            print(f"| {exercise} | {counts} | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main(range(100, 100 + int(sys.argv[1] if sys.argv[1:] else 10)))
