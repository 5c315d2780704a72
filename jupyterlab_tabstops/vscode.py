"""Where VS Code and its relatives keep their snippets and their extensions."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .homes import children, desktop_config, flatpaks, xdg_data
from .installed import InstalledExtensions
from .sources import USER, FileSource, Places


class Product(NamedTuple):
    label: str
    # Its folder among the system's settings.
    config: str
    # Its folder in the home folder, and that of its server for remote work.
    home: str
    server: str


PRODUCTS = (
    Product("VS Code", "Code", ".vscode", ".vscode-server"),
    Product(
        "VS Code Insiders",
        "Code - Insiders",
        ".vscode-insiders",
        ".vscode-server-insiders",
    ),
    Product("VSCodium", "VSCodium", ".vscode-oss", ".vscodium-server"),
    Product("Code - OSS", "Code - OSS", ".vscode-oss", ".vscode-server-oss"),
    Product("Cursor", "Cursor", ".cursor", ".cursor-server"),
    Product("Windsurf", "Windsurf", ".windsurf", ".windsurf-server"),
    Product("Positron", "Positron", ".positron", ".positron-server"),
)


def _user(folder: Path, label: str) -> Iterator[FileSource]:
    for profile in folder, *children(folder / "profiles"):
        yield FileSource("vscode", profile / "snippets", USER, label=label)


def _extensions(folder: Path, label: str) -> FileSource:
    return InstalledExtensions("vscode", folder / "extensions", USER, label=label)


def _in_flatpaks() -> Iterator[FileSource]:
    labels = {product.config: product.label for product in PRODUCTS}
    for app in flatpaks():
        for folder in children(app / "config"):
            if label := labels.get(folder.name):
                yield from _user(folder / "User", label)
                for data in children(app / "data"):
                    if os.path.lexists(data / "extensions"):
                        yield _extensions(data, label)


def vscode_sources(_: Places) -> Iterator[FileSource]:
    home, config = Path.home(), desktop_config()
    for product in PRODUCTS:
        label, server = product.label, home / product.server
        yield from _user(config / product.config / "User", label)
        yield from _user(server / "data/User", label)
        yield _extensions(home / product.home, label)
        yield _extensions(server, label)
    code_server = xdg_data() / "code-server"
    yield from _user(code_server / "User", "code-server")
    yield _extensions(code_server, "code-server")
    yield from _in_flatpaks()
