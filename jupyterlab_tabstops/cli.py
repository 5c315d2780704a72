"""`jupyter tabstops list` prints the places and files that the server would read."""

import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypedDict

from jupyter_core.application import JupyterApp, base_aliases, base_flags
from jupyter_core.paths import jupyter_config_dir, jupyter_config_path
from traitlets import Bool, Unicode

from .extension import Tabstops, template_dirs
from .files import Refusal, cause
from .find import Query, absent_sources, find_sources
from .sources import FileSource, Places
from .tools import TOOLS


class FileReport(TypedDict):
    name: str
    size: int
    fault: str | None


class PlaceReport(TypedDict):
    kind: str
    path: str
    exists: bool
    fault: str | None
    files: list[FileReport]


def _report(source: FileSource, exists: bool) -> PlaceReport:
    files, fault = [], None
    try:
        files = source.read().files if exists else []
    except (OSError, Refusal) as error:
        fault = cause(error)
    return {
        "kind": source.kind,
        "path": str(source.path),
        "exists": exists,
        "fault": fault,
        "files": [{"name": f.name, "size": f.size, "fault": f.fault} for f in files],
    }


def survey(places: Places) -> list[PlaceReport]:
    """Every place of every tool, and the project in the root folder."""
    query = Query(tools=list(TOOLS), paths=[], folders=[""])
    return [
        *(_report(source, True) for source in find_sources(places, query)),
        *(_report(source, False) for source in absent_sources(places, query)),
    ]


def _lines(reports: list[PlaceReport]) -> Iterator[str]:
    for report in (each for each in reports if each["exists"]):
        yield f"{report['path']} ({report['kind']})"
        for file in report["files"]:
            size = f"{file['size']:,} bytes"
            yield f"    {file['name']}: {file['fault'] or size}"
        if not report["files"]:
            yield f"    {report['fault'] or 'No snippet files.'}"
        yield ""
    yield "Looked for, and not there:"
    for report in (each for each in reports if not each["exists"]):
        yield f"    {report['path']} ({report['kind']})"


def _printable(line: str) -> str:
    """A file's name may hold control codes, or letters that the terminal lacks."""
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
    encoding = sys.stdout.encoding or "ascii"
    return text.encode(encoding, "backslashreplace").decode(encoding)


class ListApp(JupyterApp):
    name = "jupyter-tabstops-list"
    description = """Print the places that the server reads snippets from, and the
    snippet files in each. Run it as the user, and in the folder, that start Jupyter."""

    as_json = Bool(False, help="Print JSON.").tag(config=True)
    root = Unicode("", help="The Jupyter root, if it is another.").tag(config=True)

    aliases = {**base_aliases, "root": "ListApp.root"}
    flags = {**base_flags, "json": ({"ListApp": {"as_json": True}}, "Print JSON.")}
    classes = [Tabstops]

    def load_config_file(self, *args: Any, **kwargs: Any) -> None:
        """Reads the server's configuration too, which may name more places."""
        if not self.config_file:
            for name in "jupyter_server_config", "jupyter_lab_config":
                super(JupyterApp, self).load_config_file(name, jupyter_config_path())
        super().load_config_file(*args, **kwargs)

    def places(self) -> Places:
        def configured(section: str, name: str) -> str:
            return str(dict(self.config[section]).get(name) or "")

        root = Path(self.root or configured("ServerApp", "root_dir") or Path.cwd())
        settings = (
            configured("LabApp", "user_settings_dir")
            or os.environ.get("JUPYTERLAB_SETTINGS_DIR")
            or Path(jupyter_config_dir(), "lab/user-settings")
        )
        if not root.is_dir():
            self.exit(f"The Jupyter root {root} is no folder.")
        paths = Tabstops(parent=self).paths
        return Places(
            root.absolute(), Path(settings), paths, template_dirs(self.config)
        )

    def start(self) -> None:
        if self.extra_args:
            self.exit("Usage: jupyter tabstops list [--json] [--root=FOLDER]")
        reports = survey(self.places())
        if self.as_json:
            print(json.dumps(reports, indent=2))
        else:
            print("\n".join(map(_printable, _lines(reports))))


class TabstopsApp(JupyterApp):
    name = "jupyter-tabstops"
    description = "Look into the snippets of jupyterlab-tabstops."
    subcommands = {"list": (ListApp, "Print the places and files that are read.")}

    def start(self) -> None:
        super().start()
        self.exit("Usage: jupyter tabstops list [--json] [--root=FOLDER]")


main = TabstopsApp.launch_instance
