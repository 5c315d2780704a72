"""The route that gives a settings file as it is on the disk."""

import json

import pytest

OURS = "jupyterlab-tabstops:plugin"


@pytest.fixture
def folder(jp_config_dir):
    return jp_config_dir / "lab/user-settings"


@pytest.mark.parametrize(
    ("content", "text", "fault"),
    [
        (None, None, None),
        (b"", "", None),
        (b'{\r\n"autoExit": "false"', '{\n"autoExit": "false"', None),
        (b'{"caf\xe9": 1}', '{"caf\ufffd": 1}', "It is not UTF-8."),
    ],
)
async def test_the_text_is_given_as_it_is(content, text, fault, client, write, folder):
    path = folder / "jupyterlab-tabstops/plugin.jupyterlab-settings"
    if content is not None:
        write(path, content)
    response = await client.get("settings", id=[OURS])
    expected = {"path": path.as_posix(), "text": text, "fault": fault}
    assert json.loads(response.body) == expected


async def test_a_folder_in_its_place_is_a_fault(client, folder):
    (folder / "jupyterlab-tabstops/plugin.jupyterlab-settings").mkdir(parents=True)
    assert json.loads((await client.get("settings", id=[OURS])).body)["fault"]


@pytest.mark.parametrize(
    "plugin", ["other:plugin", "jupyterlab-tabstops:../other/plugin"]
)
async def test_no_other_file_is_served(plugin, client, write, folder):
    write(folder / "other/plugin.jupyterlab-settings")
    assert (await client.get("settings", id=[plugin])).code == 404
