"""Write feedback.zip, and remember what has been sent, so that nobody gets a page twice."""

import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import NamedTuple


class Zipped(NamedTuple):
    """One feedback.zip that was written."""

    number: int  # 1 for the folder's first zip, and so on
    files: int


@dataclass
class Zips:
    """The history of one grades folder's feedback.zip. It is stored in the ledger."""

    written: list[dict[str, str]] = field(default_factory=list)  # each one's hashes, by file name
    sent: list[int] = field(default_factory=list)  # the numbers that --sent has given

    def record_sent(self, number: int) -> None:
        """Record that a zip has been uploaded. Raise ValueError if no zip had this number."""
        if not 1 <= number <= len(self.written):
            raise ValueError(f"--sent {number}: no run has written a feedback.zip with that number")
        self.sent = sorted({*self.sent, number})

    def write(self, path: Path, files: Mapping[str, bytes]) -> Zipped | None:
        """Zip those of `files` that their students do not have yet. Return None if none is new."""
        had = {name: old for number in self.sent for name, old in self.written[number - 1].items()}
        hashes = {name: sha256(data).hexdigest()[:16] for name, data in files.items()}
        if not (new := {name: now for name, now in hashes.items() if had.get(name) != now}):
            return None
        if self.written[-1:] != [new]:
            self.written.append(new)
        path.write_bytes(zip_of({name: files[name] for name in new}))
        return Zipped(len(self.written), len(new))


def zip_of(files: Mapping[str, bytes]) -> bytes:
    """Return a zip of these files. It holds no date, so the same files give the same bytes."""
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16  # anyone may read it, once it is unpacked
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
