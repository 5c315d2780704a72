"""The route that lets pages change a file one after the other."""

import asyncio

import pytest
from jupyter_server.auth import Authorizer

from jupyterlab_tabstops import locks


@pytest.fixture
def ask(jp_fetch):
    async def ask(method, page, subject="settings", **options):
        response = await jp_fetch(
            "tabstops/turn",
            method=method,
            body=None if method == "DELETE" else "",
            params={"subject": subject, "page": page},
            raise_error=False,
            **options,
        )
        return response.code

    return ask


async def test_pages_that_read_and_write_at_once_lose_nothing(ask):
    file = []

    async def add(page):
        nonlocal file
        assert await ask("POST", page) == 204
        read = file
        assert await ask("PUT", page) == 204
        file = [*read, page]
        assert await ask("DELETE", page) == 204

    await asyncio.gather(*map(add, "abcdef"))
    assert sorted(file) == list("abcdef")


async def test_an_expired_lock_is_lost_only_to_another_page(ask, monkeypatch):
    monkeypatch.setattr(locks, "LEASE", 0.01)
    await ask("POST", "slow")
    assert await ask("PUT", "slow") == 204
    await ask("POST", "next")
    assert await ask("PUT", "slow") == 409
    await ask("DELETE", "slow")
    assert await ask("PUT", "next") == 204
    await ask("DELETE", "next")
    assert await ask("PUT", "slow") == 409


async def test_a_page_waits_neither_for_itself_nor_for_another_subject(ask):
    await ask("POST", "a")
    await ask("POST", "a")
    await ask("POST", "b", "notebooks")
    assert await ask("PUT", "a") == 204
    assert await ask("POST", "b", "other") == 400


async def test_a_page_that_has_gone_gets_no_lock():
    lock = locks.Lock()
    await lock.acquire("a", lambda: True)
    waiting = asyncio.ensure_future(lock.acquire("gone", lambda: False))
    await asyncio.sleep(0)
    lock.release("a")
    await waiting
    assert lock.holder is None


class ReadOnly(Authorizer):
    def is_authorized(self, handler, user, action, resource):
        return action == "read"


each_method = pytest.mark.parametrize("method", ["POST", "PUT", "DELETE"])


@each_method
async def test_a_request_without_a_login_is_refused(method, ask):
    assert await ask(method, "a", headers={"Authorization": "token no"}) == 403


@each_method
@pytest.mark.parametrize(
    "server_options", [{"ServerApp": {"authorizer_class": ReadOnly}}]
)
async def test_a_reader_is_refused(method, ask):
    assert await ask(method, "a") == 403
