"""The real text of the settings files that the browser changes.

Jupyter's own route answers `{}` alike for a file that is empty and for one that
fails its schema, and a save on top of that answer would erase the file.
"""

from pathlib import Path
from typing import TypedDict

from .files import Refusal, cause, open_regular, read_limited

PLUGINS = (
    "jupyterlab-tabstops:plugin",
    "@jupyterlab/completer-extension:manager",
    "@jupyterlab/lsp-extension:plugin",
    "@jupyter-lsp/jupyterlab-lsp:plugin",
)


class SettingsFile(TypedDict):
    path: str
    # None if the file is absent, or cannot be read.
    text: str | None
    fault: str | None


def read_settings(folder: Path, plugin: str) -> SettingsFile:
    """Reads the file of one of `PLUGINS`, with line ends as Jupyter gives them."""
    path = folder / f"{plugin.replace(':', '/')}.jupyterlab-settings"
    text = fault = None
    try:
        with open_regular(path) as stream:
            data = read_limited(stream).replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        text = data.decode(errors="replace")
        if text.encode() != data:
            fault = "It is not UTF-8."
    except FileNotFoundError:
        pass
    except (OSError, Refusal) as error:
        fault = cause(error)
    return {"path": path.as_posix(), "text": text, "fault": fault}
