"""The routes. None writes a file, and they touch the disk only in a thread."""

import asyncio
import json
import os
from collections.abc import Callable

from jupyter_server.auth.decorator import authorized
from jupyter_server.base.handlers import APIHandler
from tornado import web
from tornado.iostream import StreamClosedError

from .bundle import Bundle
from .faults import described
from .files import Refusal, cause
from .find import Query, absent_sources, below_root, find_sources, in_root
from .locks import SUBJECTS, Lock
from .nearby import nearby_files
from .polls import Occasion, Polls
from .settings import PLUGINS, read_settings
from .sources import FileSource, Places


def _names(source: FileSource) -> dict[str, object]:
    """The optional members of a source, for those that it has."""
    names = {
        "label": source.label,
        "installed": source.installed,
        "templates": source.templates,
    }
    return {key: value for key, value in names.items() if value}


class BaseHandler(APIHandler):
    auth_resource = "tabstops"
    # An open tab polls, and that must not keep an idle server from being culled.
    _track_activity = False

    def initialize(self, places: Callable[[], Places]) -> None:
        self.places = places()

    def query(self) -> Query:
        return Query(
            *(
                self.get_query_arguments(key, False)
                for key in ("tool", "path", "folder")
            )
        )


class SourcesHandler(BaseHandler):
    """Lists the sources, each with a stamp. Tornado answers 304 to a known ETag."""

    @web.authenticated
    @authorized
    @authorized(resource="contents")  # type: ignore[untyped-decorator]
    async def get(self) -> None:
        polls = self.settings.setdefault("tabstops_polls", Polls())
        listing = await asyncio.to_thread(self.list, polls, self.query())
        await self.finish(json.dumps(listing))

    def list(self, polls: Polls, query: Query) -> dict[str, object]:
        places = self.places
        changed = (
            in_root(places, p) for p in self.get_query_arguments("changed", False)
        )
        is_poll = bool(self.get_query_arguments("poll"))
        occasion = Occasion(is_poll, [path for path in changed if path])
        unserved = [path for path in query.paths if not below_root(places, path)]
        listing: dict[str, object] = {
            "sources": [
                self.describe(*s) for s in polls.stamped(places, query, occasion)
            ],
            "unserved": unserved,
        }
        if self.get_query_arguments("elsewhere"):
            listing["elsewhere"] = {
                "paths": [path for path in unserved if not self.is_missing(path)],
                "folders": [
                    folder
                    for folder in query.folders
                    if not places.is_whole and not below_root(places, folder)
                ],
            }
        if self.get_query_arguments("absent"):
            listing["absent"] = [
                {"kind": source.kind, "path": source.path.as_posix(), **_names(source)}
                for source in absent_sources(self.places, query)
            ]
        return listing

    def is_missing(self, text: str) -> bool:
        """Whether the contents API would surely not find this path either."""
        path = in_root(self.places, text)
        return self.places.is_whole and path is not None and not os.path.lexists(path)

    def describe(self, source: FileSource, stamp: str) -> dict[str, object]:
        path, root = source.path, self.places.root
        is_open = False
        if root and path.is_relative_to(root):
            parts = path.relative_to(root).parts
            is_open = not any(part.startswith(".") for part in parts)
            if is_open or source.kind == "project":
                path = path.relative_to(root)
        return {
            "id": source.id,
            "kind": source.kind,
            "form": source.form,
            "path": path.as_posix(),
            "inRoot": is_open,
            "project": source.project,
            "stamp": stamp,
            **_names(source),
        }


class FilesHandler(BaseHandler):
    """Gives a source's files: a line of JSON that lists them, then their bytes."""

    @web.authenticated
    @authorized
    @authorized(resource="contents")  # type: ignore[untyped-decorator]
    async def get(self) -> None:
        wanted = self.get_query_argument("source")
        listing, bundle = await asyncio.to_thread(self.read, wanted, self.query())
        content_type = "application/octet-stream"
        self.set_header("Content-Type", content_type)
        self.write(listing + "\n")
        try:
            for piece in bundle.drain():
                self.write(piece)
                await self.flush()
                # A flush may finish without yielding, so let other requests run.
                await asyncio.sleep(0)
            await self.finish(set_content_type=content_type)
        except StreamClosedError:
            return

    def read(self, wanted: str, query: Query) -> tuple[str, Bundle]:
        bundle = Bundle()
        fault = None
        # A source that has gone since it was listed has no files.
        for source in find_sources(self.places, query):
            if source.id == wanted:
                try:
                    bundle = source.read()
                except (OSError, Refusal) as error:
                    fault = cause(error)
        listed = [
            {
                "name": file.name,
                "size": file.size,
                "stamp": file.stamp,
                **described(file.fault),
            }
            for file in bundle.files
        ]
        return json.dumps({"files": listed, **described(fault)}), bundle


class NearbyHandler(BaseHandler):
    """Names the files in a folder and below. It reads none of them."""

    @web.authenticated
    @authorized
    @authorized(resource="contents")  # type: ignore[untyped-decorator]
    async def get(self) -> None:
        found = await asyncio.to_thread(
            nearby_files,
            self.places,
            self.get_query_argument("folder", "", False),
            self.get_query_arguments("ending", False),
            self.contents_manager.hide_globs,
        )
        await self.finish(json.dumps(found))


class SettingsHandler(BaseHandler):
    """Gives the text of a settings file that the browser is about to change."""

    @web.authenticated
    @authorized
    @authorized(resource="contents")  # type: ignore[untyped-decorator]
    async def get(self) -> None:
        plugin = self.get_query_argument("id")
        if plugin not in PLUGINS:
            raise web.HTTPError(404, "These settings are not served.")
        file = await asyncio.to_thread(read_settings, self.places.settings, plugin)
        self.set_header("Cache-Control", "no-store")
        await self.finish(json.dumps(file))


class LockHandler(BaseHandler):
    """Locks files for one page: POST acquires, PUT renews, DELETE releases."""

    is_open = True

    def lock(self) -> tuple[Lock, str]:
        subject = self.get_query_argument("subject")
        if subject not in SUBJECTS:
            raise web.HTTPError(400, "There is no lock for this subject.")
        locks = self.settings.setdefault("tabstops_locks", {})
        return locks.setdefault(subject, Lock()), self.get_query_argument("page")

    def on_connection_close(self) -> None:
        self.is_open = False
        super().on_connection_close()

    @web.authenticated
    @authorized
    async def post(self) -> None:
        lock, page = self.lock()
        await lock.acquire(page, lambda: self.is_open)
        self.set_status(204)

    @web.authenticated
    @authorized
    async def put(self) -> None:
        lock, page = self.lock()
        self.set_status(204 if lock.renew(page) else 409)

    @web.authenticated
    @authorized
    async def delete(self) -> None:
        lock, page = self.lock()
        lock.release(page)
        self.set_status(204)
