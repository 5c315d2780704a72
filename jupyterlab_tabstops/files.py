"""What counts as a snippet file, and how much of one is read."""

import io
import os
import re
import stat
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from .faults import Fault

MB = 1024 * 1024
MAX_FILE = 20 * MB
MAX_TOTAL = 200 * MB
MAX_MEMBERS = 20_000
CHUNK = 64 * 1024

SNIPPET_SUFFIXES = (
    *(".json", ".jsonc", ".code-snippets", ".ipynb", ".snippets", ".xml"),
    # The browser does not read these, but tells the user so.
    *(".yasnippet", ".sublime-snippet", ".sublime-completions", ".tmsnippet"),
)
CLUTTER = {"node_modules", "__macosx", "__pycache__", "desktop.ini", "thumbs.db"}

FILE_TOO_LARGE = Fault("file-size")


class Refusal(Exception):
    """Why a file, a folder or an archive is not read, in words for its owner."""

    def __init__(self, fault: str) -> None:
        super().__init__(fault)
        self.fault = fault


@dataclass(frozen=True)
class File:
    """A file's path in its source, with its bytes or why it could not be read."""

    name: str
    data: bytes = b""
    fault: str | None = None


def is_clutter(name: str) -> bool:
    """Whether this is something that systems and editors leave beside files."""
    return name.startswith(".") or name.endswith("~") or name.lower() in CLUTTER


def is_plain(path: str) -> bool:
    """Whether a path with forward slashes means just its parts on this system."""
    marks = "\0\\:" if sys.platform == "win32" else "\0"
    return not any(each in marks or "\ud800" <= each <= "\udfff" for each in path)


def is_yasnippet(path: str) -> bool:
    """Whether a file lies as those of yasnippet do: `python-mode/name`, no ending."""
    return bool(re.search(r"-mode[/\\][^./\\]+$", path))


def is_doubtful(path: str) -> bool:
    """Whether it takes `holds_snippets` to tell that this is a snippet file."""
    return path.lower().endswith(".xml") or is_yasnippet(path)


def holds_snippets(path: str, data: bytes) -> bool:
    """Whether XML holds live templates, or a file has the header of yasnippet."""
    # Without its zero bytes, the markup of UTF-16 reads as ASCII.
    start = data[:CHUNK].replace(b"\0", b"")
    if is_yasnippet(path):
        return bool(re.search(rb"(?m)^# *(--\s*$|key:|-\*- mode: snippet)", start))
    return bool(re.search(rb"<templateSet\b|<template\s[^<]*?\bvalue\s*=", start))


def detail(error: Exception) -> str:
    """Describes an error, even one with no message, such as zipfile's `EOFError`."""
    plain = error.strerror if isinstance(error, OSError) else None
    return plain or str(error) or type(error).__name__


def cause(error: Exception) -> str:
    if isinstance(error, Refusal):
        return error.fault
    return Fault("unreadable", detail(error))


def version(status: os.stat_result) -> tuple[int, ...]:
    """Changes when the file's content or permissions do."""
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def open_regular(path: Path) -> IO[bytes]:
    """Opens a file. It never waits, even if a pipe has taken the file's place."""
    flags = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)
    descriptor = os.open(path, flags)
    if not stat.S_ISREG(os.fstat(descriptor).st_mode):
        os.close(descriptor)
        raise Refusal(Fault("irregular"))
    return os.fdopen(descriptor, "rb")


def read_limited(stream: IO[bytes]) -> bytes:
    """Reads to the end, and trusts no size that was declared."""
    # Unlike a `bytearray`, this becomes `bytes` without a copy.
    data = io.BytesIO()
    while chunk := stream.read(CHUNK):
        data.write(chunk)
        if data.tell() > MAX_FILE:
            raise Refusal(FILE_TOO_LARGE)
    return data.getvalue()
