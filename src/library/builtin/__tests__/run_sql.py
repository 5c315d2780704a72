"""Runs the snippets of runs.json on SQLite and DuckDB, and writes results.json."""

import json
import sqlite3
import warnings
from contextlib import closing
from pathlib import Path

import duckdb

TABLES = [
    "CREATE TABLE records (id INTEGER, category TEXT, amount REAL, day DATE)",
    "INSERT INTO records VALUES (1, 'a', 2, '2024-01-01'), (2, 'a', 3, '2024-01-02')",
    "CREATE TABLE other AS SELECT 1 AS id",
]


def outcome(code: str, is_expression: bool) -> str:
    query = f"SELECT {code} FROM records" if is_expression else code
    for engine in (sqlite3, duckdb):
        with closing(engine.connect(":memory:")) as connection:
            for statement in TABLES:
                connection.execute(statement)
            try:
                connection.execute(query).fetchall()
            except engine.Error as error:
                return f"{engine.__name__}: {error}"
    return "ran"


def main() -> None:
    warnings.simplefilter("error")
    runs = json.loads(Path("runs.json").read_text())
    results = {run["name"]: outcome(run["code"], bool(run["inline"])) for run in runs}
    Path("results.json").write_text(json.dumps(results))


if __name__ == "__main__":
    main()
