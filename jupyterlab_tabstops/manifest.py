"""Narrows a pack to the files that its manifest names.

The browser interprets the manifest. The server only uses it to send fewer files.
"""

import json
import posixpath
from typing import Any

from .files import MB, SNIPPET_SUFFIXES, is_plain

MANIFEST = "package.json"
# How many folders down a manifest may lie: `top/extension/package.json`.
MANIFEST_DEPTH = 2
# Parsed JSON can take forty times the room of its text.
MAX_PARSED = 4 * MB


def parsed(data: bytes) -> Any:
    """Raises a `ValueError` if this is no JSON, or is too long to parse here."""
    if len(data) > MAX_PARSED:
        raise ValueError("The file is too long.")
    return json.loads(data.decode(_encoding(data), "replace"))


def named_files(manifest: bytes) -> frozenset[str] | None:
    """The snippet files that a manifest names in its own folder and below.

    `None` if this is no plain-JSON manifest of a VS Code extension.
    """
    try:
        package = parsed(manifest)
        entries = list(package["contributes"].get("snippets", []))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
    paths = (entry.get("path") for entry in entries if isinstance(entry, dict))
    names = (
        posixpath.normpath(path.replace("\\", "/").lstrip("/"))
        for path in paths
        if isinstance(path, str) and is_plain(path.replace("\\", "/"))
    )
    return frozenset(
        name
        for name in names
        if not name.startswith("../") and name.lower().endswith(SNIPPET_SUFFIXES)
    )


def _encoding(data: bytes) -> str:
    return "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
