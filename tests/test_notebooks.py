import io
import json
import os
import random
import threading
import zipfile
import zlib

import pytest

from jupyterlab_tabstops import cache, folders, notebooks
from jupyterlab_tabstops.files import MB, Refusal


def notebook(output="picture", source="x = 1"):
    cell = {
        "cell_type": "code",
        "metadata": {"outputs": ["kept"]},
        "outputs": [{"data": {"text/plain": output}}],
        "source": source,
    }
    return {"cells": [cell], "metadata": {"widgets": {"state": {}}}, "nbformat": 4}


def emptied(book):
    cells = [{**cell, "outputs": []} for cell in book["cells"]]
    return {**book, "cells": cells, "metadata": {"widgets": {}}}


def read(text, encoding="utf-8"):
    return notebooks.read_notebook(io.BytesIO(text.encode(encoding)))


@pytest.fixture
def snippets(jp_config_dir):
    return jp_config_dir / "snippets"


@pytest.fixture
def reads(monkeypatch):
    """The thread of each reading of a notebook."""
    threads = []
    real = notebooks.read_notebook

    def read_notebook(stream):
        threads.append(threading.current_thread())
        return real(stream)

    monkeypatch.setattr(notebooks, "read_notebook", read_notebook)
    return threads


def test_any_notebook_loses_its_outputs_and_nothing_else(monkeypatch):
    chance = random.Random(14)
    marks = [*'\\\\""[]{}<:, \né', '"outputs": [', "\n<<<<<<< "]

    def text():
        return "".join(chance.choices(marks, k=chance.randrange(12)))

    for _ in range(1500):
        monkeypatch.setattr(notebooks, "CHUNK", chance.choice([1, 2, 3, 7, 64, MB]))
        book = notebook([text(), [[text()], {text(): 1}]], [text(), text()])
        book["cells"] *= 2
        written = json.dumps(
            book, indent=chance.choice([None, 1, "\t"]), ensure_ascii=False
        )
        sent = read(written)
        assert json.loads(sent) == emptied(book)
        assert sent.count(b"\n") == written.count("\n")
        with pytest.raises(json.JSONDecodeError):
            json.loads(read(written[: chance.randrange(len(written))]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_byte_order_mark_hides_no_outputs(encoding):
    book = notebook(source="é")
    written = json.dumps(book, ensure_ascii=False)
    assert json.loads(read(written, encoding)) == emptied(book)


def test_a_merge_conflict_in_the_outputs_is_sent_on_its_line():
    lines = json.dumps(notebook(), indent=1).split("\n")
    at = lines.index('      "text/plain": "picture"')
    lines[at : at + 1] = ["<<<<<<< HEAD", lines[at], "=======", ">>>>>>> theirs"]
    assert read("\n".join(lines)).split(b"\n")[at:] == [b"<<<<<<<"]


def test_of_nbformat_3_only_the_version_is_left():
    old = {"worksheets": [notebook()], "nbformat": 3}
    assert json.loads(read(json.dumps(old))) == {"worksheets": [], "nbformat": 3}


def test_a_declared_size_is_not_trusted(monkeypatch):
    monkeypatch.setattr(notebooks, "MAX_NOTEBOOK", 100)
    with pytest.raises(Refusal, match="200 MB"):
        read(json.dumps(notebook()))


async def test_the_limits_are_on_the_file_and_on_what_is_sent(
    client, write, snippets, monkeypatch, reads
):
    monkeypatch.setattr(folders, "MAX_TOTAL", MB)
    write(snippets / "pictures.ipynb", notebook("x" * 21 * MB))
    write(snippets / "code.ipynb", notebook(source="x" * 21 * MB))
    os.truncate(write(snippets / "huge.ipynb"), 200 * MB + 1)
    served = await client.files()
    assert json.loads(served["user:snippets/pictures.ipynb"]) == emptied(notebook())
    assert "20 MB without outputs" in served["user:snippets/code.ipynb"]
    assert "200 MB" in served["user:snippets/huge.ipynb"]
    assert len(reads) == 2
    assert threading.main_thread() not in reads

    write(snippets / "more.ipynb", notebook(source="x" * MB))
    assert "200 MB" in (await client.files())["user:snippets"]


async def test_only_a_changed_notebook_is_read(client, write, snippets, reads):
    for name in "abc":
        os.utime(write(snippets / f"{name}.ipynb", notebook()), (1, 1))
    first = await client.listing()
    assert not reads
    await client.files()
    assert await client.listing() == first
    assert len(reads) == 3
    write(snippets / "b.ipynb", notebook(source="y = 2"))
    assert b"y = 2" in (await client.files())["user:snippets/b.ipynb"]
    assert len(reads) == 4


def test_the_cache_stays_in_its_room(write, tmp_path, monkeypatch):
    data = b"x = 1\n" * 1000
    size = len(zlib.compress(data, 1))
    monkeypatch.setattr(cache, "ROOM", 3 * size - 1)
    kept = cache.Cache()
    for name in "abac":
        path = write(tmp_path / name)
        os.utime(path, (1, 1))
        assert kept.get(path, path.stat(), lambda: data) == data
    assert ([path.name for path in kept.entries], kept.size) == (["a", "c"], 2 * size)
    assert kept.get(path, path.stat(), bytes) == data


async def test_packs_and_template_folders_give_notebooks(
    client, write, packs, jp_data_dir
):
    files = {
        "package.json": {"contributes": {"snippets": [{"path": "a.json"}]}},
        "a.json": {},
        "other.json": {},
        "library.ipynb": notebook(),
        "templates/t.ipynb": notebook(),
        ".ipynb_checkpoints/library-checkpoint.ipynb": notebook(),
    }
    with zipfile.ZipFile(packs / "p.zip", "w") as archive:
        for name, content in files.items():
            archive.write(write(packs / "p" / name, content), name)
    write(jp_data_dir / "notebook_templates/lab/report.ipynb", notebook())
    served = await client.files()
    wanted = ["package.json", "a.json", "library.ipynb", "templates/t.ipynb"]
    assert set(served) == {
        "user:notebook_templates/lab/report.ipynb",
        *(f"pack:{pack}/{name}" for pack in ("p", "p.zip") for name in wanted),
    }
    assert not any(b"picture" in data for data in served.values())


async def test_a_project_gives_only_its_snippets_notebooks(
    client, write, jp_root_dir, tmp_path
):
    for name in (
        "top.snippets.ipynb",
        "a/Team.Snippets.ipynb",
        "a/analysis.ipynb",
        "a/.hidden.snippets.ipynb",
        "a/b/below/deep.snippets.ipynb",
        "beside/other.snippets.ipynb",
    ):
        write(jp_root_dir / name, notebook())
    outside = write(tmp_path / "outside/private.ipynb", notebook())
    (jp_root_dir / "a/b/link.snippets.ipynb").symlink_to(outside)
    sources = (await client.listing(folder=["a/b"]))["sources"]
    assert [(s["path"], s["project"], s["inRoot"]) for s in sources] == [
        ("top.snippets.ipynb", "", True),
        ("a/Team.Snippets.ipynb", "a", True),
        ("a/b/link.snippets.ipynb", "a/b", True),
    ]
    served = await client.files(folder=["a/b"])
    assert json.loads(served["project:top.snippets.ipynb"]) == emptied(notebook())
    assert served["project:link.snippets.ipynb"] == served["project:top.snippets.ipynb"]
