"""The arguments that say how to read a file."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from lesson_lib.validation.checks import brief, flag, one_of, sequence, truth, whole

Column: TypeAlias = int | str
FORMS = ("edges", "matrix", "incidence", "adjacency")


@dataclass(frozen=True)
class Options:
    """What the user has said about a file. The fields are the keyword arguments of `read_edges`."""

    header: bool | None = None
    columns: Sequence[Column] | None = None
    encoding: str | None = None
    form: str | None = None
    weight: Column | None = None
    bipartite: bool | None = None

    def __post_init__(self) -> None:
        truth("header", self.header)
        if self.form is not None:
            one_of("form", self.form, FORMS)
        if not isinstance(self.encoding, str | None):
            raise TypeError(f"encoding must be a name such as 'utf-8', not {brief(self.encoding)}")
        if self.weight is not None and self.weight is not False:
            _check_column("weight", self.weight)
        if self.bipartite is not None:
            flag("bipartite", self.bipartite)
        if self.columns is not None:
            columns = tuple(sequence("columns", self.columns, "two numbers or headings"))
            for column in columns:
                _check_column("columns", column)
            too_many = len(columns) > 2 and self.form in (None, "edges")
            if too_many or not 2 <= len(columns) == len({*columns}):
                raise ValueError(f"columns must be two different ones, not {brief(columns)}")
            object.__setattr__(self, "columns", columns)


def _check_column(name: str, column: object) -> None:
    if not isinstance(column, str):
        whole(name, column)
