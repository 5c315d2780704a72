"""The names of files that a field offers."""

import json

import pytest

from jupyterlab_tabstops import nearby
from jupyterlab_tabstops.sources import Places


@pytest.fixture(autouse=True)
def no_hurry(monkeypatch):
    monkeypatch.setattr(nearby, "MAX_SECONDS", 600)
    monkeypatch.setattr(nearby, "MIN_FOLDERS", 1)


async def listed(client, folder="", endings=()):
    response = await client.get("nearby", folder=[folder], ending=endings)
    return json.loads(response.body)


async def test_hidden_folders_and_environments_are_skipped(client, write, jp_root_dir):
    top = jp_root_dir / "a b"
    for name in (
        *("one.csv", "data/two.CSV", "note.txt", ".x.csv", ".git/x.csv", "../x.csv"),
        *("env/pyvenv.cfg", "env/x.csv", "c/conda-meta/h", "c/x.csv", "renv/x.csv"),
    ):
        write(top / name)
    (top / "data/back").symlink_to(top)
    (top / "broken.csv").symlink_to(top / "absent")
    assert await listed(client, "a b", [".csv"]) == {
        "paths": ["one.csv", "data/two.CSV"],
        "isCut": False,
        "disk": {
            "folder": top.resolve().as_posix(),
            "root": jp_root_dir.resolve().as_posix(),
        },
    }
    assert "note.txt" in (await listed(client, "a b"))["paths"]


async def test_only_a_visible_folder_below_the_root_is_listed(
    client, write, jp_root_dir
):
    write(jp_root_dir / ".hidden/a.csv")
    for folder in "..", "a/../..", str(jp_root_dir), ".hidden", "absent":
        assert await listed(client, folder) is None


@pytest.mark.parametrize(
    ("limit", "value"),
    [
        ("MAX_FOLDERS", 2),
        ("MAX_FILES", 2),
        ("MAX_ENTRIES_OF_ONE", 2),
        ("MAX_SECONDS", -1),
    ],
)
def test_each_limit_cuts_the_walk_and_says_so(
    limit, value, write, tmp_path, monkeypatch
):
    for name in "abcde":
        write(tmp_path / "root" / name / "a.csv")
    monkeypatch.setattr(nearby, limit, value)
    found = nearby.nearby_files(Places(tmp_path / "root", tmp_path, []), "", [], [])
    assert found["isCut"] and len(found["paths"]) < 5
