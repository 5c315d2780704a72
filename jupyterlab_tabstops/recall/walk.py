"""Finds the notebooks under the root."""

from collections import deque
from collections.abc import Callable, Hashable

from ..notebooks import is_notebook
from .stores import Entry, Store

MAX_NOTEBOOKS = 2000
MAX_ENTRIES = 100_000

SKIPPED = {"node_modules", "site-packages", "dist-packages", "__pycache__", "__macosx"}
# A folder that has one of these is an environment of Python or Conda.
ENVIRONMENT_MARKS = {"pyvenv.cfg", "conda-meta"}


def is_skipped(name: str) -> bool:
    """Checkpoints are in a hidden folder, so they are skipped too."""
    return not name or name.startswith(".") or name.lower() in SKIPPED


def _is_text(name: str) -> bool:
    """Whether a name can be sent. One that is not UTF-8 comes with surrogates."""
    return not any("\ud800" <= character <= "\udfff" for character in name)


async def find_notebooks(
    store: Store,
    is_listed: Callable[[str], bool],
    describe: Callable[[Exception], dict[str, object]],
) -> dict[str, object]:
    """Lists the newest notebooks. Of too many folders, the deepest are left out."""
    found: list[tuple[str, Entry]] = []
    faults: list[dict[str, object]] = []
    seen: set[Hashable] = set()
    # Links wait until the end, so that a notebook goes by its real path if it can.
    waiting = deque([("", Entry("", is_folder=True))])
    links: deque[tuple[str, Entry]] = deque()
    room = MAX_ENTRIES
    is_cut_short = False
    while waiting or links:
        path, entry = (waiting or links).popleft()
        if entry.identity is not None and entry.identity in seen:
            continue
        seen.add(entry.identity)
        if not entry.is_folder:
            found.append((path, entry))
            continue
        if is_cut_short:
            continue
        try:
            entries = await store.entries(path, room + 1)
        except Exception as error:
            faults.append({"path": path or "/", **describe(error)})
            continue
        is_cut_short = len(entries) > room
        del entries[room:]
        room -= len(entries)
        if path and any(each.name in ENVIRONMENT_MARKS for each in entries):
            continue
        for each in entries:
            name = each.name
            is_wanted = (each.is_folder or is_notebook(name)) and not is_skipped(name)
            if is_wanted and _is_text(name) and is_listed(name):
                inner = f"{path}/{name}" if path else name
                (links if each.is_link else waiting).append((inner, each))
    found.sort(key=lambda pair: (-pair[1].modified, pair[0]))
    return {
        "notebooks": [
            {"path": path, "stamp": entry.stamp, "modified": entry.modified * 1000}
            for path, entry in found[:MAX_NOTEBOOKS]
        ],
        "older": max(0, len(found) - MAX_NOTEBOOKS),
        "isCutShort": is_cut_short,
        "faults": faults,
    }
