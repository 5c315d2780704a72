"""Writes what `symtable` says of each code cell below a folder, as JSON.

`check-analysis.mjs` runs this. No cell is executed.
"""

import json
import symtable
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path


def tables_in(table: symtable.SymbolTable) -> Iterator[symtable.SymbolTable]:
    yield table
    for child in table.get_children():
        yield from tables_in(child)


def names_in(code: str) -> dict[str, list[str]] | None:
    """The globals that the code defines and uses, or None if it is no Python."""
    try:
        module = symtable.symtable(code, "cell", "exec")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None
    symbols = [
        symbol
        for table in tables_in(module)
        for symbol in table.get_symbols()
        if table is module or symbol.is_global()
    ]
    return {
        "defined": [
            s.get_name() for s in symbols if s.is_assigned() or s.is_imported()
        ],
        "used": [s.get_name() for s in symbols if s.is_referenced()],
    }


def cells_in(path: Path) -> Iterator[dict[str, object]]:
    try:
        notebook = json.loads(path.read_text(encoding="utf-8"))
    except ValueError as error:
        print(f"Skipped {path}: {error}", file=sys.stderr)
        return
    for number, cell in enumerate(notebook.get("cells", []), start=1):
        code = "".join(cell.get("source", ""))
        if cell.get("cell_type") == "code" and code.strip():
            yield {
                "place": f"{path}, cell {number}",
                "code": code,
                "names": names_in(code),
            }


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    paths = sorted(Path(sys.argv[1]).rglob("*.ipynb"))
    cells = [cell for path in paths for cell in cells_in(path)]
    Path(sys.argv[2]).write_text(json.dumps(cells), encoding="utf-8")
