"""The route that lists and reads the notebooks under the root."""

import json
import os
from datetime import datetime, timezone

import pytest
from jupyter_server.services.contents.checkpoints import Checkpoints
from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager
from jupyter_server.services.contents.manager import ContentsManager
from tornado.web import HTTPError

from jupyterlab_tabstops.recall import stores, walk
from jupyterlab_tabstops.recall.secrets import REMOVED


def notebook(*cells):
    return {
        "nbformat": 4,
        "nbformat_minor": 4,
        "metadata": {"language_info": {"name": "python"}, "authors": ["private"]},
        "cells": [{"metadata": {}, **cell} for cell in cells],
    }


def code(source, *outputs):
    return {"cell_type": "code", "source": source, "outputs": list(outputs)}


class Choosy(AsyncLargeFileManager):
    async def get(self, path, *args, **options):
        if "denied" in path and options.get("content", True):
            raise HTTPError(403)
        return await super().get(path, *args, **options)


class InMemory(ContentsManager):
    """Has no disk, and gives notebooks only as notebooks."""

    checkpoints_class = Checkpoints

    def is_hidden(self, path):
        return False

    def get(self, path, content=True, type=None, format=None):
        if type == "file":
            raise HTTPError(400)
        time = datetime(2020, 1, 1, tzinfo=timezone.utc)
        inner = {
            "": [{"name": "s3:", "type": "directory"}],
            "s3:": [{"name": "a.ipynb", "type": "notebook", "last_modified": time}],
            "s3:/a.ipynb": notebook(code("token = 'abc'")),
        }
        return {"content": inner[path] if content else None}


def managed_by(manager):
    return {"ServerApp": {"contents_manager_class": manager}}


each_store = pytest.mark.parametrize("server_options", [{}, managed_by(Choosy)])


@pytest.fixture
def ask(client):
    async def ask(*paths):
        response = await client.get("recall", path=paths, tool=[])
        answer = json.loads(response.body)
        return answer["notebooks"] if paths else answer

    return ask


def paths_in(listing):
    return [each["path"] for each in listing["notebooks"]]


@each_store
async def test_the_users_notebooks_are_listed_newest_first(ask, write, jp_root_dir):
    wanted = ["a.ipynb", "10:30\u00a0run\u3000/ b .ipynb", "x/y/👩\u200d🔬.ipynb"]
    for age, path in enumerate(wanted):
        os.utime(write(jp_root_dir / path, notebook(code(path))), (0, 1e9 - age))
    hidden = [".git/a.ipynb", "x/.ipynb_checkpoints/a.ipynb", "node_modules/a.ipynb"]
    for path in [*hidden, "env/pyvenv.cfg", "env/a.ipynb", "conda/share/a.ipynb"]:
        write(jp_root_dir / path, notebook())
    write(jp_root_dir / "conda/conda-meta/history")
    listing = await ask()
    assert paths_in(listing) == wanted
    assert (listing["older"], listing["isCutShort"]) == (0, False)
    assert [each["cells"][0]["source"] for each in await ask(*wanted)] == wanted
    write(jp_root_dir.parent / "out.ipynb", notebook())
    refused = [*hidden, "../out.ipynb", str(jp_root_dir / "a.ipynb"), "env/pyvenv.cfg"]
    assert await ask(*refused) == [{"fault": "unreadable", "detail": "HTTP 404"}] * 6


async def test_only_code_and_headings_are_sent(ask, write, jp_root_dir):
    text = "# Sign in, token=private\nprivate\n\nUnder\n---\n```\n# code\n```"
    shown = {"output_type": "stream", "text": "private"}
    failed = {"output_type": "error", "evalue": "private"}
    cells = [
        {"cell_type": "markdown", "source": text, "attachments": {"a": "private"}},
        code(["password = 'private'\r\n", "go()"], shown),
        code("1 / 0", failed, shown),
        {"cell_type": "raw", "source": "private"},
        code("private " * 3000),
    ]
    write(jp_root_dir / "a.ipynb", notebook(*cells))
    outline = f"# Sign in, token={REMOVED}\n\nUnder\n---\n```\n# code\n```"
    cleaned = f"password = '{REMOVED}'\ngo()"
    assert await ask("a.ipynb") == [
        {
            "metadata": {"language_info": {"name": "python"}},
            "cells": [
                {"type": "markdown", "source": outline},
                {"type": "code", "source": cleaned, "hasFailed": False},
                {"type": "code", "source": "1 / 0", "hasFailed": True},
                {"type": "raw", "source": ""},
                {"type": "raw", "source": ""},
            ],
        }
    ]


