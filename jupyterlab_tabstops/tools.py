"""Where other tools keep their snippets: one function for each, and one list."""

import os
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from jupyter_core.paths import jupyter_config_path, jupyter_path

from .folders import Rule, inside, is_folder, real
from .sources import USER, FileSource, Places, settings_source

JSON_FILES = Rule((".json",), deep=False)


def _from_environment(name: str, default: Path) -> Path:
    return Path(os.environ.get(name) or default)


def _xdg_config() -> Path:
    return _from_environment("XDG_CONFIG_HOME", Path.home() / ".config")


def _system_config() -> Path:
    """The folder in which this system's desktop programs keep their settings."""
    folder = _xdg_config()
    if sys.platform == "darwin":
        folder = Path.home() / "Library/Application Support"
    elif sys.platform == "win32":
        folder = _from_environment("APPDATA", Path.home() / "AppData/Roaming")
    return folder


def _vscode(_: Places) -> Iterator[FileSource]:
    yield FileSource("vscode", _system_config() / "Code/User/snippets", USER)


def _rstudio(_: Places) -> Iterator[FileSource]:
    default = _xdg_config() / "rstudio"
    if sys.platform == "win32":
        default = _system_config() / "RStudio"
    folder = _from_environment("RSTUDIO_CONFIG_HOME", default)
    yield FileSource("rstudio", folder / "snippets", Rule((".snippets",), deep=False))


def _elyra(_: Places) -> Iterator[FileSource]:
    for entry in os.environ.get("ELYRA_METADATA_PATH", "").split(os.pathsep):
        if entry:
            yield FileSource("elyra", Path(entry, "metadata/code-snippets"), JSON_FILES)
            yield FileSource("elyra", Path(entry, "code-snippets"), JSON_FILES)
    for data in jupyter_path():
        yield FileSource("elyra", Path(data, "metadata/code-snippets"), JSON_FILES)


def _nbextensions(_: Places) -> Iterator[FileSource]:
    for data in jupyter_path():
        path = Path(data, "nbextensions/snippets/snippets.json")
        yield FileSource("nbextensions", path, USER)


def _quantstack(_: Places) -> Iterator[FileSource]:
    for data in map(Path, jupyter_path()):
        # In a config folder, `snippets` is our own folder.
        if str(data) not in jupyter_config_path():
            yield FileSource("quantstack", data / "snippets", Rule(("",)))


def _code_snippets(places: Places) -> Iterator[FileSource]:
    yield settings_source("code-snippets", places, "jupyterlab-code-snippets/snippets")
    if places.root:
        folder, fence = places.root / "snippets", inside(places.root)
        # Any folder may have this name, so a link out of the root is not reported.
        if fence(real(folder)) and is_folder(folder):
            yield FileSource("code-snippets", folder, replace(JSON_FILES, fence=fence))


TOOLS: tuple[Callable[[Places], Iterator[FileSource]], ...] = (
    _vscode,
    _rstudio,
    _elyra,
    _nbextensions,
    _quantstack,
    _code_snippets,
)


def tool_sources(places: Places) -> Iterator[FileSource]:
    """Every place of every tool, whether it exists or not."""
    for tool in TOOLS:
        yield from tool(places)
