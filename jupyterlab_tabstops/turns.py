"""Lets the pages of all browsers change a file one after the other.

Jupyter's routes write a whole file, whatever it holds by then. So of two pages that
read, change and write it at once, the later would undo the work of the earlier.
"""

import asyncio
import contextlib
import time
from collections.abc import Callable

# What a turn can be for.
SUBJECTS = ("settings", "notebooks")
# A page that is closed during its turn never ends it. After this many seconds, a
# page that waits takes the turn over.
LEASE = 20.0


class Turn:
    """The right to change one subject's files. A page names itself at random."""

    def __init__(self) -> None:
        self.holder: str | None = None
        self.deadline = 0.0
        self.ended = asyncio.Event()

    async def take(self, page: str, is_wanted: Callable[[], bool]) -> None:
        """Waits until no other page has the turn."""
        while self.holder not in (None, page):
            left = self.deadline - time.monotonic()
            if left <= 0:
                break
            self.ended.clear()
            with contextlib.suppress(asyncio.TimeoutError):
                await asyncio.wait_for(self.ended.wait(), left)
        if is_wanted():
            self.holder = page
            self.renew(page)

    def renew(self, page: str) -> bool:
        """Whether the page has had the turn ever since it took it."""
        if self.holder == page:
            self.deadline = time.monotonic() + LEASE
        return self.holder == page

    def end(self, page: str) -> None:
        if self.holder == page:
            self.holder = None
            self.ended.set()
