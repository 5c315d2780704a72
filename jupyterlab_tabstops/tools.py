"""Where other tools keep their snippets: one function for each, and one list."""

import os
import re
import sys
from collections.abc import Callable, Container, Iterator
from dataclasses import replace
from pathlib import Path

from jupyter_core.paths import jupyter_config_path, jupyter_path

from .archives import ARCHIVE_SUFFIXES
from .files import SNIPPET_SUFFIXES
from .folders import Rule, inside, is_folder, real
from .homes import children, desktop_config, flatpaks, from_environment, xdg_config
from .sources import USER, FileSource, Places, settings_source
from .vscode import vscode_sources

JSON_FILES = Rule((".json",), deep=False)


def _rstudio(_: Places) -> Iterator[FileSource]:
    own = xdg_config() / "rstudio"
    shared = [Path("/etc/rstudio")]
    for entry in os.environ.get("XDG_CONFIG_DIRS", "").split(os.pathsep):
        shared += [Path(entry, "rstudio")] if entry else []
    # RStudio before 1.3 used `.R` in what R takes for the home folder.
    older = [Path.home() / ".R"]
    if sys.platform == "win32":
        own = desktop_config() / "RStudio"
        shared = [from_environment("PROGRAMDATA", Path("C:/ProgramData")) / "RStudio"]
        older.append(Path.home() / "Documents/.R")
    if folder := os.environ.get("RSTUDIO_CONFIG_DIR"):
        shared = [Path(folder)]
    rule = Rule((".snippets",), deep=False)
    for home in from_environment("RSTUDIO_CONFIG_HOME", own), *older, *shared:
        yield FileSource("rstudio", home / "snippets", rule)


def _snipmate(_: Places) -> Iterator[FileSource]:
    homes = [Path.home() / ".vim", xdg_config() / "vim", xdg_config() / "nvim"]
    if sys.platform == "win32":
        local = from_environment("LOCALAPPDATA", Path.home() / "AppData/Local")
        homes += Path.home() / "vimfiles", local / "nvim"
    for home in homes:
        yield FileSource("snipmate", home / "snippets", Rule((".snippets", ".snippet")))
        # The browser does not read these, but tells the user so.
        if is_folder(other := home / "UltiSnips"):
            yield FileSource("snipmate", other, Rule((".snippets",)), label=other.name)


def _jetbrains(_: Places) -> Iterator[FileSource]:
    rule = Rule((".xml",), deep=False)
    usual = desktop_config() / "JetBrains"
    for home in usual, *(app / "config/JetBrains" for app in flatpaks()):
        # An update copies the templates to a new folder, and leaves the old one.
        newest: dict[str, tuple[list[int], Path]] = {}
        for folder in children(home):
            if name := re.fullmatch(r"(\D+)(\d+(?:\.\d+)+)", folder.name):
                release = [int(part) for part in name[2].split(".")], folder
                newest[name[1]] = max(release, newest.get(name[1], release))
        for product, (_release, folder) in newest.items():
            yield FileSource("jetbrains", folder / "templates", rule, label=product)
            # Settings that are synchronised through an account lie here.
            if is_folder(synced := folder / "jba_config/templates"):
                yield FileSource("jetbrains", synced, rule, label=product)
        if home == usual and not newest:
            # This source never exists. It only appears in the list of absent places.
            yield FileSource("jetbrains", home / "*/templates", rule)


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
    every_file = Rule(("",))
    # In a config folder, `snippets` is our own folder as well.
    shared = Rule(("",), packs=True, taken=SNIPPET_SUFFIXES + ARCHIVE_SUFFIXES)
    config = [real(Path(folder)) for folder in jupyter_config_path()]
    for data in map(Path, jupyter_path()):
        rule = shared if real(data) in config else every_file
        yield FileSource("quantstack", data / "snippets", rule)
        yield FileSource("quantstack", data / "multimenus_snippets", every_file)


def _code_snippets(places: Places) -> Iterator[FileSource]:
    yield settings_source("code-snippets", places, "jupyterlab-code-snippets/snippets")
    if places.root:
        folder, fence = places.root / "snippets", inside(places.root)
        # Any folder may have this name, so a link out of the root is not reported.
        if fence(real(folder)) and is_folder(folder):
            yield FileSource("code-snippets", folder, replace(JSON_FILES, fence=fence))


# By their names in the `importFrom` setting.
TOOLS: dict[str, Callable[[Places], Iterator[FileSource]]] = {
    "vscode": vscode_sources,
    "rstudio": _rstudio,
    "elyra": _elyra,
    "nbextensions": _nbextensions,
    "quantstack": _quantstack,
    "code-snippets": _code_snippets,
    "snipmate": _snipmate,
    "jetbrains": _jetbrains,
}


def tool_sources(places: Places, tools: Container[str] = TOOLS) -> Iterator[FileSource]:
    """Every place of these tools, whether it exists or not."""
    for name, sources in TOOLS.items():
        if name in tools:
            yield from sources(places)