@each_store
async def test_a_bad_notebook_costs_only_itself(ask, write, jp_root_dir, monkeypatch):
    monkeypatch.setattr(stores, "MAX_NOTEBOOK", 1000)
    files = {
        "cut.ipynb": '{\n"cells": [\n',
        "old.ipynb": {"nbformat": 3, "worksheets": []},
        "odd.ipynb": {"cells": [{"source": 5}]},
        "huge.ipynb": notebook(code("x" * 1000)),
        "good.ipynb": notebook(code("x")),
    }
    for path, content in files.items():
        write(jp_root_dir / path, content)
    answers = await ask("gone.ipynb", *files)
    faults = [each.get("fault") for each in answers]
    assert faults == ["unreadable", "json", "format", "format", "size", None]
    assert answers[1]["line"] == 3


@each_store
async def test_a_stamp_changes_with_its_file_alone(ask, write, jp_root_dir):
    async def stamps():
        return {each["path"]: each["stamp"] for each in (await ask())["notebooks"]}

    write(jp_root_dir / "a.ipynb")
    write(jp_root_dir / "b.ipynb")
    before = await stamps()
    write(jp_root_dir / "b.ipynb", "{ }")
    assert {path for path, _ in (await stamps()).items() - before.items()} == {
        "b.ipynb"
    }


@each_store
async def test_past_a_limit_it_says_so(ask, write, jp_root_dir, monkeypatch):
    for age, path in enumerate(["a.ipynb", "b.ipynb", "x/c.ipynb", "x/y/d.ipynb"]):
        os.utime(write(jp_root_dir / path), (0, 1e9 + age))
    monkeypatch.setattr(walk, "MAX_NOTEBOOKS", 2)
    monkeypatch.setattr(walk, "MAX_ENTRIES", 6)
    listing = await ask()
    assert paths_in(listing) == ["x/y/d.ipynb", "x/c.ipynb"]
    assert (listing["older"], listing["isCutShort"]) == (2, False)
    monkeypatch.setattr(walk, "MAX_ENTRIES", 5)
    listing = await ask()
    assert paths_in(listing) == ["x/c.ipynb", "b.ipynb"]
    assert (listing["older"], listing["isCutShort"]) == (1, True)


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege there.")
async def test_links_are_followed_once(ask, write, jp_root_dir):
    write(jp_root_dir / "x/a.ipynb")
    (jp_root_dir / "again").symlink_to(jp_root_dir / "x")
    (jp_root_dir / "x/loop").symlink_to(jp_root_dir)
    (jp_root_dir / "broken.ipynb").symlink_to(jp_root_dir / "absent")
    (jp_root_dir / "out").symlink_to(write(jp_root_dir.parent / "o/b.ipynb").parent)
    assert sorted(paths_in(await ask())) == ["out/b.ipynb", "x/a.ipynb"]


@pytest.mark.parametrize("server_options", [managed_by(Choosy)])
async def test_what_the_manager_refuses_is_not_read(ask, write, jp_root_dir):
    write(jp_root_dir / "denied/a.ipynb", notebook())
    refusal = {"fault": "unreadable", "detail": "HTTP 403"}
    listing = await ask()
    assert (paths_in(listing), listing["faults"]) == (
        [],
        [{"path": "denied", **refusal}],
    )
    assert await ask("denied/a.ipynb") == [refusal]


@pytest.mark.parametrize(
    "server_options", [{"ContentsManager": {"hide_globs": ["old*"]}}]
)
async def test_what_the_manager_hides_is_not_read(ask, write, jp_root_dir):
    write(jp_root_dir / "older/a.ipynb", notebook())
    assert paths_in(await ask()) == []
    assert (await ask("older/a.ipynb"))[0]["fault"] == "unreadable"


@pytest.mark.parametrize("server_options", [managed_by(InMemory)])
async def test_a_manager_needs_no_disk(ask):
    [listed] = (await ask())["notebooks"]
    assert (listed["path"], listed["modified"]) == ("s3:/a.ipynb", 1577836800000)
    [read] = await ask(listed["path"])
    assert read["cells"][0]["source"] == f"token = '{REMOVED}'"


@pytest.mark.parametrize("server_options", [{"Tabstops": {"recall": False}}])
async def test_the_option_turns_it_off(client, jp_serverapp):
    assert not jp_serverapp.web_app.settings["page_config_data"]["tabstopsRecall"]
    assert (await client.get("recall")).code == 403
