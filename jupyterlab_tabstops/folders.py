"""Lists and reads the snippet files of a folder, and follows no link out of it."""

import os
import stat
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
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
    holds_snippets,
    is_clutter,
    is_doubtful,
    is_yasnippet,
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
# The mark of jupyterlab_templates for a folder whose own notebooks are left out.
IGNORE_MARK = ".jupyterlab_templates_ignore"
# Notebooks are cached, so that saving one does not make us read all the others again.
NOTEBOOKS = Cache()


@dataclass(frozen=True)
class Rule:
    """Which files of a folder are snippet files."""

    suffixes: tuple[str, ...] = SNIPPET_SUFFIXES
    deep: bool = True
    # Whether the files of the top folder count, and not only those below it.
    top: bool = True
    # Whether a `package.json` in the folder decides which files are read.
    packs: bool = False
    # Whether a pack's notebooks are read too, which its manifest does not name.
    notebooks: bool = False
    # Where links may lead. With `None` they are the user's own, and go anywhere.
    fence: Fence | None = None
    # If another source reads this folder too: the endings that it takes. Those
    # files, and all packs, are left to it.
    taken: tuple[str, ...] = ()

    def names(self, path: str) -> bool:
        """Whether a file may be a snippet file, by its name and its folder's."""
        ends = path.lower().endswith
        if ends(self.suffixes):
            return not ends(self.taken)
        return self.suffixes == SNIPPET_SUFFIXES and is_yasnippet(path)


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


def inside(*folders: Path) -> Fence:
    """Allows the paths in these folders, but not the secrets that dot folders hold."""
    tops = {real(folder) for folder in folders}

    def admits(top: Path, path: Path) -> bool:
        if not path.is_relative_to(top):
            return False
        dotted = {part for part in path.relative_to(top).parts if part.startswith(".")}
        is_project = path.name.lower().endswith((".vscode", ".code-snippets"))
        return not dotted or (dotted == {".vscode"} and is_project)

    return lambda path: any(admits(top, path) for top in tops)


@lru_cache(maxsize=MAX_MEMBERS)
def _holds_snippets(found: Found) -> bool:
    """The answer is cached until the file changes."""
    with open_regular(found.path) as stream:
        return holds_snippets(str(found.path), stream.read(CHUNK))


def find_file(name: str, path: Path, rule: Rule, may_be_link: bool = True) -> Found:
    try:
        if rule.fence:
            path = real(path)
            if not rule.fence(path) or not rule.names(str(path)):
                raise Refusal(OUTSIDE)
        status = path.stat(follow_symlinks=may_be_link)
        if not stat.S_ISREG(status.st_mode):
            raise Refusal(Fault("irregular"))
        found = Found(name, path, version(status), status.st_size)
        is_mixed = rule.suffixes == SNIPPET_SUFFIXES
        if is_mixed and is_doubtful(str(path)) and not _holds_snippets(found):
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
        yield from self.children(target, prefix, rule)
        self.visited.remove(target)

    def children(self, path: Path, prefix: str, rule: Rule) -> Iterator[Found]:
        """The path has no links in it."""
        entries = {}
        with os.scandir(path) as listing:
            for entry in listing:
                self.count()
                entries[entry.name] = entry
        has_notebooks = IGNORE_MARK not in entries and (rule.top or bool(prefix))
        # Resolving each path would take most of a poll's time. A file that is no link
        # is where it seems to be, so the fence is asked once for all of those.
        is_open = not rule.fence or rule.fence(path / "file")
        unfenced = replace(rule, fence=None) if is_open else rule
        for name in sorted(each for each in entries if not is_clutter(each)):
            child, is_link = path / name, entries[name].is_symlink()
            if not (is_folder(child) if is_link else entries[name].is_dir()):
                is_left_out = is_notebook(name) and not has_notebooks
                if rule.names(entries[name].path) and not is_left_out:
                    own = rule if is_link else unfenced
                    found = find_file(prefix + name, child, own, is_link)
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
