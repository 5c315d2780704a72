"""The snippets of the extensions that are installed in VS Code or a relative.

Every open tab polls, and people have hundreds of extensions. So a poll that finds
no change costs one `stat` for each manifest and snippet file, and no more.
"""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from .files import is_clutter, version
from .folders import Found, Rule, find_file, inside, read_files
from .manifest import MANIFEST, named_files, parsed
from .sources import FileSource, digest

# Lists the folders of extensions that were removed or updated, until they are deleted.
OBSOLETE = ".obsolete"
# An extension's folder is named `publisher.name-1.2.3`, and may end in its platform.
FOLDER_NAME = re.compile(r"(.+?)-(\d+)\.(\d+)\.(\d+)")


def _version(path: str) -> tuple[int, ...] | None:
    try:
        # pathlib would take most of a poll's time.
        return version(os.stat(path))  # noqa: PTH116
    except OSError:
        return None


def _content(folder: Path, name: str, rule: Rule) -> bytes:
    return next(read_files([find_file(name, folder / name, rule)])).data


@lru_cache(maxsize=64)
def _obsolete(folder: Path, _version: object) -> frozenset[str]:
    try:
        marks = parsed(_content(folder, OBSOLETE, Rule()))
        return frozenset(name.lower() for name, is_gone in marks.items() if is_gone)
    except (ValueError, AttributeError, RecursionError):
        return frozenset()


@lru_cache(maxsize=4096)
def _snippet_files(extension: str, _version: object) -> tuple[str, ...]:
    """The manifest and its snippet files, or nothing if the extension has none."""
    folder = Path(extension)
    manifest = _content(folder, MANIFEST, Rule(fence=inside(folder)))
    named = named_files(manifest)
    if named:
        return (MANIFEST, *sorted(named - {MANIFEST}))
    # The browser says what is wrong with a list of snippets that names no file.
    return (MANIFEST,) if re.search(rb'"snippets"\s*:\s*\[\s*{', manifest) else ()


def _newest(folder: Path) -> list[tuple[str, object]]:
    """The folder of each extension's newest version, and its manifest's version."""
    gone = _obsolete(folder, _version(f"{folder}/{OBSOLETE}"))
    newest: dict[str, tuple[tuple[int, ...], str, object]] = {}
    for name in sorted(os.listdir(folder)):  # noqa: PTH208
        if is_clutter(name) or name.lower() in gone:
            continue
        if manifest := _version(f"{folder}/{name}/{MANIFEST}"):
            parts = FOLDER_NAME.match(name)
            extension = (parts[1] if parts else name).lower()
            number = tuple(map(int, parts.groups()[1:])) if parts else ()
            if extension not in newest or newest[extension][0] <= number:
                newest[extension] = number, name, manifest
    return [(name, manifest) for _, name, manifest in newest.values()]


@dataclass(frozen=True)
class InstalledExtensions(FileSource):
    """A folder of extensions, each of which is served as a pack."""

    installed = True

    def _named(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        for extension, manifest in _newest(self.path):
            if files := _snippet_files(f"{self.path}/{extension}", manifest):
                yield extension, files

    def stamp(self) -> str:
        try:
            names = [f"{top}/{name}" for top, files in self._named() for name in files]
        except OSError as error:
            return digest(error.errno)
        return digest([(name, _version(f"{self.path}/{name}")) for name in names])

    def _find(self) -> list[Found]:
        found = []
        for extension, files in self._named():
            folder = self.path / extension
            rule = Rule(fence=inside(folder))
            found += [
                find_file(f"{extension}/{name}", folder / name, rule)
                for name in files
                if os.path.lexists(folder / name)
            ]
        return found
