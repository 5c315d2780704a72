"""Lists and reads the snippet files of a folder, and follows no link out of it."""

import os
import stat
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from .cache import Cache
from .faults import Fault
from .files import (
    CHUNK,
    MAX_FILE,
    MAX_MEMBERS,
    MAX_TOTAL,
    SNIPPET_SUFFIXES,
    File,
    Refusal,
    cause,
    holds_templates,
    is_clutter,
    is_xml,
    open_regular,
    version,
)
from .manifest import MANIFEST, MANIFEST_DEPTH, MAX_PARSED, named_files
from .notebooks import NOTEBOOK_SUFFIX, is_notebook, read_content, size_fault

# Says whether a path, with its links resolved, may be read.
Fence = Callable[[Path], bool]

MAX_DEPTH = 20
OUTSIDE = Fault("outside")
NO_TEMPLATES = Fault("no-templates")
# Notebooks are cached, so that saving one does not make us read all the others again.
NOTEBOOKS = Cache()


@dataclass(frozen=True)
class Rule:
    """Which files of a folder are snippet files."""

    suffixes: tuple[str, ...] = SNIPPET_SUFFIXES
    deep: bool = True
    # Whether a `package.json` in the folder decides which files are read.
    packs: bool = False
    # Whether a pack's notebooks are read too, which its manifest does not name.
    notebooks: bool = False
    # Where links may lead. With `None` they are the user's own, and go anywhere.
    fence: Fence | None = None
    # If another source reads this folder too: the endings that it takes. Those
    # files, and all packs, are left to it.
    taken: tuple[str, ...] = ()


@dataclass(frozen=True)
class Found:
    """A file that is yet to be read, or the reason why it will not be."""

    name: str
    path: Path
    version: tuple[int, ...] = ()
    size: int = 0
    fault: str | None = None


def real(path: Path) -> Path:
    """Resolves links. Unlike `Path.resolve`, it does not raise for a loop of them."""
    return Path(os.path.realpath(path))


def inside(folder: Path) -> Fence:
    """Allows the paths in a folder, but not the secrets that dot folders hold."""
    top = real(folder)

    def admits(path: Path) -> bool:
        if not path.is_relative_to(top):
            return False
        dotted = {part for part in path.relative_to(top).parts if part.startswith(".")}
        is_project = path.name.lower().endswith((".vscode", ".code-snippets"))
        return not dotted or (dotted == {".vscode"} and is_project)

    return admits


@lru_cache(maxsize=MAX_MEMBERS)
def _is_other_xml(found: Found) -> bool:
    """Whether XML has no live templates. The answer is cached until it changes."""
    with open_regular(found.path) as stream:
        return not holds_templates(stream.read(CHUNK))


def find_file(name: str, path: Path, rule: Rule) -> Found:
    try:
        if rule.fence:
            path = real(path)
            if not rule.fence(path) or not path.name.lower().endswith(rule.suffixes):
                raise Refusal(OUTSIDE)
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise Refusal(Fault("irregular"))
        found = Found(name, path, version(status), status.st_size)
        is_doubtful = is_xml(path.name) and rule.suffixes == SNIPPET_SUFFIXES
        if is_doubtful and _is_other_xml(found):
            raise Refusal(NO_TEMPLATES)
        return found
    except (OSError, Refusal) as error:
        return Found(name, path, fault=cause(error))


def _read(found: Found) -> File:
    if fault := found.fault or size_fault(found.name, found.size):
        return File(found.name, fault=fault)
    try:
        with open_regular(found.path) as stream:
            status = os.fstat(stream.fileno())
            if status.st_ino != found.version[0]:
                raise Refusal(Fault("replaced"))
            read = partial(read_content, found.name, stream)
            if is_notebook(found.name):
                return File(found.name, NOTEBOOKS.get(found.path, status, read))
            return File(found.name, read())
    except (OSError, Refusal) as error:
        return File(found.name, fault=cause(error))


