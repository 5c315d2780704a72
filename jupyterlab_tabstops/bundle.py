"""Holds the files of a source from when they are read until they are sent.

Their bytes lie in blocks that come straight from the system, and go back to it when
they are dropped. As `bytes`, they could stay with the process for good: the C library
keeps freed memory that lies below anything still in use.
"""

import hashlib
import mmap
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from .files import MB, File

BLOCK = MB


@dataclass(frozen=True)
class Listed:
    name: str
    size: int
    stamp: str
    fault: str | None


def _block() -> mmap.mmap:
    try:
        if sys.platform == "win32":
            return mmap.mmap(-1, BLOCK)
        # Shared memory, which is the default, would escape a limit on the process.
        return mmap.mmap(-1, BLOCK, mmap.MAP_PRIVATE)
    except OSError as error:
        raise MemoryError from error


class Bundle:
    def __init__(self, files: Iterable[File] = ()) -> None:
        self._blocks: deque[mmap.mmap] = deque()
        # `map` frees each file before the next is read. A loop's variable would not.
        self.files = list(map(self._add, files))

    def _add(self, file: File) -> Listed:
        rest = memoryview(file.data)
        while rest:
            if not self._blocks or self._blocks[-1].tell() == BLOCK:
                self._blocks.append(_block())
            block = self._blocks[-1]
            rest = rest[block.write(rest[: BLOCK - block.tell()]) :]
        stamp = hashlib.sha256(file.data).hexdigest()[:24]
        return Listed(file.name, len(file.data), stamp, file.fault)

    def drain(self) -> Iterator[bytes]:
        """Gives the bytes of all the files, in pieces, and forgets each piece."""
        while self._blocks:
            with self._blocks.popleft() as block:
                piece = block[: block.tell()]
            yield piece
