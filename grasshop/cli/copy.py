"""`grasshop copy`: copy the course to a folder."""

from argparse import Namespace
from pathlib import Path

from grasshop.course.student_copy import copy_course


def run(options: Namespace) -> int:
    print(deliver(options.folder, solutions=not options.no_solutions))
    return 0


def deliver(folder: Path, solutions: bool = True) -> str:
    """Copy the course's missing files into `folder`, and return a sentence that reports this."""
    copied = copy_course(folder, solutions)
    news = f"copied {len(copied)} new files" if copied else "nothing was missing"
    return f"Your course is in {folder} ({news})."
