"""Finding a student's answers, by the names of their functions, among all their files."""

import re
from collections.abc import Iterable

from lesson_lib.classroom.documents import Document, read_document
from lesson_lib.classroom.slicing import definitions, needed_for
from lesson_lib.classroom.statements import Statement, statements_of
from lesson_lib.classroom.unpacking import Entry
from lesson_lib.grading.judging.session import Exercise
from lesson_lib.grading.running.submitted import Code, SubmittedProgram
from lesson_lib.grading.worked import course_root

RECEIPT = re.compile(r"_attempt_[\d-]+\.txt$")  # Blackboard's own
MOST_DOCUMENTS = 100


class Work:
    """All that one student handed in. `notes` gathers what the instructor should know."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.notes: list[str] = []
        self.documents: list[Document] = []
        # Where files disagree the last one counts: the latest attempt, and .ipynb over its twin.
        entries = sorted((e for e in entries if not RECEIPT.search(e.parts[-1])), key=_order)
        own = [entry for entry in entries if not _is_course_material(entry)] or entries
        if len(own) < len(entries):
            self.notes.append("the course's own lessons and solutions were left out")
        if len(own) > MOST_DOCUMENTS:
            self.notes.append(f"only the last {MOST_DOCUMENTS} of {len(own)} files were read")
        for entry in own[-MOST_DOCUMENTS:]:
            try:
                self.documents.append(read_document(entry))
            except ValueError as error:
                self.notes.append(f"{'/'.join(entry.parts)} {error}")
        self.code = [_statements(document) for document in self.documents]

    def program(self, exercise: Exercise) -> SubmittedProgram:
        program = SubmittedProgram()
        for function in exercise.functions:
            if code := self._find(function, program):
                program.functions[function] = _as_code(code)
                self._add_modules(code, program)
        return program

    def _find(self, function: str, program: SubmittedProgram) -> list[Statement]:
        claims = [
            (document, code, places)
            for document, code in zip(self.documents, self.code, strict=True)
            if (places := definitions(code, function)) and not code[places[-1]].stub
        ]
        claims = [claim for claim in claims if claim[1][claim[2][-1]].defines] or claims
        if not claims:
            program.unusable[function] = (*self._absence(function), "not started")
            return []
        document, code, places = claims[-1]
        answer = code[places[-1]]
        if len({c[at[-1]].source.strip() for _, c, at in claims}) > 1 or (
            len({d.name.rpartition(".")[0] for d, _, _ in claims}) > 1
        ):
            names = " and ".join(d.name for d, _, _ in claims)
            self.notes.append(f"{names} each define {function}; {document.name} counts")
        if len(places) > 1:
            self.notes.append(f"{function} is defined {len(places)} times; the last one counts")
        if answer.broken:
            program.unusable[function] = ("It has a syntax error.", _syntax_error(answer), "error")
        return needed_for(code, places[-1:])

    def _absence(self, function: str) -> tuple[str, str]:
        for document in self.documents:
            for is_code, text in document.cells:
                if not is_code and re.search(rf"def\s+{function}\s*\(", text):
                    self.notes.append(f"{function} is in a Markdown cell or a comment, not in code")
                    cause = f"`{function}` is in a Markdown cell or a comment, so it never runs."
                    return cause, "Make it a code cell."
        if any(function in statement.binds for code in self.code for statement in code):
            return "Not started.", f"`{function}` is still the stub."
        return f"`{function}` was not found.", "Answers are found by their functions' names."

    def _add_modules(self, importer: list[Statement], program: SubmittedProgram) -> None:
        """The student's other scripts that this code mentions, cut down in the same way."""
        text = "\n".join(statement.source for statement in importer)
        words, imported = set(re.findall(r"\w+", text)), re.findall(r"(?:from|import) (\w+)", text)
        for name in sorted(set(imported) - program.modules.keys()):
            for document, code in zip(self.documents, self.code, strict=True):
                if re.search(rf"(^|[/_]){name}\.py$", document.name):  # systems add a prefix
                    roots = [at for word in words for at in definitions(code, word)[-1:]]
                    program.modules[name] = _as_code(used := needed_for(code, roots))
                    self._add_modules(used, program)


def _order(entry: Entry) -> tuple[list[str], bool]:
    stem, _, suffix = "/".join(entry.parts).rpartition(".")
    return [
        piece.zfill(20) if piece.isdigit() else piece for piece in re.split(r"(\d+)", stem)
    ], suffix == "ipynb"


def _is_course_material(entry: Entry) -> bool:
    folder = {"notebooks": "notebooks", "solutions": "exercises/solutions"}.get(
        "".join(entry.parts[-2:-1])
    )
    return folder is not None and (course_root() / folder / entry.parts[-1][:100]).is_file()


def _statements(document: Document) -> list[Statement]:
    return [
        statement
        for number, (is_code, source) in enumerate(document.cells, 1)
        if is_code
        for statement in statements_of(
            source, document.name if document.is_script else f"cell {number} of {document.name}"
        )
    ]


def _as_code(statements: list[Statement]) -> Code:
    return [(statement.place, statement.line, statement.source) for statement in statements]


def _syntax_error(statement: Statement) -> str:
    try:
        compile(statement.source, statement.place, "exec")
    except SyntaxError as error:
        line = statement.line + (error.lineno or 1) - 1
        return f"{error.msg}, at line {line} of {statement.place}: `{(error.text or '').strip()}`"
    except (ValueError, RecursionError, MemoryError):
        pass
    return f"See line {statement.line} of {statement.place}."
