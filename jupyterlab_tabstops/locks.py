"""Lets the pages of all browsers change a file one after the other.

Jupyter's routes write a whole file, whatever it holds by then. So of two pages that
read, change and write it at once, the later would undo the work of the earlier.
"""

import asyncio
import contextlib
import time
from collections.abc import Callable

# The kinds of file that have a lock each.
SUBJECTS = ("settings", "notebooks")
# A page that is closed while it holds a lock never releases it. After this many
# seconds, a page that waits takes the lock over.
LEASE = 20.0


class Lock:
    """The lock on one subject's files. Its holder is a page's random id."""

    def __init__(self) -> None:
        self.holder: str | None = None
        self.deadline = 0.0
        self.released = asyncio.Event()

    async def acquire(self, page: str, is_wanted: Callable[[], bool]) -> None:
        """Waits until no other page holds the lock."""
        while self.holder not in (None, page):
            left = self.deadline - time.monotonic()
            if left <= 0:
                break
            self.released.clear()
            with contextlib.suppress(asyncio.TimeoutError):
                await asyncio.wait_for(self.released.wait(), left)
        if is_wanted():
            self.holder = page
            self.renew(page)

    def renew(self, page: str) -> bool:
        """Extends the lease. Returns False if the page has lost the lock."""
        if self.holder == page:
            self.deadline = time.monotonic() + LEASE
        return self.holder == page

    def release(self, page: str) -> None:
        if self.holder == page:
            self.holder = None
            self.released.set()
