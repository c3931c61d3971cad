"""What the lessons and slides say of their computations, as the files in claimed/ list it.

Each lesson has one file, with the tables [notebooks] and [slides]. In a table, `says` has f-strings
that must come out as words of the text, and `holds` has conditions that must be true. Both are
worked out after the notebook's last cell, and after the code in `setup`. `given` has the figures
that no computation gave: a question's data, a wrong option, a threshold.
"""

import re
import tomllib
from pathlib import Path

import nbformat

from grasshop.practice.quizzes import question_bank

# A decimal, a percentage, or a whole number of three digits or more.
FIGURE = re.compile(r"(?<![\w.{^])(?:\d+\.\d+%?|\d+%|\d{1,3}(?:,\d{3})+|\d{3,})")


def claims_of(path):
    """Return the table of claims for the lesson or the deck in this file."""
    file = Path(__file__).with_name("claimed") / f"{path.stem[:2]}.toml"
    return tomllib.loads(file.read_text("utf-8"))[path.parent.name] if file.exists() else {}


def checking_cell(path):
    """It runs after the lesson's last cell, among the lesson's own variables."""
    claims = claims_of(path)
    says = ", ".join(f"rf'''{template}'''" for template in claims.get("says", []))
    holds = ", ".join(f"{condition!r}: bool({condition})" for condition in claims.get("holds", []))
    imports = "import json, math, numpy as np, lesson_lib as ll\nfrom scipy import stats"
    return nbformat.v4.new_code_cell(
        f"{imports}\n{claims.get('setup', '')}\nprint(json.dumps([[{says}], {{{holds}}}]))"
    )


def prose(notebook):
    """Its text and that of its questions, on one line."""
    parts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    for id in re.findall(r'Quiz\("(.+?)"', code(notebook)):
        question = question_bank()[id]
        parts += [question["text"], *question["right"], *map(" ".join, question["wrong"])]
    return " ".join(" ".join(parts).split())


def code(notebook):
    return "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")


def figures_in(text):
    """Years, the numbers of tasks, and addresses are left out."""
    text = re.sub(r"[Tt]ask \d+\.\d|\]\(.*?\)|\b(19|20)\d\d\b(?!,\d)", "", text)
    return {*FIGURE.findall(text)}
