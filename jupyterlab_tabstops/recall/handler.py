"""The route of recall."""

import asyncio
import json
from typing import Any

from jupyter_core.utils import ensure_async
from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from tornado import web

from ..files import Refusal, detail
from ..notebooks import is_notebook
from .cells import NoNotebook, searchable
from .stores import Store, TooLarge, store_of
from .walk import find_notebooks, is_skipped

MAX_PATHS = 100


def _fault(error: Exception) -> dict[str, object]:
    """`src/recall/server.ts` has a text for each fault. None quotes the file."""
    if isinstance(error, TooLarge | MemoryError):
        return {"fault": "size"}
    if isinstance(error, json.JSONDecodeError):
        return {"fault": "json", "line": error.lineno}
    if isinstance(error, NoNotebook | UnicodeError | RecursionError):
        return {"fault": "format"}
    if isinstance(error, web.HTTPError):
        return {"fault": "unreadable", "detail": f"HTTP {error.status_code}"}
    is_plain = isinstance(error, OSError | Refusal)
    cause = detail(error) if is_plain else type(error).__name__
    return {"fault": "unreadable", "detail": cause}


class RecallHandler(APIHandler):
    """Lists the notebooks, or with `path` arguments gives the cells of those."""

    auth_resource = "tabstops"

    def initialize(self, is_on: bool) -> None:
        self.is_on = is_on

    @web.authenticated
    @authorized
    @authorized(resource="contents")  # type: ignore[untyped-decorator]
    async def get(self) -> None:
        if not self.is_on:
            raise web.HTTPError(403, "c.Tabstops.recall is off.")
        # `get_query_arguments` would turn control characters in a name into spaces.
        arguments = self.request.query_arguments.get("path", [])
        paths = [self.decode_argument(each) for each in arguments]
        if len(paths) > MAX_PATHS:
            raise web.HTTPError(400, f"Ask for at most {MAX_PATHS} notebooks at once.")
        manager = self.contents_manager
        store = store_of(manager)
        answer = (
            {"notebooks": [await self.read(store, path) for path in paths]}
            if paths
            else await find_notebooks(store, manager.should_list, _fault)
        )
        self.set_header("Cache-Control", "no-store")
        await self.finish(json.dumps(answer))

    async def read(self, store: Store, path: str) -> dict[str, object]:
        try:
            if not await self.is_served(path):
                raise web.HTTPError(404)
            content = await store.read(path)
            return await asyncio.to_thread(searchable, content)
        except Exception as error:
            # Another contents manager may raise anything, and the rest are still read.
            return _fault(error)

    async def is_served(self, path: str) -> bool:
        manager: Any = self.contents_manager
        names = path.split("/")
        return (
            is_notebook(path)
            and all(not is_skipped(n) and manager.should_list(n) for n in names)
            and not await ensure_async(manager.is_hidden(path))
        )
