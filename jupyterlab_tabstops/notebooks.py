"""Drops the outputs of a notebook as it is read.

The JSON is scanned and not parsed. A parser would need the whole file in memory,
would hold Python's lock, and so the event loop, until it was done, and would give
nothing for a broken file, whose fault the browser explains.
"""

import codecs
import re
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import IO

from .faults import Fault
from .files import FILE_TOO_LARGE, MAX_FILE, MB, Refusal, read_limited

NOTEBOOK_SUFFIX = ".ipynb"
MAX_NOTEBOOK = 200 * MB
NOTEBOOK_TOO_LARGE = Fault("notebook-size")
TOO_LARGE_WITHOUT_OUTPUTS = Fault("notebook-code-size")

# Other threads can run between two chunks.
CHUNK = 256 * 1024
# What is dropped, by the keys that lead to it. The last holds all of nbformat 3.
DROPPED = {
    (b"", b"cells", b"", b"outputs"),
    (b"", b"metadata", b"widgets"),
    (b"", b"worksheets"),
}
DEEPEST = max(map(len, DROPPED))

# Everything up to the next bracket that is in no string.
PLAIN = re.compile(rb'[^"\[\]{}<]*(?:"[^"]*"[^"\[\]{}<]*)*')
KEY = re.compile(rb'"(\w+)"\s*:\s*\Z')
KEY_REACH = 40


def is_notebook(name: str) -> bool:
    return name.lower().endswith(NOTEBOOK_SUFFIX)


def size_fault(name: str, size: int) -> str | None:
    """Why a snippet file of this name and size is not read, if it is too large."""
    if is_notebook(name):
        return NOTEBOOK_TOO_LARGE if size > MAX_NOTEBOOK else None
    return FILE_TOO_LARGE if size > MAX_FILE else None


def read_content(name: str, stream: IO[bytes]) -> bytes:
    """What the browser is sent of a snippet file."""
    return read_notebook(stream) if is_notebook(name) else read_limited(stream)


def _chunks(stream: IO[bytes]) -> Iterator[bytes]:
    """Reads to the end, and trusts no size that was declared."""
    size = 0
    for chunk in iter(partial(stream.read, CHUNK), b""):
        size += len(chunk)
        if size > MAX_NOTEBOOK:
            raise Refusal(NOTEBOOK_TOO_LARGE)
        yield chunk


def _narrowed(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Turns UTF-16, which a PowerShell redirection writes, into UTF-8."""
    first = next(chunks, b"")
    whole = chain([first], chunks)
    is_wide = first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if not is_wide or first.startswith(codecs.BOM_UTF32_LE):
        yield from whole
        return
    try:
        yield from (text.encode() for text in codecs.iterdecode(whole, "utf-16"))
    except UnicodeError as error:
        raise Refusal(Fault("utf-16")) from error


def _pieces(chunks: Iterator[bytes]) -> Iterator[tuple[bytes, bytes]]:
    """Splits JSON into texts, each with the bracket that follows it, if any."""
    in_string = False
    backslash = b""
    for chunk in chunks:
        # With its escapes blanked out, every quote opens or closes a string.
        masked = (backslash + chunk).replace(b"\\\\", b"__").replace(b'\\"', b"__")
        masked = masked[len(backslash) :]
        backslash = b"\\" if masked.endswith(b"\\") else b""
        start = 0
        at = masked.find(b'"') + 1 if in_string else 0
        while at or not in_string:
            plain = PLAIN.match(masked, at)
            at = plain.end() if plain else at
            mark = masked[at : at + 1]
            in_string = mark == b'"'
            if in_string or not mark:
                break
            yield chunk[start:at], mark
            start = at = at + 1
        yield chunk[start:], b""


def read_notebook(stream: IO[bytes]) -> bytes:
    """The notebook with its outputs emptied. All else stays on its line."""
    kept = bytearray()
    padding = 0
    keys: list[bytes] = []
    # How many brackets are open inside what is being dropped, with its own.
    dropping = 0
    pieces = _pieces(_narrowed(_chunks(stream)))
    for text, mark in pieces:
        if dropping:
            lines = text.count(b"\n")
            padding += lines
            text = b"\n" * lines
        kept += text
        if len(kept) - padding > MAX_FILE:
            raise Refusal(TOO_LARGE_WITHOUT_OUTPUTS)
        if mark == b"<":
            return bytes(kept) + _stray(pieces)
        opens = mark in (b"[", b"{")
        if dropping and mark:
            dropping += 1 if opens else -1
        if dropping or not mark:
            continue
        if opens:
            key = KEY.search(kept[-KEY_REACH:])
            keys.append(bytes(key[1]) if key else b"")
            dropping = int(len(keys) <= DEEPEST and tuple(keys) in DROPPED)
        elif keys:
            keys.pop()
        kept += mark
    return bytes(kept)


def _stray(pieces: Iterator[tuple[bytes, bytes]]) -> bytes:
    """The `<` that start a merge conflict or a web page, where the JSON ends."""
    marks = b"<"
    for text, mark in pieces:
        if text or len(marks) == len("<<<<<<<"):
            break
        marks += mark
    return marks
