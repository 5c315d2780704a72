"""Remembers what was read from files, for as long as they do not change."""

import os
import threading
import time
import zlib
from collections.abc import Callable
from pathlib import Path

from .files import MB, version

# Entries are compressed, so this holds about 64 MB of code. With more room, a server
# that has 512 MB could no longer read the largest source that is allowed.
ROOM = 16 * MB
# Some file systems keep times no finer than this, in seconds. So a newer file may
# change again and keep its version.
TICK = 2


class Cache:
    """A cache that, when full, drops what has gone unused for longest."""

    def __init__(self) -> None:
        self.entries: dict[Path, tuple[tuple[int, ...], bytes]] = {}
        self.size = 0
        self.lock = threading.Lock()

    def get(
        self, path: Path, status: os.stat_result, read: Callable[[], bytes]
    ) -> bytes:
        known = self.entries.get(path)
        is_settled = time.time() - status.st_mtime > TICK
        if known and known[0] == version(status):
            packed = known[1]
            data = zlib.decompress(packed)
        else:
            data = read()
            packed = zlib.compress(data, 1) if is_settled else b""
        with self.lock:
            self._forget(path)
            if packed:
                self.entries[path] = version(status), packed
                self.size += len(packed)
            while self.size > ROOM:
                self._forget(next(iter(self.entries)))
        return data

    def _forget(self, path: Path) -> None:
        if entry := self.entries.pop(path, None):
            self.size -= len(entry[1])
