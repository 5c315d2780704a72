"""Remembers what was read from files, for as long as they do not change."""

import os
import threading
import time
from collections.abc import Callable
from pathlib import Path

from .files import MB, version

ROOM = 64 * MB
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
        data = known[1] if known and known[0] == version(status) else read()
        with self.lock:
            self._forget(path)
            if is_settled:
                self.entries[path] = version(status), data
                self.size += len(data)
            while self.size > ROOM:
                self._forget(next(iter(self.entries)))
        return data

    def _forget(self, path: Path) -> None:
        if entry := self.entries.pop(path, None):
            self.size -= len(entry[1])
