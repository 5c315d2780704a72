"""The places where snippet files are looked for."""

import hashlib
import os
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from jupyter_core.paths import jupyter_config_path, jupyter_path

from .archives import ARCHIVE_SUFFIXES, read_archive
from .files import File, Refusal, cause, is_clutter
from .folders import (
    Found,
    Rule,
    find_file,
    find_files,
    inside,
    is_folder,
    read_files,
    real,
)

USER = Rule(packs=True)
JSON_FILES = Rule((".json",), deep=False)


@dataclass(frozen=True)
class Source:
    """A folder, a file or an archive. `kind` tells the browser how to read it."""

    kind: str
    path: Path
    rule: Rule
    # For a project, its folder from the root.
    project: str | None = None

    @property
    def id(self) -> str:
        return _digest((self.kind, str(self.path)))

    @property
    def form(self) -> str:
        if is_folder(self.path):
            return "folder"
        return "archive" if _is_archive(self.path) else "file"

    def stamp(self) -> str:
        """Changes whenever `read` would give something else."""
        try:
            return _digest([(f.name, f.version, f.fault) for f in self._find()])
        except (OSError, Refusal) as error:
            return _digest(cause(error))

    def read(self) -> list[File]:
        """Raises an `OSError` or a `Refusal` if none of it can be read."""
        found = self._find()
        if self.form != "archive":
            return read_files(found)
        if found[0].fault:
            raise Refusal(found[0].fault)
        return read_archive(found[0].path)

    def _find(self) -> list[Found]:
        if self.form == "folder":
            return find_files(self.path, self.rule)
        rule = self.rule
        if self.form == "archive":
            rule = replace(rule, suffixes=ARCHIVE_SUFFIXES)
        elif os.path.lexists(self.path) and not _is_named(self.path, rule.suffixes):
            raise Refusal("It is no snippet file, folder or archive, by its name.")
        return [find_file(self.path.name, self.path, rule)]


@dataclass(frozen=True)
class Places:
    """What the server's configuration says."""

    # None if the documents are not files on this machine.
    root: Path | None
    settings: Path
    paths: Sequence[str]


@dataclass(frozen=True)
class Query:
    """What the browser asks for. None of it is trusted."""

    tools: Sequence[str]
    paths: Sequence[str]
    folders: Sequence[str]


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:24]


def _is_named(path: Path, suffixes: tuple[str, ...]) -> bool:
    return path.name.lower().endswith(suffixes)


def _is_archive(path: Path) -> bool:
    return _is_named(path, ARCHIVE_SUFFIXES)


def _children(folder: Path) -> list[Path]:
    try:
        return sorted(p for p in folder.iterdir() if not is_clutter(p.name))
    except OSError:
        # The folder's own source reports this.
        return []


def _with_archives(path: Path, rule: Rule) -> Iterator[Source]:
    yield Source("pack" if _is_archive(path) else "user", path, rule)
    for child in _children(path):
        if _is_archive(child) and not is_folder(child):
            yield Source("pack", child, rule)


def _packs(folder: Path) -> Iterator[Source]:
    yield Source("pack", folder, Rule(deep=False))
    for child in _children(folder):
        if is_folder(child):
            yield Source("pack", child, replace(USER, fence=inside(child)))
        elif _is_archive(child):
            yield Source("pack", child, USER)


def _from_environment(name: str, default: Path) -> Path:
    return Path(os.environ.get(name) or default)


def tool_sources(places: Places) -> Iterator[Source]:
    home = Path.home()
    config = _from_environment("XDG_CONFIG_HOME", home / ".config")
    vscode, rstudio = config, config / "rstudio"
    if sys.platform == "darwin":
        vscode = home / "Library/Application Support"
    elif sys.platform == "win32":
        vscode = _from_environment("APPDATA", home / "AppData/Roaming")
        rstudio = vscode / "RStudio"
    rstudio = _from_environment("RSTUDIO_CONFIG_HOME", rstudio)
    yield Source("vscode", vscode / "Code/User/snippets", USER)
    yield Source("rstudio", rstudio / "snippets", Rule((".snippets",), deep=False))

    for entry in os.environ.get("ELYRA_METADATA_PATH", "").split(os.pathsep):
        if entry:
            yield Source("elyra", Path(entry, "metadata/code-snippets"), JSON_FILES)
            yield Source("elyra", Path(entry, "code-snippets"), JSON_FILES)
    for data in map(Path, jupyter_path()):
        yield Source("elyra", data / "metadata/code-snippets", JSON_FILES)
        yield Source("nbextensions", data / "nbextensions/snippets/snippets.json", USER)
        if str(data) not in jupyter_config_path():
            yield Source("quantstack", data / "snippets", Rule(("",)))

    yield _settings("code-snippets", places, "jupyterlab-code-snippets/snippets")
    # Any folder may have this name, so one that leads elsewhere is no problem.
    if places.root and (fence := inside(places.root))(real(places.root / "snippets")):
        rule = replace(JSON_FILES, fence=fence)
        if is_folder(places.root / "snippets"):
            yield Source("code-snippets", places.root / "snippets", rule)


def _settings(kind: str, places: Places, name: str) -> Source:
    suffix = ".jupyterlab-settings"
    return Source(kind, places.settings / (name + suffix), Rule((suffix,)))


def below_root(root: Path | None, text: str) -> Path | None:
    """The path that a request names, if it is there, in the root and not hidden."""
    parts = PurePosixPath(text).parts
    is_plain = text.isprintable() and not any(mark in text for mark in "\\:")
    if not root or not is_plain or text.startswith("/") or ".." in parts:
        return None
    path = root.joinpath(*parts)
    return path if os.path.lexists(path) and inside(root)(real(path)) else None


def _projects(root: Path, folders: Sequence[str]) -> Iterator[Source]:
    rule = Rule((".code-snippets",), deep=False, fence=inside(root))
    nearest = [PurePosixPath(text) for text in folders]
    for folder in sorted({*nearest, *(up for each in nearest for up in each.parents)}):
        path = below_root(root, str(folder))
        if path and is_folder(path / ".vscode"):
            yield Source("project", path / ".vscode", rule, "/".join(folder.parts))


def find_sources(places: Places, query: Query) -> list[Source]:
    """Those that exist, and those that the server's configuration names."""
    known = [_settings("settings", places, "jupyterlab-tabstops/plugin")]
    for folder in jupyter_config_path():
        known += _with_archives(Path(folder, "snippets"), USER)
    for folder in jupyter_path():
        known += _packs(Path(folder, "tabstops"))
    known += (tool for tool in tool_sources(places) if tool.kind in query.tools)
    sources = [source for source in known if os.path.lexists(source.path)]

    for text in places.paths:
        path = (places.root or Path.cwd()) / Path(text).expanduser()
        sources += _with_archives(path, USER)
    if root := places.root:
        sources += _projects(root, query.folders)
        rule = replace(USER, fence=inside(root))
        for text in query.paths:
            if asked := below_root(root, text):
                sources += _with_archives(asked, rule)
    unique: dict[str, Source] = {}
    for source in sources:
        unique.setdefault(source.id, source)
    return list(unique.values())
