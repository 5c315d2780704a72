"""The places of other tools, and the files that are served from them."""

import json
import re
import sys
import zipfile
from pathlib import Path

import pytest
from conftest import TOOLS

from jupyterlab_tabstops import faults, tools
from jupyterlab_tabstops.sources import Places

TEMPLATES = b'<templateSet group="a"/>'


@pytest.fixture(autouse=True)
def linux(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")


def test_the_setting_and_the_server_know_the_same_tools():
    assert sorted(tools.TOOLS) == sorted(TOOLS)


async def test_vs_code_and_its_relatives(client, write):
    labels = {
        ".config/Code/User": "VS Code",
        ".config/Code/User/profiles/-3f2a": "VS Code",
        ".config/Code - Insiders/User": "VS Code Insiders",
        ".config/Code - OSS/User": "Code - OSS",
        ".config/VSCodium/User": "VSCodium",
        ".config/Cursor/User": "Cursor",
        ".config/Windsurf/User": "Windsurf",
        ".config/Positron/User/profiles/1": "Positron",
        ".local/share/code-server/User": "code-server",
        ".vscode-server/data/User": "VS Code",
        ".cursor-server/data/User": "Cursor",
        ".var/app/com.visualstudio.code/config/Code/User": "VS Code",
        ".var/app/com.vscodium.codium/config/VSCodium/User/profiles/1": "VSCodium",
    }
    for index, folder in enumerate(labels):
        write(Path.home() / folder / f"snippets/{index}.json")
        write(Path.home() / folder / "settings.json")
    sources = (await client.listing())["sources"]
    assert {source["path"]: source["label"] for source in sources} == {
        f"{Path.home()}/{folder}/snippets": label for folder, label in labels.items()
    }
    assert set(await client.files()) == {
        f"vscode:snippets/{index}.json" for index in range(len(labels))
    }


async def test_rstudio_vim_and_multimenus(client, write, tmp_path, jp_data_dir):
    write(Path.home() / ".R/snippets/old.snippets")
    write(tmp_path / "rstudio-system/snippets/shared.snippets")
    write(Path.home() / ".vim/snippets/python.snippets")
    write(Path.home() / ".vim/snippets/r/lib.snippet")
    write(Path.home() / ".vim/snippets/notes.txt")
    write(Path.home() / ".config/nvim/snippets/tex/maths.SNIPPETS")
    write(jp_data_dir / "multimenus_snippets/plots/line.py")
    assert set(await client.files()) == {
        "rstudio:snippets/old.snippets",
        "rstudio:snippets/shared.snippets",
        "snipmate:snippets/python.snippets",
        "snipmate:snippets/r/lib.snippet",
        "snipmate:snippets/tex/maths.SNIPPETS",
        "quantstack:multimenus_snippets/plots/line.py",
    }


def test_rstudios_usual_system_folder(monkeypatch, tmp_path):
    monkeypatch.delenv("RSTUDIO_CONFIG_DIR")
    sources = tools.tool_sources(Places(None, tmp_path, []), ["rstudio"])
    assert Path("/etc/rstudio/snippets") in [source.path for source in sources]


async def test_only_the_newest_version_of_each_jetbrains_product(client, write):
    for name in "PyCharm2024.3", "PyCharm2025.2", "PyCharm2025.10", "DataSpell2023.1":
        write(Path.home() / f".config/JetBrains/{name}/templates/{name}.xml", TEMPLATES)
        write(Path.home() / f".config/JetBrains/{name}/options/security.xml")
    assert set(await client.files()) == {
        "jetbrains:templates/PyCharm2025.10.xml",
        "jetbrains:templates/DataSpell2023.1.xml",
    }


async def test_a_list_of_tools_from_0_1_gains_no_tool(client, write):
    write(Path.home() / ".vim/snippets/r.snippets")
    write(Path.home() / ".config/JetBrains/PyCharm2025.1/templates/a.xml", TEMPLATES)
    saved = [
        "vscode",
        "elyra",
        "code-snippets",
        "quantstack",
        "nbextensions",
        "rstudio",
    ]
    assert await client.files(tool=saved) == {}
    assert len(await client.files()) == 2


async def test_a_data_folder_that_is_also_the_config_folder(
    client, write, jp_config_dir, monkeypatch
):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(jp_config_dir))
    folder = jp_config_dir / "snippets"
    for name in "python.json", "plots/line.py", "pack/a.json", "pack/main.js":
        write(folder / name)
    write(folder / "pack/package.json", {"contributes": {"snippets": []}})
    assert set(await client.files()) == {
        "user:snippets/python.json",
        "user:snippets/pack/package.json",
        "quantstack:snippets/plots/line.py",
    }


async def test_xml_is_served_only_if_it_holds_templates(
    client, write, jp_root_dir, packs
):
    wide = TEMPLATES.decode().encode("utf-16")
    files = {"a.xml": TEMPLATES, "b.XML": wide, "pom.xml": b"<password/>"}
    with zipfile.ZipFile(packs / "settings.zip", "w") as archive:
        for name, data in {**files, "r.snippets": b""}.items():
            write(jp_root_dir / "team" / name, data)
            archive.writestr(name, data)
    served = await client.files(path=["team", "team/pom.xml"])
    assert served.pop("user:pom.xml") == faults.TEXTS["no-templates"]
    assert set(served) == {
        f"{source}/{name}"
        for source in ("user:team", "pack:settings.zip")
        for name in ("a.xml", "b.XML", "r.snippets")
    }


async def test_absent_places_are_listed_on_request(client, write, jp_root_dir):
    there = write(Path.home() / ".vim/snippets/r.snippets").parent
    assert "absent" not in await client.listing()
    listing = await client.listing(absent=["1"], tool=["snipmate"], folder=[""])
    absent = {place["path"]: place["kind"] for place in listing["absent"]}
    assert absent[f"{Path.home()}/.config/nvim/snippets"] == "snipmate"
    assert absent[f"{jp_root_dir}/.vscode"] == "project"
    assert str(there) not in absent
    assert "vscode" not in absent.values()


async def test_a_fault_comes_with_a_code(client, jp_config_dir):
    (jp_config_dir / "snippets").mkdir()
    (jp_config_dir / "snippets/gone.json").symlink_to("nowhere")
    [source] = (await client.listing())["sources"]
    [file] = json.loads((await client.get("files", source=[source["id"]])).body)[
        "files"
    ]
    assert file["fault"] == "It cannot be read: No such file or directory."
    assert file["reason"] == {
        "code": "unreadable",
        "args": ["No such file or directory"],
    }


def test_the_browser_has_the_same_text_for_each_code():
    source = (Path(__file__).parent.parent / "src/library/files/faults.ts").read_text()
    cases = re.findall(r"case '(.+)':\s+return trans.__\(\s*(['\"])(.+)\2", source)
    assert {code: text.replace("%1", "{}") for code, _, text in cases} == faults.TEXTS
