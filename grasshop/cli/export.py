"""`grasshop handout`, `gradescope` and `nbgrader`: write an assignment as a notebook or a zip."""

from argparse import Namespace

import nbformat

from grasshop.classroom.assignment import read_assignment
from grasshop.classroom.systems.gradescope import autograder_zip
from grasshop.course.handouts import handout, nbgrader_source
from grasshop.safe_writing import create_file


def run(options: Namespace) -> int:
    suffix = ".zip" if options.command == "gradescope" else ".ipynb"
    out = options.out or options.assignment.with_suffix(suffix)
    if out.suffix != suffix:
        raise ValueError(f"--out must name a {suffix} file, not {out}")
    if options.command == "gradescope":
        data = autograder_zip(options.assignment)
    else:
        make = handout if options.command == "handout" else nbgrader_source
        data = nbformat.writes(make(read_assignment(options.assignment))).encode()
    if out.exists():
        raise FileExistsError(f"{out} exists, and may hold work: move it, or choose another --out")
    out.parent.mkdir(parents=True, exist_ok=True)
    create_file(out, data)
    print(f"Wrote {out}")
    return 0
