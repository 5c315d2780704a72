"""Drops the outputs of a notebook as it is read.

The JSON is scanned and not parsed. A parser would need the whole file in memory,
would hold Python's lock, and so the event loop, until it was done, and would give
nothing for a broken file, whose fault the browser explains.
"""

import codecs
import re
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import accumulate, chain, count, islice, takewhile
from operator import add
from typing import IO

from .faults import Fault
from .files import FILE_TOO_LARGE, MAX_FILE, MB, Refusal, read_limited

NOTEBOOK_SUFFIX = ".ipynb"
MAX_NOTEBOOK = 200 * MB
NOTEBOOK_TOO_LARGE = Fault("notebook-size")
TOO_LARGE_WITHOUT_OUTPUTS = Fault("notebook-code-size")

# Other threads can run between two chunks.
CHUNK = 256 * 1024
# The key paths of the values to drop. The last one holds all cells in nbformat 3.
DROPPED = {
    (b"", b"cells", b"", b"outputs"),
    (b"", b"metadata", b"widgets"),
    (b"", b"worksheets"),
}
LEADING = {keys[:length] for keys in DROPPED for length in range(1, len(keys))}
# Dropped lines become empty lines, up to this many, so that line numbers stay true.
MAX_PADDING = MAX_FILE

STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")
ALIKE = bytes.maketrans(b"{]}", b"[[[")
NO_BRACKETS = bytes(byte for byte in range(256) if byte not in b"[{]}")
COLON = ord(":")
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


class _Brackets:
    """The brackets of a chunk that are in no string.

    An output may have millions, so none of this is a loop in Python.
    """

    def __init__(self, bare: bytes) -> None:
        self.bare = bare
        # 1 for an opening bracket, and -1 for a closing one.
        self.steps = memoryview(bare.translate(STEPS, NO_BRACKETS)).cast("b")
        # The depth before each bracket and after the last, from the chunk's start.
        self.depths = list(accumulate(self.steps, initial=0))

    @cached_property
    def ends(self) -> list[int]:
        """The offset after each bracket."""
        gaps = self.bare.translate(ALIKE).split(b"[")
        return list(map(add, accumulate(map(len, gaps)), count(1)))


class _Copy:
    """A notebook's text, without what is dropped."""

    def __init__(self) -> None:
        self.kept = bytearray()
        # How many of the kept bytes are line breaks that stand for dropped lines.
        self.padding = 0
        self.keys: tuple[bytes, ...] = ()
        # How many brackets are open in the value that is being passed over, with its
        # own. That is a value that is dropped, or in which nothing is.
        self.passing = 0
        self.is_dropping = False

    def keep(self, text: bytes) -> None:
        if self.is_dropping:
            text = b"\n" * min(text.count(b"\n"), MAX_PADDING - self.padding)
            self.padding += len(text)
        self.kept += text
        if len(self.kept) - self.padding > MAX_FILE:
            raise Refusal(TOO_LARGE_WITHOUT_OUTPUTS)

    def enter(self) -> None:
        """Follows the opening bracket that was kept last."""
        before = self.kept[-KEY_REACH:-1]
        key = KEY.search(before) if COLON in before else None
        keys = (*self.keys, bytes(key[1]) if key else b"")
        if keys in LEADING:
            self.keys = keys
        else:
            self.passing = 1
            self.is_dropping = keys in DROPPED

    def add(self, chunk: bytes, brackets: _Brackets) -> None:
        steps, depths = brackets.steps, brackets.depths
        start = index = 0
        while index < len(steps):
            if self.passing:
                try:
                    index = depths.index(depths[index] - self.passing, index)
                except ValueError:
                    self.passing += depths[-1] - depths[index]
                    break
                if self.is_dropping:
                    closing = brackets.ends[index - 1] - 1
                    self.keep(chunk[start:closing])
                    start = closing
                self.passing, self.is_dropping = 0, False
                continue
            if steps[index] < 0:
                self.keys = self.keys[:-1]
            else:
                self.keep(chunk[start : brackets.ends[index]])
                start = brackets.ends[index]
                self.enter()
            index += 1
        self.keep(chunk[start:])


def _with_bare(chunks: Iterator[bytes]) -> Iterator[tuple[bytes, bytes]]:
    """Each chunk, and a text of its length in which the strings are blanked out."""
    in_string = False
    backslash = b""
    for chunk in chunks:
        # With its escapes blanked out, every quote opens or closes a string.
        masked = (backslash + chunk).replace(b"\\\\", b"__").replace(b'\\"', b"__")
        masked = masked[len(backslash) :]
        backslash = b"\\" if masked.endswith(b"\\") else b""
        parts = masked.split(b'"')
        strings = slice(0 if in_string else 1, None, 2)
        parts[strings] = map(bytes, map(len, parts[strings]))
        in_string ^= len(parts) % 2 == 0
        yield chunk, b'"'.join(parts)


def read_notebook(stream: IO[bytes]) -> bytes:
    """The notebook with its outputs emptied. All other text keeps its line number."""
    copy = _Copy()
    chunks = _narrowed(_chunks(stream))
    for chunk, bare in _with_bare(chunks):
        json, stray, _ = bare.partition(b"<")
        copy.add(chunk[: len(json)], _Brackets(json))
        if stray:
            return bytes(copy.kept) + _stray(chain([chunk[len(json) :]], chunks))
    return bytes(copy.kept)


def _stray(rest: Iterator[bytes]) -> bytes:
    """The `<` that start a merge conflict or a web page, where the JSON ends."""
    start = islice(chain.from_iterable(rest), len("<<<<<<<"))
    return bytes(takewhile(ord("<").__eq__, start))
