"""Nothing that a request, a manifest, a member or a link says serves another file."""

import io
import json
import tarfile
import zipfile

import pytest

SECRET = b"not for the browser"


@pytest.fixture
def secret(write, tmp_path):
    return write(tmp_path / "outside/secret.json", SECRET)


async def test_a_request_stays_in_the_root(client, write, secret, jp_root_dir):
    write(secret.parent / ".vscode/a.code-snippets", SECRET)
    write(jp_root_dir / ".docker/config.json", SECRET)
    write(jp_root_dir / ".docker/.vscode/a.code-snippets", SECRET)
    write(jp_root_dir / ".vscode/settings.json", SECRET)
    paths = [
        str(secret),
        str(secret.parent),
        "../outside",
        "..\\outside",
        "a/../../outside",
        ".docker",
        ".docker/config.json",
        ".vscode/settings.json",
        "a\0b",
        "x" * 5000,
    ]
    # Tornado turns a control character in an argument into a space.
    unserved = [path.replace("\0", " ") for path in paths]
    assert (await client.listing(path=paths))["unserved"] == unserved
    files = await client.files(path=[*paths, "", ".vscode"], folder=paths)
    assert SECRET not in files.values()


async def test_a_request_gets_only_snippet_files(client, write, jp_root_dir):
    write(jp_root_dir / "team/key.pem", SECRET)
    write(jp_root_dir / "team/r.json")
    files = await client.files(path=["team", "team/key.pem"])
    assert files == {
        "user:team/r.json": b"{}",
        "user:key.pem": "It is no snippet file, folder or archive, by its name.",
    }


async def test_a_source_is_not_named_by_its_path(client, secret):
    response = await client.get("files", source=[str(secret)])
    assert json.loads(response.body) == {"files": [], "fault": None}


async def test_links_in_a_project(client, write, secret, jp_root_dir):
    folder = write(jp_root_dir / "a/.vscode/own.code-snippets").parent
    targets = {
        "outside": write(secret.with_suffix(".code-snippets"), SECRET),
        "other-kind": write(jp_root_dir / "keys.json", SECRET),
        "hidden": write(jp_root_dir / ".ssh/a.code-snippets", SECRET),
        "shared": write(jp_root_dir / "shared.code-snippets", "shared"),
    }
    for name, target in targets.items():
        (folder / f"{name}.code-snippets").symlink_to(target)
    (jp_root_dir / "a/b").mkdir()
    (jp_root_dir / "a/b/.vscode").symlink_to(secret.parent)
    (jp_root_dir / "snippets").symlink_to(secret.parent)
    files = await client.files(folder=["a/b"])
    assert {data for data in files.values() if isinstance(data, bytes)} == {
        b"{}",
        b"shared",
    }
    assert "link" in files["project:.vscode/outside.code-snippets"]


@pytest.mark.parametrize("place", ["packs", "user", "paths"])
async def test_manifests_and_links_in_a_pack(
    place, client, write, secret, packs, jp_config_dir, jp_root_dir
):
    parent = {"packs": packs, "user": jp_config_dir / "snippets", "paths": jp_root_dir}
    pack = parent[place] / "p"
    write(pack / "key.pem", SECRET)
    write(pack / "unnamed.json", SECRET)
    write(pack / ".git/config.json", SECRET)
    write(pack / "a.json", "named")
    (pack / "link.json").symlink_to(secret)
    (pack / "folder").symlink_to(secret.parent)
    up = "../" * 20 + str(secret)
    paths = [up, str(secret), "key.pem", "link.json", "folder/secret.json"]
    snippets = [{"path": path} for path in [*paths, ".git/config.json", "a.json", 7]]
    write(pack / "package.json", {"contributes": {"snippets": snippets}})
    served = (await client.files(path=["p"])).values()
    assert b"named" in served
    assert SECRET not in served


async def test_members_of_an_archive(client, secret, packs):
    with tarfile.open(packs / "a.tar", "w") as archive:
        for name, kind in (
            ("soft.json", tarfile.SYMTYPE),
            ("hard.json", tarfile.LNKTYPE),
        ):
            info = tarfile.TarInfo(name)
            info.type, info.linkname = kind, str(secret)
            archive.addfile(info)
        for name in "../up.json", "/absolute.json", "key.pem":
            info = tarfile.TarInfo(name)
            info.size = len(SECRET)
            archive.addfile(info, io.BytesIO(SECRET))
    with zipfile.ZipFile(packs / "a.zip", "w") as archive:
        archive.writestr("..\\up.json", SECRET)
        archive.writestr("__MACOSX/r.json", SECRET)
    files = await client.files()
    assert set(files) == {"pack:a.tar/soft.json", "pack:a.tar/hard.json"}
    assert all("link" in fault for fault in files.values())
    assert sorted(path.name for path in packs.iterdir()) == ["a.tar", "a.zip"]
