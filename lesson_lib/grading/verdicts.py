"""What the judge says, as plain data."""

from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

Status: TypeAlias = Literal["right", "wrong", "error", "not started"]


class Failure(Exception):
    """Ends one part. `cause` is a short sentence, the same for all who made this mistake."""

    def __init__(
        self,
        cause: str,
        detail: str = "",
        status: Status = "wrong",
        picture: dict[str, Any] | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause, self.detail, self.status, self.picture = cause, detail, status, picture


class TooCostly(Failure):
    """The answer ran out of time or memory."""


class Forfeit(Failure):
    """A fault so deep that the function earns nothing, whichever of its parts pass."""


class Pending(Failure):
    """A part that cannot be judged while an earlier one fails."""

    def __init__(self, detail: str) -> None:
        super().__init__("", detail)


@dataclass(frozen=True)
class PartVerdict:
    title: str
    points: int
    status: Status
    cause: str = ""
    detail: str = ""
    picture: dict[str, Any] | None = None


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
