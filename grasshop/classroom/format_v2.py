"""Bring the ledger that release 0.2 wrote, which is in format 2, up to format 3."""

from typing import Any


def upgrade(saved: dict[str, Any]) -> None:
    """Change the contents of a ledger in place.

    Format 2 kept the marks only in marks.csv. For each cell, its ledger had the mark at the last
    run with its "seen" cell ("entry"), the answer at that run ("shown"), and the answer that was
    marked ("basis"). These become the first version of each student's row.
    """
    saved["marks"] = {}
    for student, history in saved.pop("marked").items():
        given = {column: past for column, past in history.items() if past["entry"][0] is not None}
        cells = {column: f"{past['entry'][0]:g}" for column, past in given.items()}
        cells |= {f"{c} seen": past["entry"][1] for c, past in given.items() if past["entry"][1]}
        answers = {column: past["shown"] for column, past in history.items()}
        saved["marks"][student] = {
            "cells": cells,
            "marked": {column: past["basis"] for column, past in given.items()},
            "versions": {"x2": {"cells": dict(cells), "answers": answers}},
        }