def read_files(files: list[Found]) -> Iterator[File]:
    # A notebook counts without its outputs, which is known once it has been read.
    sizes = (found.size for found in files if not is_notebook(found.name))
    total = sum(size for size in sizes if size <= MAX_FILE)
    for found in files:
        if total <= MAX_TOTAL:
            file = _read(found)
            total += len(file.data) if is_notebook(found.name) else 0
            yield file
            # This frees the file's memory before the next one is read.
            del file
    if total > MAX_TOTAL:
        raise Refusal(Fault("folder-size"))


@lru_cache(maxsize=256)
def _named_by(manifest: Found) -> frozenset[str] | None:
    """The files that a manifest names. They are cached until it changes."""
    return None if manifest.size > MAX_PARSED else named_files(_read(manifest).data)


class _Walk:
    def __init__(self) -> None:
        self.entries = 0
        self.visited: set[Path] = set()

    def count(self) -> None:
        self.entries += 1
        if self.entries > MAX_MEMBERS:
            raise Refusal(Fault("folder-files"))

    def folder(self, path: Path, prefix: str, rule: Rule) -> Iterator[Found]:
        target = real(path)
        if rule.fence and not rule.fence(target):
            raise Refusal(OUTSIDE)
        depth = prefix.count("/")
        if depth > MAX_DEPTH:
            raise Refusal(Fault("folder-depth"))
        if rule.packs and depth <= MANIFEST_DEPTH and (path / MANIFEST).exists():
            # A pack is someone else's work. Only in the user's own folder may it
            # be a set of links, as dotfile managers make them.
            is_own = not depth and not rule.fence
            home = real(path / MANIFEST).parent if is_own else path
            pack_rule = Rule(fence=inside(home))
            manifest = find_file(prefix + MANIFEST, path / MANIFEST, pack_rule)
            if (named := _named_by(manifest)) is not None:
                if rule.taken:
                    return
                yield manifest
                for name in sorted(named - {MANIFEST}):
                    self.count()
                    if os.path.lexists(path / name):
                        yield find_file(prefix + name, path / name, pack_rule)
                if rule.notebooks:
                    fence = None if is_own else pack_rule.fence
                    found = _notebooks(path, prefix, fence)
                    yield from (n for n in found if n.name[len(prefix) :] not in named)
                return
        self.visited.add(target)
        yield from self.children(path, prefix, rule)
        self.visited.remove(target)

    def children(self, path: Path, prefix: str, rule: Rule) -> Iterator[Found]:
        names = []
        with os.scandir(path) as entries:
            for entry in entries:
                self.count()
                if not is_clutter(entry.name):
                    names.append(entry.name)
        for name in sorted(names):
            child = path / name
            if not is_folder(child):
                ends = name.lower().endswith
                if ends(rule.suffixes) and not ends(rule.taken):
                    found = find_file(prefix + name, child, rule)
                    if found.fault != NO_TEMPLATES:
                        yield found
            elif rule.deep and real(child) not in self.visited:
                try:
                    yield from self.folder(child, f"{prefix}{name}/", rule)
                except (OSError, Refusal) as error:
                    if self.entries > MAX_MEMBERS:
                        raise
                    yield Found(prefix + name, child, fault=cause(error))


def _notebooks(pack: Path, prefix: str, fence: Fence | None) -> list[Found]:
    """Finds a pack's notebooks. A fault here loses no file that its manifest names."""
    try:
        walk = _Walk().folder(pack, prefix, Rule((NOTEBOOK_SUFFIX,), fence=fence))
        return [found for found in walk if is_notebook(found.name)]
    except (OSError, Refusal) as error:
        return [Found(f"{prefix}*{NOTEBOOK_SUFFIX}", pack, fault=cause(error))]


def is_folder(path: Path) -> bool:
    """Unlike `Path.is_dir`, this is false for a path that we may not look at."""
    return os.path.isdir(path)  # noqa: PTH112


def find_files(folder: Path, rule: Rule) -> list[Found]:
    """Lists files, reading only changed manifests. Raises for an unlistable folder."""
    return list(_Walk().folder(folder, "", rule))
