"""Narrows a pack to the files that its manifest names.

The browser reads the manifest for its meaning. Here it can only take files away.
"""

import json
import posixpath

from .files import SNIPPET_SUFFIXES

MANIFEST = "package.json"
# How many folders down a manifest may lie: `top/extension/package.json`.
MANIFEST_DEPTH = 2


def named_files(manifest: bytes) -> frozenset[str] | None:
    """The snippet files that a manifest names in its own folder and below.

    `None` if this is no plain-JSON manifest of a VS Code extension.
    """
    try:
        package = json.loads(manifest.decode(_encoding(manifest), "replace"))
        entries = list(package["contributes"].get("snippets", []))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
    paths = (entry.get("path") for entry in entries if isinstance(entry, dict))
    names = (
        posixpath.normpath(path.replace("\\", "/").lstrip("/"))
        for path in paths
        if isinstance(path, str) and path.isprintable() and ":" not in path
    )
    return frozenset(
        name
        for name in names
        if not name.startswith("../") and name.lower().endswith(SNIPPET_SUFFIXES)
    )


def _encoding(data: bytes) -> str:
    return "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
