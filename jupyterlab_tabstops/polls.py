"""Gives the sources and their stamps, as fresh as a request needs them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .find import Query, find_sources
from .folders import real
from .pace import SHARE, Pace
from .sources import FileSource, Places

# After a save, a source is walked again if that takes at most this many seconds, even
# if the file is not in it. It may have a link to that file.
CHEAP = 0.02


@dataclass(frozen=True)
class Occasion:
    """Why the browser asks. By default it wants everything as it is now."""

    is_poll: bool = False
    # The files that were just saved, renamed or deleted.
    changed: Sequence[Path] = ()

    def patience(self, source: FileSource | None = None) -> float:
        if not self.is_poll:
            return math.inf
        if not self.changed:
            return 0
        if source is None:
            return math.inf
        top = real(source.path)
        is_hit = any(
            path.is_relative_to(top) or top.is_relative_to(path)
            for path in map(real, self.changed)
        )
        return math.inf if is_hit else CHEAP


class Polls:
    """One server's memory of what it has listed."""

    def __init__(self) -> None:
        self._sources: Pace[list[FileSource]] = Pace(SHARE / 3)
        self._stamps: Pace[str] = Pace(SHARE * 2 / 3)

    def stamped(
        self, places: Places, query: Query, occasion: Occasion
    ) -> list[tuple[FileSource, str]]:
        key = tuple(query.tools), tuple(query.paths), tuple(sorted(query.folders))
        sources = self._sources.get(
            key, lambda: find_sources(places, query), occasion.patience()
        )
        return [
            (each, self._stamps.get(each.id, each.stamp, occasion.patience(each)))
            for each in sources
        ]
