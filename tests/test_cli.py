"""`jupyter tabstops list`."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parent.parent


@pytest.fixture
def run(jp_environ, jp_root_dir, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(REPOSITORY))

    def run(*arguments):
        command = [sys.executable, "-m", "jupyterlab_tabstops", *arguments]
        return subprocess.run(command, cwd=jp_root_dir, capture_output=True, text=True)

    return run


def test_it_prints_places_files_and_faults(
    run, write, jp_config_dir, jp_root_dir, tmp_path
):
    paths = [str(tmp_path / "course"), str(tmp_path / "absent")]
    write(jp_config_dir / "jupyter_server_config.json", {"Tabstops": {"paths": paths}})
    write(tmp_path / "course/r\x1b.json")
    write(jp_root_dir / ".vscode/a.code-snippets")
    result = run("list")
    assert (result.returncode, result.stderr) == (0, "")
    found, absent = result.stdout.split("Looked for, and not there:")
    assert f"{paths[0]} (user)\n    r\\x1b.json: 2 bytes\n" in found
    assert "    absent: It cannot be read: No such file or directory.\n" in found
    assert f"{jp_root_dir}/.vscode (project)\n    a.code-snippets: 2 bytes\n" in found
    assert f"    {Path.home()}/.vim/snippets (snipmate)\n" in absent


def test_it_prints_json_for_another_root(run, write, tmp_path):
    write(tmp_path / "other/.vscode/a.code-snippets")
    places = json.loads(run("list", "--json", f"--root={tmp_path}/other").stdout)
    assert {
        "kind": "project",
        "path": f"{tmp_path}/other/.vscode",
        "exists": True,
        "fault": None,
        "files": [{"name": "a.code-snippets", "size": 2, "fault": None}],
    } in places


@pytest.mark.parametrize(
    ("arguments", "message"),
    [([], "Usage"), (["lst"], "Usage"), (["list", "--root=absent"], "is no folder")],
)
def test_a_wrong_call_says_so(arguments, message, run):
    result = run(*arguments)
    assert result.returncode == 1
    assert message in result.stderr
