"""The worked solutions are the one source; the students' notebooks are derived from them.

`python -m lesson_lib.course.sheets` rewrites both halves of every pair under exercises/.
"""

from typing import Any

from lesson_lib.grading.worked import PLACEHOLDER, WRITTEN, Cell, solution_files, stub_of

TEACHERS_ONLY = ("**Why it works.**", "**Rubric")


def without_solutions(cells: list[Cell]) -> list[Cell]:
    def emptied(cell: Cell) -> str:
        if cell.is_code:
            return stub_of(cell.source)
        if heading := WRITTEN.match(cell.source):
            return f"{heading[0]}\n\n{PLACEHOLDER}"
        return cell.source.replace("](../../", "](../").replace(": worked solutions", "")

    return [Cell(c.is_code, emptied(c)) for c in cells if not c.source.startswith(TEACHERS_ONLY)]


def as_notebook(cells: list[Cell], metadata: dict[str, Any]) -> Any:
    from nbformat import v4  # it takes seconds to import, and grading does without it

    made = [
        (v4.new_code_cell(source) if is_code else v4.new_markdown_cell(source))
        for is_code, source in cells
    ]
    for place, cell in enumerate(made):
        cell.id = f"cell-{place}"  # the same each time, so that git sees only real changes
    return v4.new_notebook(cells=made, metadata=metadata)


def rewrite_pairs() -> None:
    import jupytext
    import nbformat

    for source in solution_files():
        worked = jupytext.read(source)
        worked.metadata.jupytext.pop("text_representation", None)
        cells = [Cell(cell.cell_type == "code", cell.source) for cell in worked.cells]
        metadata = {cell.source.partition("\n")[0]: cell.metadata for cell in worked.cells}
        versions = {source: cells, source.parent.parent / source.name: without_solutions(cells)}
        for script, version in versions.items():
            notebook = as_notebook(version, worked.metadata)
            for cell in notebook.cells:  # the spacing that the formatter wants around functions
                cell.metadata = metadata.get(cell.source.partition("\n")[0], {})
            nbformat.write(notebook, script.with_suffix(".ipynb"))
            jupytext.write(notebook, script, fmt="py:percent")


if __name__ == "__main__":
    rewrite_pairs()
