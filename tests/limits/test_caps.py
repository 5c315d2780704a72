"""Each limit on files, at it and just past it, in a server that a cap would kill."""

import io
import json
import os
import re
import secrets
import shutil
import subprocess
import sys
import tarfile
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from jupyterlab_tabstops.faults import TEXTS
from jupyterlab_tabstops.files import MB

if sys.platform != "linux":
    pytest.skip("The caps are set with Linux's prlimit.", allow_module_level=True)

import resource

# docs/development/testing.md states these two.
MEMORY = 512 * MB
CPU_SECONDS = 30
# The main thread and five workers, which asyncio allows on any machine.
THREADS = 6


class CappedServer:
    def __init__(self, home):
        self.root = home / "work"
        self.root.mkdir()
        self.token = secrets.token_hex()
        folders = ("HOME", "JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR")
        self.process = subprocess.Popen(
            [
                *(sys.executable, "-m", "jupyter_server", "--allow-root"),
                *("--ip=127.0.0.1", "--port=0", f"--ServerApp.root_dir={self.root}"),
                "--ServerApp.jpserver_extensions=jupyterlab_tabstops=True",
                f"--IdentityProvider.token={self.token}",
            ],
            env={
                **os.environ,
                **dict.fromkeys(folders, str(home)),
                "JUPYTER_RUNTIME_DIR": str(home),
            },
        )
        resource.prlimit(self.process.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))
        resource.prlimit(self.process.pid, resource.RLIMIT_CORE, (0, 0))
        self.info = home / f"jpserver-{self.process.pid}.json"

    def wait(self):
        while self.process.poll() is None:
            try:
                return json.loads(self.info.read_text())["url"]
            except (OSError, ValueError):
                time.sleep(0.05)
        pytest.fail("The server has been killed.")

    def cap_time(self):
        """Lets the process use this much more processor time, and no more."""
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().split(")")[-1]
        used = sum(map(int, fields.split()[11:13])) // os.sysconf("SC_CLK_TCK")
        limits = used + CPU_SECONDS, resource.RLIM_INFINITY
        resource.prlimit(self.process.pid, resource.RLIMIT_CPU, limits)

    def status(self, key):
        text = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.search(rf"{key}:\s*(\d+)", text)[1])

    def memory(self):
        return self.status("VmData") * 1024

    @contextmanager
    def little_memory(self, free):
        limit = self.memory() + free
        resource.prlimit(self.process.pid, resource.RLIMIT_DATA, (limit, MEMORY))
        try:
            yield
        finally:
            resource.prlimit(self.process.pid, resource.RLIMIT_DATA, (MEMORY, MEMORY))

    def start_threads(self):
        """A server in use has several threads, and each keeps memory of its own."""
        folder = self.root / "busy"
        folder.mkdir()
        for number in range(1000):
            (folder / f"{number}.json").touch()
        self.cap_time()
        with ThreadPoolExecutor(THREADS) as pages:
            while self.status("Threads") < THREADS:
                list(pages.map(self.sources, [folder.name] * THREADS))

    def get(self, route, **query):
        url = f"{self.wait()}tabstops/{route}?{urlencode(query)}"
        request = Request(url, headers={"Authorization": f"token {self.token}"})
        return build_opener(ProxyHandler({})).open(request)

    def sources(self, path):
        with self.get("sources", path=path) as response:
            return json.load(response)["sources"]

    def read(self, path):
        """The faults of a source and of its files, and how many files were sent."""
        self.cap_time()
        # The server caches only notebooks that are not brand new.
        for notebook in path.glob("*.ipynb"):
            os.utime(notebook, (1, 1))
        name = path.relative_to(self.root).as_posix()
        [source] = (each for each in self.sources(name) if each["inRoot"])
        with self.get("files", source=source["id"], path=name) as response:
            header = json.loads(response.readline())
            size = sum(map(len, iter(lambda: response.read(MB), b"")))
        files = header["files"]
        assert size == sum(file["size"] for file in files)
        faults = {each["fault"] for each in (header, *files)} - {None}
        return faults, sum(not file["fault"] for file in files)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    server = CappedServer(tmp_path_factory.mktemp("capped"))
    try:
        server.wait()
        server.start_threads()
        yield server
    finally:
        server.process.kill()
        server.process.wait()


@pytest.fixture
def folder(server):
    folder = server.root / "case"
    folder.mkdir()
    yield folder
    shutil.rmtree(folder)


def refused(code, others=0):
    return {TEXTS[code]}, others


def sent(count):
    return set(), count


def filled(size, start=b"", piece=b" ", end=b""):
    """Exactly so many bytes: a piece, repeated between a start and an end."""
    count, rest = divmod(size - len(start) - len(end), len(piece))
    return b"".join([start, piece * count, b" " * rest, end])


def outputs(size, piece):
    return filled(size, b'{"cells": [{"outputs": [', piece, b"0]}]}")


