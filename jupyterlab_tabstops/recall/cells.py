"""Keeps of a notebook only its code and its headings, without secrets."""

import json
import re
from typing import Any

from .secrets import without_secrets
from .stores import TooLarge

# In characters. A longer cell is pasted data. `src/recall/cells.ts` has the same limit.
MAX_CELL = 20_000
MAX_CODE = 1_000_000
MAX_HEADING = 300

UNDERLINE = re.compile(r" {0,3}(?:=+|-+)\s*")
FENCE = re.compile(r"\s*(?:`{3,}|~{3,})")


class NoNotebook(Exception):
    pass


def _without_output(members: dict[str, Any]) -> dict[str, Any]:
    """Frees each output as it is parsed. Other threads can run between two calls."""
    if "output_type" in members:
        return {"output_type": members["output_type"]}
    return members


def _outline(markdown: str) -> str:
    """The lines that may be headings, and the fences that show which are not."""
    lines = markdown.split("\n")
    kept = []
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        if fence := FENCE.match(line):
            kept.append(fence[0])
        elif UNDERLINE.fullmatch(line):
            kept.append(line[:MAX_HEADING])
        elif line.lstrip().startswith("#") or UNDERLINE.fullmatch(following):
            # As a comment, all of the line counts as text.
            kept.append(without_secrets(f"#{line[:MAX_CELL]}")[1:MAX_HEADING])
        elif kept and kept[-1]:
            kept.append("")
    return "\n".join(kept)


def _source(cell: object) -> str:
    source = cell.get("source", "") if isinstance(cell, dict) else None
    lines = source if isinstance(source, list) else [source]
    if not all(isinstance(line, str) for line in lines):
        raise NoNotebook
    return re.sub(r"\r\n?", "\n", "".join(map(str, lines)))


def _cell(cell: dict[str, Any], source: str) -> dict[str, object]:
    if cell.get("cell_type") == "markdown":
        return {"type": "markdown", "source": _outline(source)}
    if cell.get("cell_type") != "code" or len(source) > MAX_CELL:
        return {"type": "raw", "source": ""}
    outputs = cell.get("outputs")
    has_failed = isinstance(outputs, list) and any(
        isinstance(each, dict) and each.get("output_type") == "error"
        for each in outputs
    )
    return {"type": "code", "source": without_secrets(source), "hasFailed": has_failed}


def _names(metadata: object) -> dict[str, object]:
    """The members of the metadata that tell the language."""
    groups = metadata if isinstance(metadata, dict) else {}
    return {
        name: {key: group[key] for key in keys if isinstance(group.get(key), str)}
        for name, keys in [
            ("kernelspec", ["name", "language"]),
            ("language_info", ["name"]),
        ]
        if isinstance(group := groups.get(name), dict)
    }


def searchable(content: object) -> dict[str, object]:
    """What is sent of a notebook. Each cell keeps its index."""
    if isinstance(content, str | bytes):
        content = json.loads(content, object_hook=_without_output)
    if not isinstance(content, dict) or not isinstance(content.get("cells"), list):
        raise NoNotebook
    cells = []
    size = 0
    for each in content["cells"]:
        cells.append(_cell(each, _source(each)))
        # Even an empty cell takes room in the page.
        size += len(str(cells[-1]["source"])) + 50
        if size > MAX_CODE:
            raise TooLarge
    return {"metadata": _names(content.get("metadata")), "cells": cells}
