"""The extensions that are installed in VS Code."""

import json
import sys
from pathlib import Path

import pytest

from jupyterlab_tabstops import folders

SECRET = b"not for the browser"


@pytest.fixture
def install(write, jp_environ, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")

    def install(name, *paths, home=".vscode"):
        folder = Path.home() / home / "extensions" / name
        snippets = [{"language": "python", "path": path} for path in paths]
        write(folder / "package.json", {"contributes": {"snippets": snippets}})
        write(folder / "s/a.json", name)
        write(folder / "tsconfig.json", SECRET)
        return folder

    return install


async def served(client):
    files = await client.files()
    return {name.removeprefix("vscode:extensions/") for name in files}


async def test_only_what_a_manifest_names_as_snippets(client, install, write):
    install("a.one-1.0.0", "./s/a.json")
    write(install("a.theme-1.0.0").parent / "extensions.json", SECRET)
    write(install("a.odd-1.0.0") / "package.json", "{not json")
    assert await served(client) == {"a.one-1.0.0/package.json", "a.one-1.0.0/s/a.json"}
    [source] = (await client.listing())["sources"]
    assert source["installed"]
    assert await client.files(tool=["elyra"]) == {}


@pytest.mark.parametrize(
    "home",
    [
        ".vscode-insiders",
        ".vscode-oss",
        ".cursor",
        ".windsurf",
        ".positron",
        ".vscode-server",
        ".local/share/code-server",
        ".var/app/com.visualstudio.code/data/vscode",
    ],
)
async def test_in_each_relative(home, client, install):
    (Path.home() / ".var/app/com.visualstudio.code/config/Code").mkdir(parents=True)
    install("a.one-1.0.0", "s/a.json", home=home)
    assert "a.one-1.0.0/s/a.json" in await served(client)


async def test_the_newest_version_that_is_not_obsolete(client, install, write):
    for name in "1.9.0", "1.10.0-linux-x64", "2.0.0":
        folder = install(f"a.one-{name}", "s/a.json").parent
    install("a.gone-1.0.0", "s/a.json")
    install("a.dropped-1.0.0", "s/a.json")
    install("a.dropped-2.0.0")
    write(folder / ".obsolete", {"a.one-2.0.0": True, "A.Gone-1.0.0": True})
    tops = {name.split("/")[0] for name in await served(client)}
    assert tops == {"a.one-1.10.0-linux-x64"}
    write(folder / ".obsolete", "[broken")
    assert "a.one-2.0.0/s/a.json" in await served(client)


async def test_a_manifest_cannot_lead_out_of_its_folder(
    client, install, write, tmp_path
):
    secret = write(tmp_path / "outside/secret.json", SECRET)
    install("a.other-1.0.0")
    paths = [
        "../a.other-1.0.0/tsconfig.json",
        "..\\a.other-1.0.0\\tsconfig.json",
        "../" * 20 + str(secret),
        str(secret),
        "link.json",
        "beside.json",
        "folder/secret.json",
        ".git/config.json",
        "key.pem",
        "data.xml",
    ]
    folder = install("a.one-1.0.0", *paths, "s/a.json")
    for name in ".git/config.json", "key.pem", "data.xml":
        write(folder / name, SECRET)
    (folder / "link.json").symlink_to(secret)
    (folder / "beside.json").symlink_to("../a.other-1.0.0/tsconfig.json")
    (folder / "folder").symlink_to(secret.parent)
    linked = install("a.linked-1.0.0") / "package.json"
    linked.unlink()
    manifest = {"token": "hidden", "contributes": {"snippets": [{"path": "s/a.json"}]}}
    linked.symlink_to(write(secret.with_name("package.json"), manifest))
    files = await client.files()
    assert {data for data in files.values() if isinstance(data, bytes)} == {
        (folder / "package.json").read_bytes(),
        b"a.one-1.0.0",
    }
    assert "link" in files["vscode:extensions/a.one-1.0.0/link.json"]


async def test_a_broken_list_of_snippets_reaches_the_browser(client, install, write):
    text = json.dumps({"contributes": {"snippets": [{"path": "s/a.json"}]}})
    write(install("a.one-1.0.0") / "package.json", text[:-1])
    assert await served(client) == {"a.one-1.0.0/package.json"}


async def test_a_poll_reads_no_file_but_sees_each_change(
    client, install, write, monkeypatch
):
    async def stamp():
        return (await client.listing())["sources"][0]["stamp"]

    folder = install("a.one-1.0.0", "s/a.json", "s/later.json")
    stamps = [await stamp()]
    with monkeypatch.context() as patch:
        patch.setattr(folders, "open_regular", None)
        assert await stamp() == stamps[0]
    for change in (
        lambda: write(folder / "s/a.json", "changed"),
        lambda: write(folder / "s/later.json"),
        lambda: install("a.two-1.0.0", "s/a.json"),
        lambda: write(folder.parent / ".obsolete", {"a.two-1.0.0": True}),
    ):
        change()
        stamps.append(await stamp())
        assert stamps[-1] != stamps[-2]
