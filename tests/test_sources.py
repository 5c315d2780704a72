"""Which files are served."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from jupyterlab_tabstops.sources import Places
from jupyterlab_tabstops.tools import tool_sources


def manifest(*paths):
    return {"contributes": {"snippets": [{"path": path} for path in paths]}}


async def test_nothing_is_no_problem(client):
    assert await client.files() == {}


async def test_user_folder(client, write, jp_config_dir):
    for name in [
        "Python.JSON",
        "a.code-snippets",
        "r/deep/b.json",
        "notes.txt",
        ".DS_Store",
        "._Python.JSON",
        ".ipynb_checkpoints/python-checkpoint.json",
    ]:
        write(jp_config_dir / "snippets" / name, b"\xff\n" + name.encode())
    assert await client.files() == {
        f"user:snippets/{name}": b"\xff\n" + name.encode()
        for name in ["Python.JSON", "a.code-snippets", "r/deep/b.json"]
    }


async def test_other_tools(
    client, write, jp_data_dir, jp_config_dir, jp_root_dir, tmp_path, monkeypatch
):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setenv("ELYRA_METADATA_PATH", str(tmp_path / "elyra"))
    settings = jp_config_dir / "lab/user-settings/jupyterlab-code-snippets"
    write(Path.home() / ".config/Code/User/snippets/r.json")
    write(Path.home() / ".config/rstudio/snippets/r.snippets")
    write(jp_data_dir / "metadata/code-snippets/a.json")
    write(tmp_path / "elyra/metadata/code-snippets/b.json")
    write(jp_data_dir / "snippets/plots/line.py")
    write(jp_data_dir / "nbextensions/snippets/snippets.json")
    write(settings / "snippets.jupyterlab-settings")
    write(jp_root_dir / "snippets/old.json")
    assert set(await client.files()) == {
        "vscode:snippets/r.json",
        "rstudio:snippets/r.snippets",
        "elyra:code-snippets/a.json",
        "elyra:code-snippets/b.json",
        "quantstack:snippets/plots/line.py",
        "nbextensions:snippets.json",
        "code-snippets:snippets.jupyterlab-settings",
        "code-snippets:snippets/old.json",
    }
    assert set(await client.files(tool=["vscode"])) == {"vscode:snippets/r.json"}


@pytest.mark.parametrize(
    ("platform", "vscode", "rstudio"),
    [
        ("darwin", "Library/Application Support/Code", ".config/rstudio"),
        ("win32", "Roaming/Code", "Roaming/RStudio"),
    ],
)
def test_other_systems(platform, vscode, rstudio, jp_environ, monkeypatch):
    home = Path.home()
    monkeypatch.setenv("APPDATA", str(home / "Roaming"))
    monkeypatch.delenv("XDG_CONFIG_HOME", raising=False)
    monkeypatch.setattr(sys, "platform", platform)
    paths = {(each.kind, each.path) for each in tool_sources(Places(None, home, []))}
    assert paths >= {
        ("vscode", home / vscode / "User/snippets"),
        ("vscode", (home / vscode).with_name("Cursor") / "User/snippets"),
        ("jetbrains", (home / vscode).with_name("JetBrains") / "*/templates"),
        ("rstudio", home / rstudio / "snippets"),
    }


async def test_projects_go_up_to_the_root(client, write, jp_root_dir):
    for folder in ["..", ".", "a", "a/b", "other"]:
        write(jp_root_dir / folder / ".vscode/x.code-snippets", folder)
        write(jp_root_dir / folder / ".vscode/settings.json")
    sources = (await client.listing(folder=["a/b/c"]))["sources"]
    assert [source["project"] for source in sources] == ["", "a", "a/b"]
    assert set(await client.files(folder=["a"])) == {"project:.vscode/x.code-snippets"}


async def test_a_manifest_narrows_its_pack(client, write, packs):
    write(packs / "p/package.json", manifest("./s/a.json", "s\\b.json", "absent.json"))
    for name in "s/a.json", "s/b.json", "tsconfig.json":
        write(packs / "p" / name)
    assert set(await client.files()) == {
        "pack:p/package.json",
        "pack:p/s/a.json",
        "pack:p/s/b.json",
    }


@pytest.mark.parametrize("server_options", [{"Tabstops": {"paths": ["~/x", "~/y"]}}])
async def test_the_servers_paths(client, write):
    write(Path.home() / "x/r.json")
    files = await client.files()
    assert files["user:x/r.json"] == b"{}"
    assert "No such file" in files["user:y"]


async def test_a_users_own_links_work(client, write, jp_config_dir, tmp_path, packs):
    dotfiles = tmp_path / ".dotfiles"
    write(dotfiles / "snippets/r.json")
    write(dotfiles / "pack/sql.json")
    (dotfiles / "snippets/python.json").symlink_to(write(tmp_path / "store/1a2b"))
    (dotfiles / "snippets/loop").symlink_to(dotfiles / "snippets")
    (jp_config_dir / "snippets").symlink_to(dotfiles / "snippets")
    (packs / "mine").symlink_to(dotfiles / "pack")
    assert await client.files() == {
        "user:snippets/r.json": b"{}",
        "user:snippets/python.json": b"{}",
        "pack:mine/sql.json": b"{}",
    }


async def test_what_is_no_file_hides_no_other(client, write, jp_config_dir):
    folder = write(jp_config_dir / "snippets/r.json").parent
    os.mkfifo(folder / "pipe.json")
    (folder / "gone.json").symlink_to("nowhere")
    (folder / "loop.json").symlink_to("loop.json")
    files = await client.files()
    assert files.pop("user:snippets/r.json") == b"{}"
    assert [type(fault) for fault in files.values()] == [str] * 3


async def test_a_wheel_ships_a_pack(client, tmp_path, monkeypatch):
    example = Path(__file__).parent.parent / "examples/pack"
    prefix = tmp_path / "prefix"
    install(example, prefix)
    monkeypatch.setenv("JUPYTER_PATH", str(prefix / "share/jupyter"))
    assert await client.files() == {
        f"pack:tabstops-example-pack/{name}": (example / "pack" / name).read_bytes()
        for name in ["package.json", "snippets/python.json"]
    }


def install(project, prefix):
    offline = ["--no-index", "--no-build-isolation", "--ignore-installed"]
    command = [sys.executable, "-m", "pip", "install", *offline, "--prefix", prefix]
    subprocess.run([*command, project], check=True, capture_output=True)
