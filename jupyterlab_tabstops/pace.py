"""Shares each look at the disk among all tabs, and repeats a costly one less often."""

import math
import threading
import time
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Generic, TypeVar

T = TypeVar("T")

# The part of one core that all looks together may take. With the requests themselves,
# polling then stays under a hundredth.
SHARE = 0.006
# A look that no tab has asked for in this many seconds is forgotten.
FORGET = 120


@dataclass
class _Look(Generic[T]):
    # It is empty until the first look has ended.
    result: list[T] = field(default_factory=list)
    began: float = -math.inf
    asked: float = 0
    # Seconds of processor time.
    cost: float = 0
    lock: threading.Lock = field(default_factory=threading.Lock)


class Pace(Generic[T]):
    """Remembers the result of each look, until it is affordable to look again."""

    def __init__(self, share: float = SHARE) -> None:
        self._share = share
        self._looks: dict[Hashable, _Look[T]] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, work: Callable[[], T], patience: float) -> T:
        """What `work` gives now, or gave last.

        A look that costs at most `patience` seconds is made anew. With `math.inf`
        that is every look, and with 0 only those that are due.
        """
        asked = time.monotonic()
        with self._lock:
            self._looks = {
                other: look
                for other, look in self._looks.items()
                if asked - look.asked < FORGET
            }
            look = self._looks.setdefault(key, _Look())
            look.asked = asked
            is_due = asked - look.began >= self._rest(look) and not look.lock.locked()
        if look.result and look.cost > patience and not is_due:
            return look.result[0]
        with look.lock:
            # A look that began while we waited for the lock is new enough.
            if look.began <= asked:
                began, start = time.monotonic(), time.thread_time()
                look.result = [work()]
                look.began, look.cost = began, time.thread_time() - start
            return look.result[0]

    def _rest(self, look: _Look[T]) -> float:
        """The seconds between two looks, so that all together take the share.

        Dividing it by the roots of the costs gives the shortest waits in sum. A small
        folder is then still seen often beside a huge one.
        """
        roots = sum(math.sqrt(each.cost) for each in self._looks.values())
        return math.sqrt(look.cost) * roots / self._share
