"""What the routes promise, whatever they serve."""

import asyncio
import random
import threading

import pytest
from jupyter_server.auth import Authorizer

from jupyterlab_tabstops import find, folders, sources
from jupyterlab_tabstops.bundle import BLOCK
from jupyterlab_tabstops.extension import ROUTES, Tabstops

each_route = pytest.mark.parametrize(
    "route", ["sources", "files", "settings", "nearby", "recall"]
)
OURS = ["jupyterlab-tabstops:plugin"]


def test_the_routes_and_options_include_those_of_version_0_1():
    assert set(ROUTES) >= {"tabstops/sources", "tabstops/files", "tabstops/settings"}
    assert "tabstops/nearby" in ROUTES
    assert Tabstops.class_trait_names(config=True) == ["paths", "recall"]


async def test_the_listing_has_the_shape_of_version_0_1(
    client, write, jp_root_dir, jp_base_url, jp_serverapp
):
    assert jp_base_url != "/"
    assert jp_serverapp.web_app.settings["page_config_data"]["tabstopsServer"]
    write(jp_root_dir / "a b/r.json")
    listing = await client.listing(path=["a b", "absent"])
    [source] = listing.pop("sources")
    assert source.pop("id") and source.pop("stamp")
    assert listing == {"unserved": ["absent"]}
    assert source == {
        "kind": "user",
        "form": "folder",
        "path": "a b",
        "inRoot": True,
        "project": None,
    }


@each_route
async def test_a_request_without_a_login_is_refused(route, client):
    response = await client.get(route, {"Authorization": "token no"}, source=["x"])
    assert response.code == 403


class Denying(Authorizer):
    denied = None

    def is_authorized(self, handler, user, action, resource):
        return (action, resource) != self.denied


@each_route
@pytest.mark.parametrize("resource", ["tabstops", "contents"])
@pytest.mark.parametrize(
    "server_options", [{"ServerApp": {"authorizer_class": Denying}}]
)
async def test_the_authorizer_decides(route, resource, client, jp_serverapp):
    assert (await client.get(route, source=["x"], id=OURS)).code == 200
    jp_serverapp.authorizer.denied = ("read", resource)
    assert (await client.get(route, source=["x"], id=OURS)).code == 403


@each_route
async def test_nothing_can_be_written(route, jp_fetch):
    for method, body in ("PUT", ""), ("POST", ""), ("PATCH", ""), ("DELETE", None):
        response = await jp_fetch(
            "tabstops", route, method=method, body=body, raise_error=False
        )
        assert response.code == 405


async def test_unchanged_is_answered_with_no_file_read(
    client, write, packs, monkeypatch
):
    write(packs / "p/package.json", {"contributes": {"snippets": [{"path": "a.json"}]}})
    write(packs / "a.zip")
    file = write(packs / "p/a.json")
    known = {"If-None-Match": (await client.get("sources")).headers["Etag"]}
    monkeypatch.delattr(folders, "open_regular")
    monkeypatch.delattr(sources, "read_archive")
    assert (await client.get("sources", dict(known))).code == 304
    write(file, "{ }")
    assert (await client.get("sources", dict(known))).code == 200


async def test_polling_is_no_activity(client, jp_serverapp):
    before = jp_serverapp.web_app.last_activity()
    await client.get("sources")
    assert jp_serverapp.web_app.last_activity() == before


@pytest.mark.parametrize("route", ["sources", "files"])
async def test_a_slow_disk_does_not_block_the_server(
    route, client, jp_fetch, monkeypatch
):
    entered, released = threading.Event(), threading.Event()

    def stalled():
        entered.set()
        assert released.wait(10)
        return []

    monkeypatch.setattr(find, "jupyter_path", stalled)
    request = asyncio.ensure_future(client.get(route, source=["x"]))
    await asyncio.to_thread(entered.wait, 10)
    assert (await jp_fetch("api")).code == 200
    released.set()
    assert (await request).code == 200


async def test_a_small_source_does_not_wait_for_a_large_one(
    client, write, packs, monkeypatch
):
    entered, released = threading.Event(), threading.Event()

    def stalled(path):
        entered.set()
        assert released.wait(10)
        yield from ()

    monkeypatch.setattr(sources, "read_archive", stalled)
    write(packs / "large.zip")
    write(packs / "small/a.json")
    ids = {each["form"]: each["id"] for each in (await client.listing())["sources"]}
    large = asyncio.ensure_future(client.get("files", source=[ids["archive"]]))
    await asyncio.to_thread(entered.wait, 10)
    assert (await client.get("files", source=[ids["folder"]])).body.endswith(b"\n{}")
    released.set()
    assert (await large).code == 200


async def test_files_arrive_whole_across_the_blocks_that_hold_them(
    client, write, packs
):
    sizes = [0, BLOCK, 0, 1, BLOCK - 2, 2, 2 * BLOCK + 7, 0]
    files = {f"{n}.json": random.Random(n).randbytes(s) for n, s in enumerate(sizes)}
    for name, data in files.items():
        write(packs / "p" / name, data)
    assert await client.files() == {f"pack:p/{n}": data for n, data in files.items()}
