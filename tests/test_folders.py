"""A project's snippets are found wherever Jupyter serves its folder."""

import json
import sys
from pathlib import Path

import pytest
from jupyter_server.services.contents.largefilemanager import AsyncLargeFileManager
from jupyter_server.services.contents.manager import AsyncContentsManager
from tornado.web import HTTPError

from jupyterlab_tabstops.folders import OUTSIDE, real

NOTEBOOK = {"cells": []}
BOTH = {"project:.vscode/a.code-snippets", "project:course.snippets.ipynb"}
XML = '<templateSet group="g"></templateSet>'


def manager(kind):
    options = [{"ServerApp": {"contents_manager_class": kind}}]
    return pytest.mark.parametrize("server_options", options)


@pytest.fixture
def project(write):
    def project(folder):
        write(folder / ".vscode/a.code-snippets")
        write(folder / "course.snippets.ipynb", NOTEBOOK)
        return folder

    return project


@pytest.fixture
def linked(project, tmp_path, jp_root_dir):
    (jp_root_dir / "course").symlink_to(project(tmp_path / "shared/course"))
    (tmp_path / "shared/course/week").mkdir()
    return tmp_path / "shared/course"


async def test_odd_names(client, project, write, jp_root_dir):
    for name in "Week 1: Intro", "第\u30001", "a\u00a0b", "درس\u200cها", "a\\b", "a\tb":
        project(jp_root_dir / name)
        assert set(await client.files(folder=[name])) == BOTH, name
        assert (await client.listing(path=[name]))["unserved"] == []


async def test_a_manifest_may_have_odd_names(client, write, packs):
    name = "Week\u00a01: a.json"
    write(packs / "p/package.json", {"contributes": {"snippets": [{"path": name}]}})
    write(packs / "p" / name)
    assert f"pack:p/{name}" in await client.files()


async def test_a_link_out_of_the_root(client, linked, write):
    secret = write(linked.parent / "private.code-snippets", "private")
    (linked / ".vscode/b.code-snippets").symlink_to(secret)
    files = await client.files(folder=["course/week"])
    assert files.pop("project:.vscode/b.code-snippets") == OUTSIDE
    assert set(files) == BOTH
    assert all(isinstance(data, bytes) for data in files.values())
    assert set(await client.files(path=["course"])) == {
        "user:course/course.snippets.ipynb"
    }


async def test_paths_may_name_a_projects_folder(client, project, jp_root_dir):
    project(jp_root_dir)
    assert set(await client.files(path=[".vscode"])) == {"user:.vscode/a.code-snippets"}


class NoLinks(AsyncLargeFileManager):
    async def get(self, path, *args, **kwargs):
        if not real(Path(self.root_dir, path)).is_relative_to(self.root_dir):
            raise HTTPError(404)
        return await super().get(path, *args, **kwargs)


@manager(NoLinks)
async def test_a_link_that_jupyter_refuses(client, linked, jp_root_dir):
    (jp_root_dir / "a.snippets.ipynb").symlink_to(linked / "course.snippets.ipynb")
    files = await client.files(folder=["course"], path=["course"])
    assert files == {"project:a.snippets.ipynb": OUTSIDE}


async def test_the_contents_api_is_not_asked_for_what_is_missing(
    client, write, jp_root_dir
):
    write(jp_root_dir / ".hidden/a.json")
    listing = await client.listing(
        path=["absent", ".hidden"], folder=["gone"], elsewhere=["1"]
    )
    assert listing["unserved"] == ["absent", ".hidden"]
    assert listing["elsewhere"] == {"paths": [".hidden"], "folders": []}


class Remote(AsyncContentsManager):
    """Keeps its documents somewhere other than on this disk."""


@manager(Remote)
async def test_another_manager_is_left_to_the_browser(client, project, jp_root_dir):
    project(jp_root_dir / "a")
    listing = await client.listing(path=["a"], folder=["a"], elsewhere=["1"])
    assert listing["sources"] == []
    assert listing["elsewhere"] == {"paths": ["a"], "folders": ["a"]}


class Drives(Remote):
    """Has the shape of the manager of jupyter-fs."""

    @property
    def root_manager(self):
        return AsyncLargeFileManager(root_dir=self.parent.root_dir)


@manager(Drives)
async def test_only_drives_are_left_to_the_browser(client, project, jp_root_dir):
    project(jp_root_dir / "a")
    folders = ["a", "0123abcd:a"]
    assert set(await client.files(folder=folders)) == BOTH
    listing = await client.listing(folder=folders, elsewhere=["1"])
    assert listing["elsewhere"] == {"paths": [], "folders": ["0123abcd:a"]}


async def test_formats_that_are_only_named(client, write, jp_config_dir):
    folder = jp_config_dir / "snippets"
    write(folder / "a.sublime-snippet")
    write(folder / "python-mode/loop", "# key: for\n# --\nfor")
    write(folder / "python-mode/password", "private")
    write(Path.home() / ".vim/UltiSnips/python.snippets")
    assert set(await client.files()) == {
        "user:snippets/a.sublime-snippet",
        "user:snippets/python-mode/loop",
        "snipmate:UltiSnips/python.snippets",
    }


async def test_synchronised_live_templates(client, write, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    folder = Path.home() / ".config/JetBrains/PyCharm2025.1"
    write(folder / "jba_config/templates/a.xml", XML)
    assert set(await client.files()) == {"jetbrains:templates/a.xml"}


async def test_the_rules_of_jupyterlab_templates(
    client, write, tmp_path, jp_data_dir, jp_serverapp
):
    own, known = tmp_path / "firm", jp_data_dir / "notebook_templates"
    jp_serverapp.config.JupyterLabTemplates.template_dirs.extend([str(own), str(known)])
    for folder in own, known:
        for name in "top", "a/kept", "old/ignored", "old/new/kept":
            write(folder / f"{name}.ipynb", json.dumps(NOTEBOOK))
        write(folder / "old/.jupyterlab_templates_ignore", "")
    assert set(await client.files()) == {
        "user:notebook_templates/top.ipynb",
        *(
            f"user:{folder.name}/{name}/kept.ipynb"
            for folder in (own, known)
            for name in ("a", "old/new")
        ),
    }
    sources = (await client.listing())["sources"]
    assert [each["path"] for each in sources if each.get("templates")] == [str(own)]
