"""Try each place that is named, or all of them, and print a line for each."""

import shutil
import sys
import time
import traceback

import browsers
import environments
import pages
import windows
from tools import WORK

TRIALS = [
    environments.colab,
    environments.anaconda,
    environments.lowest,
    environments.kernel_only,
    environments.old_python,
    environments.wheels,
    environments.uvx,
    pages.hub,
    windows.windows,
    browsers.firefox,
    browsers.webkit,
    browsers.live,
]


def main(names: list[str]) -> int:
    trials = {trial.__name__: trial for trial in TRIALS}
    if not trials.keys() >= {*names}:
        sys.exit(f"The places are: {' '.join(trials)}")
    WORK.mkdir(exist_ok=True)
    shutil.rmtree(WORK / "site", ignore_errors=True)
    failures = 0
    for name in names or trials:
        start = time.monotonic()
        try:
            verdict = f"ok      {trials[name]()}"
        except Exception as error:
            failures += 1
            (WORK / f"{name}.txt").write_text(traceback.format_exc(), "utf-8")
            verdict = f"FAILED  {' '.join(str(error).split())[-200:]} (see {name}.txt)"
        print(f"{name:12}{verdict} [{time.monotonic() - start:.0f} s]", flush=True)
    print(f"Logs and screenshots are in {WORK}.")
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
