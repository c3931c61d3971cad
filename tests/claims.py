"""What the lessons' prose says of their computations, as claims.toml lists it."""

import re
import tomllib
from pathlib import Path

import nbformat

from grasshop.practice.quizzes import question_bank

CLAIMS = tomllib.loads(Path(__file__).with_name("claims.toml").read_text("utf-8"))
# A decimal, a percentage, or a whole number of three digits or more.
FIGURE = re.compile(r"(?<![\w.{^])(?:\d+\.\d+%?|\d+%|\d{1,3}(?:,\d{3})+|\d{3,})")


def checking_cell(lesson):
    """It runs after the lesson's last cell, among the lesson's own variables."""
    claims = CLAIMS.get(lesson[:2], {})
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
