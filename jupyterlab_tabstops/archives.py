"""Reads the snippet files of an archive in place."""

import gzip
import io
import posixpath
import stat
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from pathlib import Path
from typing import IO, cast

from .faults import Fault
from .files import (
    CHUNK,
    MAX_MEMBERS,
    MAX_TOTAL,
    SNIPPET_SUFFIXES,
    File,
    Refusal,
    cause,
    detail,
    holds_snippets,
    is_clutter,
    is_doubtful,
    is_yasnippet,
    open_regular,
)
from .manifest import MANIFEST, MANIFEST_DEPTH, named_files
from .notebooks import is_notebook, read_content, size_fault

ARCHIVE_SUFFIXES = (".vsix", ".zip", ".tar", ".tar.gz", ".tgz")

TOO_LARGE = Fault("archive-size")
TOO_MANY = Fault("archive-members")
LONG_HEADER = Fault("archive-header")

# Room for the headers of a tar file, beside its members' content.
TAR_OVERHEAD = MAX_MEMBERS * 2048
ZIP_DIRECTORY = MAX_MEMBERS * 512


@dataclass(frozen=True)
class Member:
    name: str
    size: int
    # None for a folder, a link or a device.
    open: Callable[[], IO[bytes]] | None


class Guarded(io.RawIOBase):
    """Refuses long reads: zipfile and tarfile read a header of any size at once."""

    def __init__(self, stream: IO[bytes], longest: int, fault: str) -> None:
        self.stream = stream
        self.longest = longest
        self.fault = fault

    def read(self, size: int = -1, /) -> bytes:
        if size > self.longest:
            raise Refusal(self.fault)
        return self.stream.read(size)

    def seek(self, offset: int, whence: int = 0, /) -> int:
        if offset > MAX_TOTAL + TAR_OVERHEAD:
            raise Refusal(TOO_LARGE)
        return self.stream.seek(offset, whence)

    def seekable(self) -> bool:
        return True

    def tell(self) -> int:
        return self.stream.tell()


def _zip_members(stream: IO[bytes]) -> Iterator[Member]:
    archive = zipfile.ZipFile(Guarded(stream, ZIP_DIRECTORY, TOO_MANY))

    def open_member(info: zipfile.ZipInfo) -> IO[bytes]:
        if info.flag_bits & 1:
            raise Refusal(Fault("member-password"))
        # zipfile unpacks the other methods with no bound on memory.
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise Refusal(Fault("member-method"))
        return archive.open(info)

    for info in archive.infolist():
        is_file = not info.is_dir() and not stat.S_ISLNK(info.external_attr >> 16)
        opener = partial(open_member, info) if is_file else None
        yield Member(info.filename, info.file_size, opener)


def _tar_members(stream: IO[bytes]) -> Iterator[Member]:
    guarded = cast("IO[bytes]", Guarded(stream, CHUNK, LONG_HEADER))
    archive = tarfile.TarFile(fileobj=guarded, errors="replace")

    def open_member(info: tarfile.TarInfo) -> IO[bytes]:
        return cast("IO[bytes]", archive.extractfile(info))

    for info in archive:
        is_file = info.isreg() and not info.issparse()
        opener = partial(open_member, info) if is_file else None
        yield Member(info.name, info.size, opener)
    # tarfile takes a cut or damaged header for the end of the archive.
    stream.seek(archive.offset)
    if stream.read(tarfile.BLOCKSIZE) != bytes(tarfile.BLOCKSIZE):
        raise tarfile.ReadError("unexpected end of data")


def _members(stream: IO[bytes]) -> list[Member]:
    """Lists the members. The content tells the format, since browsers rename files."""
    start = stream.read(4)
    stream.seek(0)
    if start.startswith(b"\x1f\x8b"):
        found = _tar_members(cast("IO[bytes]", gzip.GzipFile(fileobj=stream)))
    elif start in (b"PK\x03\x04", b"PK\x05\x06"):
        found = _zip_members(stream)
    else:
        found = _tar_members(stream)
    members: list[Member] = []
    total = 0
    for member in found:
        members.append(member)
        total += max(member.size, 0)
        if total > MAX_TOTAL:
            raise Refusal(TOO_LARGE)
        if len(members) > MAX_MEMBERS:
            raise Refusal(TOO_MANY)
    return members


def _read(name: str, member: Member) -> File:
    if not member.open:
        return File(name, fault=Fault("member-link"))
    if fault := size_fault(name, member.size):
        return File(name, fault=fault)
    try:
        with member.open() as stream:
            return File(name, read_content(name, stream))
    except MemoryError:
        raise
    # Each decompressor has errors of its own.
    except Exception as error:
        return File(name, fault=cause(error))


def _snippet_files(members: list[Member]) -> Iterator[File]:
    candidates: dict[str, Member] = {}
    for member in members:
        name = posixpath.normpath(member.name.replace("\\", "/"))
        is_inside = not name.startswith(("/", "../"))
        is_named = member.name.lower().endswith(SNIPPET_SUFFIXES)
        if is_inside and (is_named or is_yasnippet(member.name)):
            # Of two members with one name the later counts, in its own place.
            candidates.pop(name, None)
            candidates[name] = member
    visible = {name for name in candidates if not any(map(is_clutter, name.split("/")))}
    manifests = {
        name: _read(name, member)
        for name, member in candidates.items()
        if name in visible and name.split("/", MANIFEST_DEPTH)[-1] == MANIFEST
    }
    packs: set[str] = set()

    def is_in_pack(name: str) -> bool:
        folders = name.split("/", MANIFEST_DEPTH)[:-1]
        return "" in packs or any(
            folder in packs for folder in accumulate(f"{each}/" for each in folders)
        )

    wanted: set[str] = set()
    for name in sorted(manifests, key=len):
        named = None if is_in_pack(name) else named_files(manifests[name].data)
        if named is not None:
            folder = name.removesuffix(MANIFEST)
            packs.add(folder)
            wanted |= {name, *(folder + each for each in named)}
    wanted |= {name for name in visible if is_notebook(name) or not is_in_pack(name)}
    # Members are read in order, since seeking back unpacks a gzip stream again.
    files = (
        manifests.get(name) or _read(name, member)
        for name, member in candidates.items()
        if name in wanted
    )
    return filter(
        lambda f: not is_doubtful(f.name) or holds_snippets(f.name, f.data), files
    )


def read_archive(path: Path) -> Iterator[File]:
    """Raises a `Refusal` if the archive as a whole cannot be read."""
    with open_regular(path) as stream:
        try:
            yield from _snippet_files(_members(stream))
        except (Refusal, MemoryError):
            raise
        # A damaged archive can raise nearly anything.
        except Exception as error:
            raise Refusal(Fault("archive-damaged", detail(error))) from error
