"""Lists folders and reads notebooks, just as far as the contents API would."""

import asyncio
import os
import stat
from collections.abc import Hashable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from jupyter_core.paths import is_file_hidden
from jupyter_core.utils import ensure_async
from jupyter_server.services.contents import filemanager, largefilemanager
from jupyter_server.services.contents.manager import ContentsManager

from ..files import MB, open_regular, version
from ..notebooks import is_notebook

MAX_NOTEBOOK = 50 * MB

# A class that is made from one of these may hide files, so it is asked itself.
PLAIN_MANAGERS = (
    filemanager.FileContentsManager,
    filemanager.AsyncFileContentsManager,
    largefilemanager.LargeFileManager,
    largefilemanager.AsyncLargeFileManager,
)


class TooLarge(Exception):
    pass


@dataclass(frozen=True)
class Entry:
    name: str
    is_folder: bool = False
    # In seconds since 1970.
    modified: float = 0
    # Changes when the file does.
    stamp: str = ""
    # The same for two names of one folder or file, if the store can tell.
    identity: Hashable = None
    is_link: bool = False


class Store(Protocol):
    async def entries(self, folder: str, limit: int) -> list[Entry]:
        """What the folder holds, up to the limit."""

    async def read(self, path: str) -> object:
        """A notebook's JSON, as bytes, as text or parsed."""


class Disk:
    """Stands in for Jupyter's own managers, which take far longer over each entry."""

    def __init__(self, manager: ContentsManager) -> None:
        self.manager = manager
        self.root = Path(manager.root_dir)

    async def entries(self, folder: str, limit: int) -> list[Entry]:
        return await asyncio.to_thread(self._entries, folder, limit)

    async def read(self, path: str) -> object:
        return await asyncio.to_thread(self._read, path)

    def _entries(self, folder: str, limit: int) -> list[Entry]:
        with os.scandir(self.root / folder) as found:
            return [self._entry(each) for each in islice(found, limit)]

    def _entry(self, found: os.DirEntry[str]) -> Entry:
        with suppress(OSError):
            if not found.is_dir() and not is_notebook(found.name):
                return Entry(found.name)
            # On Windows, the entry's own status has no inode.
            status = Path(found.path).stat()
            if not is_file_hidden(found.path, status):
                return Entry(
                    found.name,
                    stat.S_ISDIR(status.st_mode),
                    status.st_mtime,
                    str(hash(version(status))),
                    (status.st_dev, status.st_ino) if status.st_ino else None,
                    found.is_symlink(),
                )
        # A hidden entry, or a broken link, only counts towards the limit.
        return Entry("")

    def _read(self, path: str) -> bytes:
        file = Path(os.path.normpath(self.root / path))
        # On Windows, a path can name a drive, or step up with a backslash.
        if not file.is_relative_to(os.path.normpath(self.root)):
            raise FileNotFoundError
        with open_regular(file) as stream:
            size = os.fstat(stream.fileno()).st_size
            if size > MAX_NOTEBOOK:
                raise TooLarge
            return stream.read(size)


class Contents:
    """Asks any contents manager."""

    def __init__(self, manager: ContentsManager) -> None:
        self.manager = manager

    async def entries(self, folder: str, limit: int) -> list[Entry]:
        models = (await self._get(folder, type="directory"))["content"]
        return [self._entry(model) for model in models[:limit]]

    async def read(self, path: str) -> object:
        if ((await self._get(path, content=False)).get("size") or 0) > MAX_NOTEBOOK:
            raise TooLarge
        # As a file, a notebook is neither validated nor signed, which is much quicker.
        # Not every manager gives it so.
        with suppress(Exception):
            model = await self._get(path, type="file", format="text")
            if model["format"] == "text":
                return model["content"]
        return (await self._get(path, type="notebook"))["content"]

    async def _get(self, path: str, content: bool = True, **options: str) -> Any:
        # A manager that is not asynchronous would give no other request a turn.
        await asyncio.sleep(0)
        get: Any = self.manager.get
        return await ensure_async(get(path=path, content=content, **options))

    @staticmethod
    def _entry(model: dict[str, Any]) -> Entry:
        time = model.get("last_modified")
        stamp = f"{time} {model.get('size')}"
        modified = 0.0
        with suppress(ValueError, OverflowError, OSError):
            modified = datetime.fromisoformat(
                str(time).replace("Z", "+00:00")
            ).timestamp()
        return Entry(model["name"], model["type"] == "directory", modified, stamp)


def store_of(manager: ContentsManager) -> Store:
    return Disk(manager) if type(manager) in PLAIN_MANAGERS else Contents(manager)