def grow(path):
    with path.open("ab") as stream:
        stream.write(b" ")


def test_a_file_of_20_mb(server, folder, write):
    path = write(folder / "a.json", filled(20 * MB, b"{}"))
    assert server.read(folder) == sent(1)
    grow(path)
    assert server.read(folder) == refused("file-size")


@pytest.mark.parametrize("size", [4 * MB, 20 * MB])
def test_a_manifest(size, server, folder, write):
    write(folder / "package.json", filled(size, b"[", b"[[]],", b"0]"))
    assert server.read(folder) == sent(1)


@pytest.mark.parametrize(
    "piece",
    [b'"' + b"A" * 60_000 + b'",', b'"a row\\n",\n', b"[1,2],", b"\n"],
    ids=["pictures", "text", "points", "blank lines"],
)
def test_a_notebook_of_200_mb(piece, server, folder, write):
    path = write(folder / "a.ipynb", outputs(200 * MB, piece))
    assert server.read(folder) == sent(1)
    grow(path)
    assert server.read(folder) == refused("notebook-size")


@pytest.mark.parametrize(
    "piece", [b'{"source": ["x = 1"]},', b"[", b"{},"], ids=["cells", "deep", "empty"]
)
def test_a_notebook_of_20_mb_without_outputs(piece, server, folder, write):
    path = write(folder / "a.ipynb", filled(20 * MB, b'{"cells": [', piece, b"{}]}"))
    assert server.read(folder) == sent(1)
    grow(path)
    assert server.read(folder) == refused("notebook-code-size")


def test_a_folder_of_200_mb(server, folder, write):
    for number in range(10):
        os.truncate(write(folder / f"{number}.json"), 20 * MB)
    assert server.read(folder) == sent(10)
    write(folder / "more.json", " ")
    assert server.read(folder) == refused("folder-size")


def test_a_folder_of_notebooks_with_blank_lines(server, folder, write):
    first = write(folder / "0.ipynb", outputs(20 * MB, b"\n"))
    for number in range(1, 11):
        os.link(first, folder / f"{number}.ipynb")
    assert server.read(folder) == refused("folder-size")


def test_a_folder_of_200_mb_with_the_cache_full(server, folder, write):
    for number in range(100):
        code = secrets.token_hex(MB // 2 - 100)
        write(folder / f"{number}.ipynb", {"cells": [{"source": code}]})
    assert server.read(folder) == sent(100)
    for number in range(10):
        os.truncate(write(folder / "more" / f"{number}.json"), 20 * MB)
    assert server.read(folder / "more") == sent(10)


@pytest.mark.parametrize("count", [10, 400, 20_000])
def test_memory_is_given_back(count, server, folder, write):
    for number in range(count):
        os.truncate(write(folder / f"{number}.json"), 200 * MB // count)
    before = server.memory()
    assert server.read(folder) == sent(count)
    assert server.memory() - before < 100 * MB


def test_a_folder_of_20_000_files(server, folder, write):
    for number in range(20_000):
        (folder / f"{number}.json").touch()
    assert server.read(folder) == sent(20_000)
    write(folder / "more.json")
    assert server.read(folder) == refused("folder-files")


def test_a_folder_of_20_levels(server, folder, write):
    write(folder / ("a/" * 20) / "a.json")
    assert server.read(folder) == sent(1)
    write(folder / ("a/" * 21) / "a.json")
    assert server.read(folder) == refused("folder-depth", others=1)


def pack(path, contents):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zip:
            for number, data in enumerate(contents):
                zip.writestr(f"{number}.json", data)
    else:
        with tarfile.open(path, "w:gz", compresslevel=1) as tar:
            for number, data in enumerate(contents):
                info = tarfile.TarInfo(f"{number}.json")
                info.size = len(data)
                tar.addfile(info, io.BytesIO(data))
    return path


@pytest.mark.parametrize("name", ["a.zip", "a.tgz"])
@pytest.mark.parametrize(
    ("count", "size", "code"),
    [(10, 20 * MB, "archive-size"), (20_000, 2, "archive-members")],
)
def test_an_archive(name, count, size, code, server, folder):
    contents = [filled(size, b"{}")] * count
    assert server.read(pack(folder / name, contents)) == sent(count)
    assert server.read(pack(folder / name, [*contents, b" "])) == refused(code)


@pytest.mark.parametrize("name", ["a folder", "a.zip", "a.tgz"])
def test_too_little_memory(name, server, folder, write):
    path, contents = folder / name, [filled(20 * MB, b"{}")] * 10
    if path.suffix:
        pack(path, contents)
    else:
        for number, data in enumerate(contents):
            write(path / f"{number}.json", data)
    with server.little_memory(32 * MB):
        assert server.read(path) == refused("memory")
    assert server.read(path) == sent(10)
