"""Finds every source of snippet files that a request may read."""

import os
import posixpath
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from jupyter_core.paths import jupyter_config_path, jupyter_path

from .files import is_clutter, is_plain
from .folders import Fence, Rule, inside, is_folder, real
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


def in_root(places: Places, text: str) -> Path | None:
    """Where on the disk a request's path would be, if it stays below the root."""
    parts = PurePosixPath(text).parts
    if not places.root or not is_plain(text) or text.startswith("/") or ".." in parts:
        return None
    return places.root.joinpath(*parts)


def below_root(places: Places, text: str) -> Path | None:
    """The path that a request names, if it is there and Jupyter would serve it.

    Jupyter follows links out of its root, unless its contents manager forbids that.
    """
    path = in_root(places, text)
    if not places.root or not path or not os.path.lexists(path):
        return None
    if inside(places.root)(real(path)):
        return path
    is_hidden = any(part.startswith(".") for part in PurePosixPath(text).parts)
    return path if not is_hidden and places.serves(text) else None


def _fence(root: Path, *served: Path) -> Fence:
    """Allows the root, and the places outside it to which these served paths lead."""
    admits = inside(root)
    return inside(root, *(path for path in served if not admits(real(path))))


def _project_notebooks(
    places: Places, root: Path, project: str
) -> Iterator[FileSource]:
    """Makes each notebook its own source, since the folder may hold many files."""
    try:
        names = os.listdir(root / project)  # noqa: PTH208
    except OSError:
        return
    for name in sorted(n for n in names if n.lower().endswith(".snippets.ipynb")):
        if not is_clutter(name) and not is_folder(file := root / project / name):
            is_served = below_root(places, posixpath.join(project, name))
            fence = _fence(root, file) if is_served else inside(root)
            yield FileSource(
                "project", file, Rule((NOTEBOOK_SUFFIX,), fence=fence), project
            )


def _projects(places: Places, folders: Sequence[str]) -> Iterator[FileSource]:
    nearest = [PurePosixPath(text) for text in folders]
    # A link may lead into any of the folders on the way down.
    above: list[Path] = []
    for folder in sorted({*nearest, *(up for each in nearest for up in each.parents)}):
        if (root := places.root) and (path := below_root(places, str(folder))):
            above = [*(each for each in above if path.is_relative_to(each)), path]
            rule = Rule((".code-snippets",), deep=False, fence=_fence(root, *above))
            yield FileSource("project", path / ".vscode", rule, "/".join(folder.parts))
            yield from _project_notebooks(places, root, "/".join(folder.parts))


def _known(places: Places, query: Query) -> list[FileSource]:
    """The standard places, which are searched without being configured."""
    known = [settings_source("settings", places, "jupyterlab-tabstops/plugin")]
    for folder in jupyter_config_path():
        known += _with_archives(Path(folder, "snippets"), USER)
    for folder in jupyter_path():
        known += _packs(Path(folder, "tabstops"))
        templates = Path(folder, "notebook_templates")
        known.append(FileSource("user", templates, Rule((NOTEBOOK_SUFFIX,))))
    for text in places.templates:
        # For jupyterlab_templates, only the folders in such a folder hold templates.
        if (path := Path(text).absolute()) not in (source.path for source in known):
            rule = Rule((NOTEBOOK_SUFFIX,), top=False)
            known.append(FileSource("user", path, rule, templates=True))
    known += tool_sources(places, query.tools)
    return known


def absent_sources(places: Places, query: Query) -> list[FileSource]:
    """The places that were looked for, and are not there."""
    known = _known(places, query)
    known += _projects(places, query.folders)
    return list({s.path: s for s in known if not os.path.lexists(s.path)}.values())


def find_sources(places: Places, query: Query) -> list[FileSource]:
    """The sources that exist, and those that the server's configuration names."""
    sources = [s for s in _known(places, query) if os.path.lexists(s.path)]
    for text in places.paths:
        path = (places.root or Path.cwd()) / Path(text).expanduser()
        sources += _with_archives(path, USER)
    if root := places.root:
        projects = _projects(places, query.folders)
        sources += (
            s for s in projects if s.path.name != ".vscode" or is_folder(s.path)
        )
        for text in query.paths:
            if asked := below_root(places, text):
                rule = replace(USER, fence=_fence(root, asked))
                sources += _with_archives(asked, rule)
    unique: dict[str, FileSource] = {}
    for source in sources:
        unique.setdefault(source.id, source)
    return list(unique.values())
