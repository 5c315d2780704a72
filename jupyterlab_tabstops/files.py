"""What counts as a snippet file, and how much of one is read."""

import os
import stat
from dataclasses import dataclass
from pathlib import Path
from typing import IO

MB = 1024 * 1024
MAX_FILE = 20 * MB
MAX_TOTAL = 200 * MB
MAX_MEMBERS = 20_000
CHUNK = 64 * 1024

SNIPPET_SUFFIXES = (".json", ".jsonc", ".code-snippets", ".ipynb")
CLUTTER = {"node_modules", "__macosx", "__pycache__", "desktop.ini", "thumbs.db"}

FILE_TOO_LARGE = "The file is over the limit of 20 MB."


class Refusal(Exception):
    """Why a file, a folder or an archive is not read, in words for its owner."""


@dataclass(frozen=True)
class File:
    """A file by its path in its source, with its bytes or the reason for none."""

    name: str
    data: bytes = b""
    fault: str | None = None


def is_clutter(name: str) -> bool:
    """Whether this is something that systems and editors leave beside files."""
    return name.startswith(".") or name.endswith("~") or name.lower() in CLUTTER


def cause(error: Exception) -> str:
    if isinstance(error, Refusal):
        return str(error)
    detail = error.strerror if isinstance(error, OSError) else None
    return f"It cannot be read: {detail or error}."


def version(status: os.stat_result) -> tuple[int, ...]:
    """Changes when the file's content or permissions do."""
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def open_regular(path: Path) -> IO[bytes]:
    """Opens a file. It never waits, even if a pipe has taken the file's place."""
    flags = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)
    descriptor = os.open(path, flags)
    if not stat.S_ISREG(os.fstat(descriptor).st_mode):
        os.close(descriptor)
        raise Refusal("It is not a regular file.")
    return os.fdopen(descriptor, "rb")


def read_limited(stream: IO[bytes]) -> bytes:
    """Reads to the end, and trusts no size that was declared."""
    data = bytearray()
    while chunk := stream.read(CHUNK):
        data += chunk
        if len(data) > MAX_FILE:
            raise Refusal(FILE_TOO_LARGE)
    return bytes(data)
