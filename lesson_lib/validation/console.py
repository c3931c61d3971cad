"""Text that can be printed, whatever the encoding of the console or the pipe."""

import sys

PLAIN = {
    "✓": "+",
    "✗": "x",
    "⚠": "!",
    "○": "o",
    "–": "-",
    "−": "-",
    "…": "...",
    "±": "+/-",
    "×": "x",
}


def printable(text: str) -> str:
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    signs = {
        ord(sign): plain for sign, plain in PLAIN.items() if not sign.encode(encoding, "ignore")
    }
    return text.translate(signs).encode(encoding, "backslashreplace").decode(encoding)
