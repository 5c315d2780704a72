"""A folder, a file or an archive of snippets, as the browser is told of it."""

import hashlib
import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar

from .archives import ARCHIVE_SUFFIXES, read_archive
from .bundle import Bundle
from .faults import Fault
from .files import MB, Refusal, cause
from .folders import Found, Rule, find_file, find_files, is_folder, read_files

USER = Rule(packs=True, notebooks=True)

# The C library keeps some 40 MB of freed memory for each thread that has read a large
# file. So one thread reads every source that is larger than this, and every archive.
SMALL_SOURCE = 4 * MB
LARGE_READS = ThreadPoolExecutor(1, "tabstops")


@dataclass(frozen=True)
class FileSource:
    """A folder, a file or an archive. `kind` tells the browser how to read it."""

    kind: str
    path: Path
    rule: Rule
    # For a project, its folder from the root.
    project: str | None = None
    # The program that owns the folder, where one `kind` covers several programs.
    label: str | None = None
    # Whether its notebooks are templates, whatever the folder's name.
    templates: bool = False
    # Whether it holds extensions that were installed in another program.
    installed: ClassVar[bool] = False

    @property
    def id(self) -> str:
        return digest((self.kind, str(self.path)))

    @property
    def form(self) -> str:
        if is_folder(self.path):
            return "folder"
        return "archive" if is_archive(self.path) else "file"

    def stamp(self) -> str:
        """Changes whenever `read` would give something else."""
        try:
            return digest([(f.name, f.version, f.fault) for f in self._find()])
        except (OSError, Refusal) as error:
            return digest(cause(error))

    def read(self) -> Bundle:
        """Raises an `OSError` or a `Refusal` if none of it can be read."""
        try:
            return self._read(self._find())
        except MemoryError as error:
            raise Refusal(Fault("memory")) from error

    def _read(self, found: list[Found]) -> Bundle:
        if self.form == "archive":
            if found[0].fault:
                raise Refusal(found[0].fault)
            return LARGE_READS.submit(Bundle, read_archive(found[0].path)).result()
        if sum(file.size for file in found) > SMALL_SOURCE:
            return LARGE_READS.submit(Bundle, read_files(found)).result()
        return Bundle(read_files(found))

    def _find(self) -> list[Found]:
        if self.form == "folder":
            return find_files(self.path, self.rule)
        rule = self.rule
        if self.form == "archive":
            rule = replace(rule, suffixes=ARCHIVE_SUFFIXES)
        elif os.path.lexists(self.path) and not _is_named(self.path, rule.suffixes):
            raise Refusal(Fault("unknown-name"))
        return [find_file(self.path.name, self.path, rule)]


@dataclass(frozen=True)
class Places:
    """What the server's configuration says."""

    # None if the documents are not files on this machine.
    root: Path | None
    settings: Path
    paths: Sequence[str]
    # The `template_dirs` of jupyterlab_templates.
    templates: Sequence[str] = ()
    # Whether Jupyter itself would serve this path from the root.
    serves: Callable[[str], bool] = lambda path: True
    # Whether the root holds all the documents, and no drive or store has others.
    is_whole: bool = True


def digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:24]


def _is_named(path: Path, suffixes: tuple[str, ...]) -> bool:
    return path.name.lower().endswith(suffixes)


def is_archive(path: Path) -> bool:
    return _is_named(path, ARCHIVE_SUFFIXES)


def settings_source(kind: str, places: Places, name: str) -> FileSource:
    suffix = ".jupyterlab-settings"
    return FileSource(kind, places.settings / (name + suffix), Rule((suffix,)))
