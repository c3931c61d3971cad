"""How long a learner waits on the live site, and how much is fetched, in Chromium on loopback.

Run from the project's root: grasshop site DIR && python benchmarks/browser_speed.py DIR
"""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from answers import SOLUTIONS, functions_of
from answers.base import IMPORTS
from grasshop import check
from grasshop.cli.site import Files
from grasshop.practice.course_map import LESSONS, lesson_file
from grasshop.practice.task_help import all_help
from jupyter_lab import chromium
from live_site import hosting, task, visiting

# This is timed in the page, because the test driver looks for a change only now and then.
PRESS = """async (cell) => {
    const start = performance.now();
    cell.querySelector(".go").click();
    while (cell.dataset.status === "busy") await new Promise((go) => setTimeout(go, 10));
    if (cell.dataset.status !== "right") throw new Error(cell.innerText);
    return (performance.now() - start) / 1000;
}"""
sent: list[int] = []


def counting(handler: Files, source: Any, output: Any) -> None:
    sent.append(output.write(source.read()))


def verdict(cell: Any, code: str) -> float:
    cell.write(code)
    return cell.node.evaluate(PRESS)


def timed(work: Callable[[], Any]) -> float:
    start = perf_counter()
    work()
    return perf_counter() - start


def report(name: str, values: dict[Any, float]) -> None:
    largest = sorted(values, key=values.__getitem__)[::-1][:5]
    listed = ", ".join(f"{values[key]:.2f} ({key})" for key in largest)
    print(f"{name}: median {median(values.values()):.2f}; largest {listed}", flush=True)


def first_verdict(visitor: Any) -> None:
    page = visitor.open("notebooks/04_grass_hopping")
    verdict(task(page, "4.2"), all_help()["4.2"].cell)
    page.close()


def first_verdicts(address: str) -> None:
    """Time five new visitors, from opening the link until their first verdict."""
    cold, cached, megabytes = {}, {}, {}
    for run in range(5):
        with chromium() as browser, visiting(browser, address) as visitor:
            sent.clear()
            cold[run] = timed(partial(first_verdict, visitor))
            megabytes[run] = sum(sent) / 1e6
            cached[run] = timed(partial(first_verdict, visitor))
    report("first verdict, s", cold)
    report("fetched for it, MB", megabytes)
    report("first verdict on the next page, s", cached)


def later_verdicts(address: str) -> None:
    """Time every task and exercise, once Python has started."""
    with chromium() as browser, visiting(browser, address) as visitor:
        times = {}
        for number in LESSONS:
            page = visitor.open(f"notebooks/{Path(lesson_file(number)).stem}")
            entries = [one for id, one in all_help().items() if id.startswith(f"{number}.")]
            for entry in [entries[0], *entries]:  # the first also starts Python
                times[entry.id] = verdict(task(page, entry.id), entry.cell)
            page.close()
        report("a later task, s", times)
        cell = task(visitor.open("notebooks/04_grass_hopping"), "4.2")
        verdict(cell, all_help()["4.2"].cell)
        inside, outside = {}, {}
        for id, source in SOLUTIONS.items():
            code = f'from grasshop import check\n{IMPORTS}{source}\ncheck("{id}", seed=1)'
            inside[id] = verdict(cell, code)
            outside[id] = timed(partial(check, id, *functions_of(id, source), seed=1))
    report("check in the page, s", inside)
    report("check outside it, s", outside)
    report("their ratio", {id: inside[id] / outside[id] for id in inside})


def main(site: Path) -> None:
    Files.copyfile = counting
    with hosting(site) as address:
        first_verdicts(address)
        later_verdicts(address)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
