"""Lists the names of the files in a folder and below, for a field that offers them."""

import fnmatch
import os
import re
import time
from collections import deque
from collections.abc import Sequence
from pathlib import Path

from .find import below_root
from .folders import is_folder
from .sources import Places

SKIPPED = ["node_modules", "__pycache__", "__macosx", "site-packages", "renv"]
#: A folder that holds one of these is an environment, whatever it is called.
ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"]
MAX_FOLDERS = 1000
MAX_ENTRIES_OF_ONE = 20_000
MAX_FILES = 20_000
#: After this long, no folder is opened but the first few, which a slow disk gets too.
MAX_SECONDS = 0.15
MIN_FOLDERS = 30


def _entries(path: Path) -> list[tuple[str, bool]]:
    """The names in a folder, each with whether it is a folder. One too many is read."""
    found = []
    with os.scandir(path) as entries:
        for _, entry in zip(range(MAX_ENTRIES_OF_ONE + 1), entries, strict=False):
            try:
                if entry.is_file() or entry.is_dir():
                    found.append((entry.name, entry.is_dir()))
            except OSError:
                continue
    return found


def nearby_files(
    places: Places, text: str, endings: Sequence[str], hidden: Sequence[str]
) -> dict[str, object] | None:
    """Gives None for a folder that is hidden, or not on the disk below the root.

    Like Jupyter's file browser, it follows links and leaves out what `hidden` matches.
    """
    root, top = places.root, below_root(places, text)
    if not root or not top or top.name == ".vscode" or not is_folder(top):
        return None
    is_hidden = re.compile(
        "|".join(map(fnmatch.translate, [".*", "*~", *hidden]))
    ).match
    wanted = tuple(ending.lower() for ending in endings) or ("",)
    deadline = time.monotonic() + MAX_SECONDS
    paths: list[str] = []
    waiting = deque([""])
    seen: set[Path] = set()
    is_cut = False
    while waiting and len(seen) < MAX_FOLDERS and len(paths) <= MAX_FILES:
        if len(seen) >= MIN_FOLDERS and time.monotonic() > deadline:
            break
        below = waiting.popleft()
        try:
            folder = (top / below).resolve()
            entries = [] if folder in seen else _entries(folder)
        except (OSError, RuntimeError):
            continue
        seen.add(folder)
        if below and any(name in ENVIRONMENT_MARKS for name, _ in entries):
            continue
        is_cut = is_cut or len(entries) > MAX_ENTRIES_OF_ONE
        for name, is_below in entries:
            if is_hidden(name) or name.lower() in SKIPPED:
                continue
            if is_below:
                waiting.append(f"{below}{name}/")
            elif name.lower().endswith(wanted):
                paths.append(below + name)
    return {
        "paths": paths[:MAX_FILES],
        "isCut": is_cut or bool(waiting) or len(paths) > MAX_FILES,
        "disk": {"folder": top.resolve().as_posix(), "root": root.resolve().as_posix()},
    }
