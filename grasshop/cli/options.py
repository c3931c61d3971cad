"""Define every subcommand and flag of `grasshop`."""

from argparse import ArgumentParser
from importlib.metadata import version
from pathlib import Path

from grasshop.course.student_copy import DEFAULT_FOLDER


def parser() -> ArgumentParser:
    """Return the parser for the `grasshop` command.

    Each subcommand sets `module` to the name of the module in `grasshop.cli` whose `run` does it.
    """
    main = ArgumentParser(
        "grasshop", description="An interactive course on sampling random graphs."
    )
    main.add_argument("--version", action="version", version=version("grasshop"))
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, summary: str) -> ArgumentParser:
        added = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}."
        )
        added.set_defaults(module=module)
        return added

    lab = command("lab", "lab", "copy the course to DIR, keeping your work, and open JupyterLab")
    lab.add_argument("DIR", nargs="?", help=f"your copy of the course (default: {DEFAULT_FOLDER})")
    lab.epilog = "Other flags, such as --port 8890 or --no-browser, go to JupyterLab."

    copy = command("copy", "copy", "only copy the course, for a JupyterLab that is running already")
    copy.add_argument("folder", nargs="?", type=Path, default=DEFAULT_FOLDER, metavar="DIR")
    copy.add_argument("--no-solutions", action="store_true", help="leave them out, now and later")

    _add_grade_arguments(command("grade", "grade", "grade submissions: files, folders or zips"))
    trial = command("try", "try_exercise", "test an exercise file of your own")
    trial.add_argument("file", type=Path, metavar="FILE", help="a .py in the percent format")
    _add_sample_arguments(
        command("sample", "sample", "write the edge list of an exact sample of a model")
    )
    _add_figure_arguments(
        command("figure", "figure", "write a widget's animation or still to a file")
    )
    site = command("site", "site", "build the course as a static web site")
    site.add_argument("folder", type=Path, metavar="DIR", help="new, empty, or an earlier site")
    site.add_argument("--solutions", action="store_true", help="publish the worked solutions too")
    site.add_argument(
        "--serve",
        nargs="?",
        const=8000,
        type=int,
        metavar="PORT",
        help="then serve it, to this computer only (default: port 8000)",
    )
    for name, summary in {
        "handout": "write an assignment's notebook for students",
        "gradescope": "build an assignment's Gradescope autograder",
        "nbgrader": "write an assignment's source notebook for nbgrader",
    }.items():
        export = command(name, "export", summary)
        export.add_argument("assignment", type=Path, help="a TOML file of exercises and points")
        export.add_argument("--out", type=Path, metavar="FILE", help="default: beside that file")
    return main


def _add_grade_arguments(grade: ArgumentParser) -> None:
    add = grade.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="files, folders or zips to add to DIR")
    add("--out", required=True, type=Path, metavar="DIR", help="for grades.csv and the pages")
    add(
        "--assignment",
        type=Path,
        metavar="TOML",
        help="exercises and points (default: DIR's, or else w1 to p16 at 10 each)",
    )
    add("--only", metavar="IDS", help="judge just these, such as w3,p04; DIR keeps others")
    add("--seed", type=int, metavar="N", help="default: random at first, then kept in DIR")
    add("--jobs", type=int, metavar="N", help="submissions judged at once (default: all cores)")
    add("--gradebook", type=Path, metavar="CSV", help="a new export from Canvas or Moodle")
    add("--sent", action="append", type=int, metavar="N", help="you have uploaded zip number N")
    for flag, value, meaning in [
        ("--tie", "ROW=STUDENT", "this row of plain files is that student's"),
        ("--accept", "STUDENT", "grade this student's Moodle draft or older files; or: all"),
        ("--replace", "STUDENT", "replace a grade that someone put in the gradebook; or: all"),
    ]:
        add(flag, action="append", metavar=value, help=meaning)
    add("--column", metavar="NAME", help="the gradebook's column, if the title differs")
    add("--system", choices=["canvas", "plain"], help="how to read names that could be either")
    add("--drop", action="append", metavar="STUDENT", help="remove this row from DIR")


def _add_figure_arguments(figure: ArgumentParser) -> None:
    add = figure.add_argument
    add("widget", choices=["drops", "hops", "regions", "z-order"])
    add("out", type=Path, metavar="FILE", help=".gif for the animation; .svg, .pdf or .png")
    add("parameters", nargs="*", metavar="NAME=VALUE", help='such as k=4 or K=".9,.5;.5,.2"')
    add("--step", type=int, metavar="N", help="the frame that a still shows")


def _add_sample_arguments(sample: ArgumentParser) -> None:
    models = sample.add_subparsers(dest="model", required=True, metavar="MODEL")
    flags: dict[str, tuple[type, str]] = {
        "--n": (float, "nodes"),
        "--m": (float, "edges"),
        "--p": (float, "the probability of each edge"),
        "--sizes": (str, "such as 30,50"),
        "--Q": (str, 'such as ".7,.1;.1,.7", or @FILE'),
        "--degrees": (str, "such as 4,3,2,2,2,1,1,1, or @FILE"),
        "--K": (str, 'such as ".99,.5;.5,.2"'),
        "--k": (int, "levels"),
        "--realised": (int, "levels that are sampled first"),
        "--clustering": (str, "one number, or one for each node, or @FILE"),
    }
    for name, needed in {
        "er": "--n --p",
        "gnm": "--n --m",
        "sbm": "--sizes --Q",
        "chung-lu": "--degrees",
        "kronecker": "--K --k",
        "mixed": "--K --k --realised",
        "bter": "--degrees --clustering",
        "multifractal": "--n --K --k",
    }.items():
        aliases = ["fixed-edges"] if name == "gnm" else []
        add = models.add_parser(name, help=needed, aliases=aliases).add_argument
        for flag in needed.split():
            add(flag, type=flags[flag][0], required=True, help=flags[flag][1])
        if name == "chung-lu":
            add("--clip", action="store_true", help="cap probabilities at 1")
        if name == "multifractal":
            add("--lengths", help="such as .3,.7 (default: equal)")
        add("--out", type=Path, metavar="FILE", help="may end in .csv or .gz (default: the screen)")
        add("--seed", type=int, metavar="N", help="default: random, and written in the first line")
        add("--undirected", action="store_true", help="each pair once, with row <= col")
        add("--no-loops", action="store_true", help="no edge from a node to itself")
