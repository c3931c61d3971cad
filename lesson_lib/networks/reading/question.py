"""The arguments that choose a reading of a file, and the question that offers several readings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from textwrap import indent
from typing import Any, NamedTuple, TypeAlias

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.rows import Rows
from lesson_lib.validation.checks import brief, flag, one_of, sequence, truth, whole

Column: TypeAlias = int | str
Arguments: TypeAlias = dict[str, Any]
Reader: TypeAlias = Callable[[Rows, "Options"], Network]
FORMS = ("edges", "matrix", "incidence", "adjacency")
MOST_READINGS = 6
OTHERWISE = "Save the edges as a CSV file with the headings source and target."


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
        if not isinstance(self.weight, str | None) and self.weight is not False:
            whole("weight", self.weight)
        if self.bipartite is not None:
            flag("bipartite", self.bipartite)
        if self.columns is not None:
            given = sequence("columns", self.columns, "two numbers or headings")
            columns = tuple(at if isinstance(at, str) else whole("columns", at) for at in given)
            too_many = len(columns) > 2 and self.form in (None, "edges")
            if too_many or not 2 <= len(columns) == len({*columns}):
                raise ValueError(f"columns must be two different ones, not {brief(columns)}")
            object.__setattr__(self, "columns", columns)


class Unclear(Exception):
    """A step of the reader cannot decide. It gives a reason, and a list of possible `Arguments`."""


class Reading(NamedTuple):
    """Arguments for `read_edges`, and the network that the file gave with them."""

    arguments: Arguments
    network: Network

    @property
    def code(self) -> str:
        """The arguments as one types them, such as `header=True, columns=(1, 2)`."""
        return ", ".join(f"{name}={value!r}" for name, value in self.arguments.items())


class AmbiguousFile(ValueError):
    """A file could mean several graphs. The user must choose one of the `readings`."""

    def __init__(self, question: str, first_rows: str, readings: list[Reading]) -> None:
        super().__init__(question, first_rows, readings)
        self.question, self.first_rows, self.readings = question, first_rows, readings

    def __str__(self) -> str:
        offers = [f"{one.code}\n{indent(repr(one.network), '    ')}" for one in self.readings]
        advice = "Pass the arguments of the right reading to read_edges:"
        start = [f"{self.question} The file starts:", self.first_rows]
        return "\n\n".join([*start, advice, *offers, f"Is none of them right? {OTHERWISE}"])


def read_or_ask(read: Reader, rows: Rows, options: Options, name: str) -> Network:
    """Return `read(rows, options)`. If that is unclear, ask about the file called `name`."""
    try:
        return read(rows, options)
    except Unclear as unclear:
        reason, choices = unclear.args
    readings: dict[object, Reading] = {}  # only the first reading of each graph is offered
    for new in islice(_tried(read, rows, options, choices), 2 * MOST_READINGS):
        labels, edges = new.network.labels, new.network.edges.tolist()
        ties = frozenset((labels[i], labels[j]) for i, j in edges)
        readings.setdefault((frozenset(labels), ties), new)
    if not readings:
        raise ValueError(f"{reason} No reading that we tried fits it. {OTHERWISE}")
    first_rows = "\n".join(" | ".join(fields[:40])[:100] for fields in rows.fields[:5])
    raise AmbiguousFile(f"{name}: {reason}", first_rows, [*readings.values()][:MOST_READINGS])


def _tried(read: Reader, rows: Rows, given: Options, choices: list[Arguments]) -> Iterator[Reading]:
    """Read the file with each choice, and yield those that work. Follow any further choices too."""
    for choice in choices:
        try:
            yield Reading(choice, read(rows, replace(given, **choice)))
        except Unclear as unclear:
            further = [choice | more for more in unclear.args[1] if more.keys() - choice.keys()]
            yield from _tried(read, rows, given, further)
        except ValueError:
            continue
