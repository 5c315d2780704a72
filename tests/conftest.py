import json
from pathlib import Path

import pytest

pytest_plugins = ["pytest_jupyter.jupyter_server"]

ENABLING = "jupyter-config/jupyter_server_config.d/jupyterlab_tabstops.json"
SCHEMA = json.loads((Path(__file__).parent.parent / "schema/plugin.json").read_text())
TOOLS = SCHEMA["properties"]["importFrom"]["default"]


@pytest.fixture
def server_options():
    return {}


@pytest.fixture(autouse=True)
def no_places_of_this_machine(monkeypatch, tmp_path):
    for name in (
        "XDG_CONFIG_HOME",
        "XDG_CONFIG_DIRS",
        "XDG_DATA_HOME",
        "RSTUDIO_CONFIG_HOME",
        "JUPYTERLAB_SETTINGS_DIR",
    ):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("RSTUDIO_CONFIG_DIR", str(tmp_path / "rstudio-system"))


@pytest.fixture
def jp_server_config(server_options):
    """Switches the extension on by the file that the wheel installs."""
    config = json.loads((Path(__file__).parent.parent / ENABLING).read_text())
    for name, options in server_options.items():
        config.setdefault(name, {}).update(options)
    return config


@pytest.fixture
def write():
    def write(path, content="{}"):
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, dict):
            content = json.dumps(content)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def packs(jp_data_dir):
    (jp_data_dir / "tabstops").mkdir()
    return jp_data_dir / "tabstops"


class Client:
    """Uses the routes as the browser does."""

    def __init__(self, fetch):
        self.fetch = fetch

    async def get(self, route, headers=None, **query):
        query.setdefault("tool", TOOLS)
        params = [(key, value) for key, values in query.items() for value in values]
        return await self.fetch(
            "tabstops", route, params=params, headers=headers, raise_error=False
        )

    async def listing(self, **query):
        return json.loads((await self.get("sources", **query)).body)

    async def files(self, **query):
        """The bytes of every file that is served, or the fault in their place."""
        served = {}
        for source in (await self.listing(**query))["sources"]:
            response = await self.get("files", source=[source["id"]], **query)
            line, _, rest = response.body.partition(b"\n")
            header = json.loads(line)
            own = f"{source['kind']}:{Path(source['path']).name}"
            if header["fault"]:
                served[own] = header["fault"]
            for file in header["files"]:
                data, rest = rest[: file["size"]], rest[file["size"] :]
                name = own if source["form"] == "file" else f"{own}/{file['name']}"
                served[name] = file["fault"] or data
            assert rest == b""
        return served


@pytest.fixture
def client(jp_fetch):
    return Client(jp_fetch)
