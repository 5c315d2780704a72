"""Archives, and each limit just below it and far above."""

import errno
import gzip
import io
import json
import tarfile
import tracemalloc
import zipfile

import pytest

from jupyterlab_tabstops import archives, bundle
from jupyterlab_tabstops.faults import TEXTS
from jupyterlab_tabstops.files import MAX_FILE, MAX_MEMBERS, MB, Refusal

MANIFEST = json.dumps({"contributes": {"snippets": [{"path": "./s/a.json"}]}}).encode()


def pack(path, members):
    if path.suffix in (".zip", ".vsix"):
        with zipfile.ZipFile(
            path, "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as zipped:
            for name, data in members.items():
                zipped.writestr(name, data)
        return path
    options = {} if path.suffix == ".tar" else {"compresslevel": 1}
    with tarfile.open(path, "w:gz" if options else "w", **options) as archive:
        for name, data in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return path


def read_archive(path):
    return list(archives.read_archive(path))


def refusal(path):
    """The message, which must come with little memory."""
    tracemalloc.start()
    try:
        with pytest.raises(Refusal) as raised:
            read_archive(path)
        assert tracemalloc.get_traced_memory()[1] < 40 * MB
    finally:
        tracemalloc.stop()
    return str(raised.value)


@pytest.mark.parametrize("name", ["a.vsix", "a.zip", "a.tar", "A.TAR.GZ", "a.tgz"])
@pytest.mark.parametrize("top", ["", "./", "extension/", "top/extension/"])
def test_a_pack_gives_what_its_manifest_names(name, top, tmp_path):
    members = {"s/a.json": b"a", "other.json": b"b", "package.json": MANIFEST}
    path = pack(tmp_path / name, {top + key: data for key, data in members.items()})
    folder = top.removeprefix("./")
    assert {file.name: file.data for file in read_archive(path)} == {
        f"{folder}s/a.json": b"a",
        f"{folder}package.json": MANIFEST,
    }


@pytest.mark.parametrize("name", ["a.zip", "a.tar", "a.tar.gz"])
def test_one_that_is_cut_short_is_refused(name, tmp_path):
    path = pack(tmp_path / name, {f"{n}.json": b"%d" % n * 99 for n in range(20)})
    whole = path.read_bytes()
    for length in 0, 3, len(whole) // 3, len(whole) // 2:
        path.write_bytes(whole[:length])
        assert "damaged" in refusal(path)


@pytest.mark.parametrize("step", ["infolist", "open"])
async def test_an_error_without_words_is_named(step, client, packs, monkeypatch):
    def fail(*_):
        raise EOFError

    pack(packs / "a.zip", {"r.json": b"{}"})
    monkeypatch.setattr(zipfile.ZipFile, step, fail)
    [fault] = (await client.files()).values()
    assert fault.endswith(": EOFError.")


async def test_a_bad_archive_or_member_hides_nothing_else(client, write, packs):
    write(packs / "bad.vsix", "<html>Not found</html>")
    with zipfile.ZipFile(packs / "good.ZIP", "w") as archive:
        archive.writestr("r.json", "{}")
        archive.writestr("c.json", "{}", zipfile.ZIP_BZIP2)
    files = await client.files()
    assert "damaged" in files["pack:bad.vsix"]
    assert "Deflate" in files["pack:good.ZIP/c.json"]
    assert files["pack:good.ZIP/r.json"] == b"{}"


async def test_the_limit_of_a_file(client, write, packs):
    write(packs / "p/below.json", bytes(MAX_FILE))
    with (packs / "p/above.json").open("wb") as sparse:
        sparse.truncate(1000 * MB)
    pack(packs / "a.zip", {"above.json": bytes(MAX_FILE + 1)})
    files = await client.files()
    assert len(files["pack:p/below.json"]) == MAX_FILE
    assert "limit of 20 MB" in files["pack:p/above.json"]
    assert "limit of 20 MB" in files["pack:a.zip/above.json"]


@pytest.mark.parametrize("name", ["a.zip", "a.tar.gz"])
def test_the_limit_of_an_archives_size(name, tmp_path):
    members = {"filler": bytes(200 * MB - 2), "r.json": b"{}"}
    assert read_archive(pack(tmp_path / name, members))[0].data == b"{}"
    assert "limit of 200 MB" in refusal(pack(tmp_path / name, {**members, "x": b"1"}))


@pytest.mark.parametrize(
    ("kind", "limit"),
    [
        (tarfile.REGTYPE, "limit of 200 MB"),
        (tarfile.XHDTYPE, "limit of 64 KB"),
        (tarfile.GNUTYPE_LONGNAME, "limit of 64 KB"),
    ],
)
def test_a_tar_file_that_unpacks_to_gigabytes(kind, limit, tmp_path):
    info = tarfile.TarInfo("r.json")
    info.type, info.size = kind, 4000 * MB
    path = tmp_path / "a.tar.gz"
    path.write_bytes(gzip.compress(info.tobuf()) + gzip.compress(bytes(MB)) * 4000)
    assert limit in refusal(path)


def test_a_zip_member_that_understates_its_size(tmp_path):
    path = tmp_path / "a.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("r.json", bytes(30 * MB))
        archive.getinfo("r.json").file_size = 2
    [file] = read_archive(path)
    assert (file.data, "CRC" in file.fault) == (b"", True)


@pytest.mark.parametrize("name", ["a.zip", "a.tar"])
def test_the_limit_of_members(name, tmp_path):
    members = {f"{n}.json": b"" for n in range(MAX_MEMBERS)}
    assert len(read_archive(pack(tmp_path / name, members))) == MAX_MEMBERS
    with pytest.raises(Refusal, match="limit of 20,000 members"):
        read_archive(pack(tmp_path / name, {**members, "x": b""}))


async def test_the_limits_of_a_folder(client, write, packs):
    write(packs / ("deep/" * 30) / "r.json")
    folder = write(packs / "wide/r.json").parent
    for number in range(MAX_MEMBERS):
        (folder / str(number)).touch()
    files = await client.files()
    assert "limit of 20,000 files" in files.pop("pack:wide")
    assert list(files.values()) == ["The folder is over the limit of 20 levels."]


async def test_too_little_memory(client, write, packs, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOMEM, "Cannot allocate memory")

    write(packs / "p/a.json", bytes(5 * MB))
    with monkeypatch.context() as patch:
        patch.setattr(bundle.mmap, "mmap", refuse)
        assert await client.files() == {"pack:p": TEXTS["memory"]}
    assert len((await client.files())["pack:p/a.json"]) == 5 * MB
