"""Polls share their walks, and cost little however large the folders are."""

import math
from types import SimpleNamespace

import pytest

from jupyterlab_tabstops import pace, polls
from jupyterlab_tabstops.sources import FileSource


@pytest.fixture
def clock(monkeypatch):
    """The time, and the processor's time, which move only when a test says so."""
    clock = SimpleNamespace(now=1000.0, used=0.0)
    fake = SimpleNamespace(monotonic=lambda: clock.now, thread_time=lambda: clock.used)
    monkeypatch.setattr(pace, "time", fake)
    return clock


@pytest.mark.parametrize("costs", [[0.2], [1.6], [0.5] * 8, [2, *[0.0002] * 20]])
def test_five_tabs_take_no_more_than_the_share(costs, clock):
    looks, walks = pace.Pace(), [0] * len(costs)

    def walk(index):
        clock.used += costs[index]
        walks[index] += 1

    hours, step = 2, 4 / 5
    for _ in range(int(hours * 3600 / step)):
        clock.now += step
        for index in range(len(costs)):
            looks.get(index, lambda index=index: walk(index), 0)
    share = (clock.used - sum(costs)) / (hours * 3600)
    assert pace.SHARE / 2 < share <= pace.SHARE
    if len(set(costs)) > 1:
        assert hours * 3600 / walks[-1] < 6, "a small folder is still seen often"


def test_a_look_that_fails_is_made_again(clock):
    looks = pace.Pace()
    with pytest.raises(ZeroDivisionError):
        looks.get("a", lambda: 1 / 0, 0)
    assert looks.get("a", lambda: 1, math.inf) == 1


async def test_a_save_and_a_reload_do_not_wait(
    client, write, jp_root_dir, clock, monkeypatch
):
    stamp = FileSource.stamp

    def costly(source):
        clock.used += 10 * polls.CHEAP
        return stamp(source)

    monkeypatch.setattr(FileSource, "stamp", costly)

    async def stamp_after(seconds, **query):
        clock.now += seconds
        [source] = (await client.listing(path=["team"], **query))["sources"]
        return source["stamp"]

    write(jp_root_dir / "team/a.json")
    seen = await stamp_after(0)
    write(jp_root_dir / "team/b.json")
    assert await stamp_after(4, poll=["1"], folder=["other tab"]) == seen
    assert await stamp_after(1, poll=["1"], changed=["report.ipynb"]) == seen
    for name, seconds, query in [
        ("c", 1, {"poll": ["1"], "changed": ["team/c.json"]}),
        ("d", 1, {}),
        ("e", 60, {"poll": ["1"]}),
    ]:
        write(jp_root_dir / f"team/{name}.json")
        assert seen != (seen := await stamp_after(seconds, **query)), name
