"""Decode text files in the encodings that people use."""

import codecs
import io
import re
import tokenize
import unicodedata
from contextlib import suppress

BYTE_ORDER_MARKS = [  # UTF-32 comes first, because its little-endian mark starts with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]


def decode(data: bytes, fallback: str = "cp1252") -> str:
    """Return the bytes of a text file as a string, with every line ending changed to a newline.

    UTF-8, UTF-16 and UTF-32 are detected. Other data is read in the `fallback` encoding.
    """
    encoding = next((name for mark, name in BYTE_ORDER_MARKS if data.startswith(mark)), "utf-8")
    # Many zero bytes mean UTF-16 without a byte-order mark.
    if encoding == "utf-8" and data[:400].count(0) > len(data[:400]) // 4:
        encoding = "utf-16-be" if data[0:400:2].count(0) > data[1:400:2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = data.removeprefix(codecs.BOM_UTF8).decode(fallback, errors="replace")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")  # some Windows tools end a file with Ctrl+Z


def decode_surely(data: bytes, name: object) -> str:
    """Decode a file as `decode` does, but raise ValueError if the encoding seems to be misjudged.

    Use this for text that people will see, such as names. The message calls the file `name`.
    """
    text = decode(data)
    if odd := misread(data, text):
        line = text.count("\n", 0, odd.start()) + 1
        raise ValueError(f"{name}, line {line}: its encoding is not clear. Save it as UTF-8")
    return text


def misread(data: bytes, text: str) -> re.Match[str] | None:
    """Return a match of characters which suggest that `data` was wrongly decoded as `text`.

    Return None if there are none, or if `data` is valid Unicode. Western text has only scattered
    accents, so a run of non-ASCII characters or a symbol inside a word suggests another encoding.
    """
    if text.isascii() or text.rstrip("\0") == decode(data, "ascii").rstrip("\0"):
        return None  # the result does not depend on the fallback encoding
    return re.search(r"[^\x00-\x7f]{3}|[ÂÃ¨][^\x00-\x7f]|\w[³¹]\w|\ufffd", text)


def decode_python(data: bytes) -> str:
    """Decode Python source as `decode` does, but use the encoding that it declares, if any."""
    with suppress(SyntaxError, LookupError, UnicodeError):
        declared = tokenize.detect_encoding(io.BytesIO(data).readline)[0]
        if not declared.startswith("utf") and data.decode(declared):
            return decode(data, declared)
    return decode(data)


def tidy(cell: str) -> str:
    """Return `cell` with its whitespace and accents normalised, so that names can be compared."""
    return " ".join(unicodedata.normalize("NFC", cell).replace("\u200b", "").split())
