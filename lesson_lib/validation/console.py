"""Make text safe to print, whatever the encoding of standard output."""

import sys

ASCII_SUBSTITUTES = {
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
    """Return `text` with a substitute for each character that standard output cannot encode.

    Common symbols get a similar ASCII character, and the others get a backslash escape.
    """
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    signs = {
        ord(sign): plain
        for sign, plain in ASCII_SUBSTITUTES.items()
        if not sign.encode(encoding, "ignore")
    }
    return text.translate(signs).encode(encoding, "backslashreplace").decode(encoding)
