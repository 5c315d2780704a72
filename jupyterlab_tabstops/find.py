"""Finds every source of snippet files that a request may read."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from jupyter_core.paths import jupyter_config_path, jupyter_path

from .files import is_clutter
from .folders import Rule, inside, is_folder, real
from .homes import children
from .notebooks import NOTEBOOK_SUFFIX
from .sources import USER, FileSource, Places, is_archive, settings_source
from .tools import tool_sources


@dataclass(frozen=True)
class Query:
    """What the browser asks for. None of it is trusted."""

    tools: Sequence[str]
    paths: Sequence[str]
    folders: Sequence[str]


def _with_archives(path: Path, rule: Rule) -> Iterator[FileSource]:
    yield FileSource("pack" if is_archive(path) else "user", path, rule)
    for child in children(path):
        if is_archive(child) and not is_folder(child):
            yield FileSource("pack", child, rule)


def _packs(folder: Path) -> Iterator[FileSource]:
    yield FileSource("pack", folder, Rule(deep=False))
    for child in children(folder):
        if is_folder(child):
            yield FileSource("pack", child, replace(USER, fence=inside(child)))
        elif is_archive(child):
            yield FileSource("pack", child, USER)


def below_root(root: Path | None, text: str) -> Path | None:
    """The path that a request names, if it is there, in the root and not hidden."""
    parts = PurePosixPath(text).parts
    is_plain = text.isprintable() and not any(mark in text for mark in "\\:")
    if not root or not is_plain or text.startswith("/") or ".." in parts:
        return None
    path = root.joinpath(*parts)
    return path if os.path.lexists(path) and inside(root)(real(path)) else None


def _project_notebooks(root: Path, folder: Path, project: str) -> Iterator[FileSource]:
    """Makes each notebook its own source, since the folder may hold many files."""
    try:
        names = os.listdir(folder)  # noqa: PTH208
    except OSError:
        return
    rule = Rule((NOTEBOOK_SUFFIX,), fence=inside(root))
    for name in sorted(n for n in names if n.lower().endswith(".snippets.ipynb")):
        if not is_clutter(name) and not is_folder(folder / name):
            yield FileSource("project", folder / name, rule, project)


def _projects(root: Path, folders: Sequence[str]) -> Iterator[FileSource]:
    rule = Rule((".code-snippets",), deep=False, fence=inside(root))
    nearest = [PurePosixPath(text) for text in folders]
    for folder in sorted({*nearest, *(up for each in nearest for up in each.parents)}):
        path = below_root(root, str(folder))
        if path:
            yield FileSource("project", path / ".vscode", rule, "/".join(folder.parts))
            yield from _project_notebooks(root, path, "/".join(folder.parts))


def _known(places: Places, query: Query) -> list[FileSource]:
    """The standard places, which are searched without being configured."""
    known = [settings_source("settings", places, "jupyterlab-tabstops/plugin")]
    for folder in jupyter_config_path():
        known += _with_archives(Path(folder, "snippets"), USER)
    for folder in jupyter_path():
        known += _packs(Path(folder, "tabstops"))
        templates = Path(folder, "notebook_templates")
        known.append(FileSource("user", templates, Rule((NOTEBOOK_SUFFIX,))))
    known += tool_sources(places, query.tools)
    return known


def absent_sources(places: Places, query: Query) -> list[FileSource]:
    """The places that were looked for, and are not there."""
    known = _known(places, query)
    if places.root:
        known += _projects(places.root, query.folders)
    return list({s.path: s for s in known if not os.path.lexists(s.path)}.values())


def find_sources(places: Places, query: Query) -> list[FileSource]:
    """The sources that exist, and those that the server's configuration names."""
    sources = [s for s in _known(places, query) if os.path.lexists(s.path)]
    for text in places.paths:
        path = (places.root or Path.cwd()) / Path(text).expanduser()
        sources += _with_archives(path, USER)
    if root := places.root:
        projects = _projects(root, query.folders)
        sources += (
            s for s in projects if s.path.name != ".vscode" or is_folder(s.path)
        )
        rule = replace(USER, fence=inside(root))
        for text in query.paths:
            if asked := below_root(root, text):
                sources += _with_archives(asked, rule)
    unique: dict[str, FileSource] = {}
    for source in sources:
        unique.setdefault(source.id, source)
    return list(unique.values())
