"""What the judge says, as plain data."""

from dataclasses import dataclass, field
from typing import Any

from grasshop.running.failures import Status


@dataclass(frozen=True)
class PartVerdict:
    title: str
    points: int
    status: Status
    cause: str = ""
    detail: str = ""
    picture: dict[str, Any] | None = None
    kind: str = ""  # the `kind` of the Failure, for code that must know which failure it was


@dataclass(frozen=True)
class Verdict:
    """The judgement of one exercise."""

    exercise: str
    seed: int
    parts: list[PartVerdict] = field(default_factory=list)
    printed: str = ""
    title: str = ""

    @property
    def score(self) -> int:
        return sum(part.points for part in self.parts if part.status == "right")

    @property
    def possible(self) -> int:
        return sum(part.points for part in self.parts)

    @property
    def status(self) -> Status:
        statuses = {part.status for part in self.parts}
        if len(statuses) == 1:
            return statuses.pop()
        return "error" if "error" in statuses else "wrong"
