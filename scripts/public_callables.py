"""The kernel's side of `npm run check:calls`.

`describe FILE` writes what a real kernel says of each public callable.
`bind FILE` tests the calls in that file against `inspect.signature`.
"""

import ast
import importlib
import inspect
import json
import pkgutil
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jupyter_client.manager import start_new_kernel


def modules() -> list[str]:
    learn = importlib.import_module("sklearn")
    return [
        *("pandas", "pandas.plotting", "pandas.api.types", "pandas.api.typing"),
        *("numpy", "numpy.linalg", "numpy.random", "numpy.fft", "numpy.ma"),
        *("matplotlib", "matplotlib.pyplot", "matplotlib.colors", "matplotlib.ticker"),
        *("seaborn", "scipy.stats"),
        *(
            f"sklearn.{name}"
            for name in learn.__all__
            if inspect.ismodule(getattr(learn, name)) and name != "externals"
        ),
    ]


def members(owner: object) -> Iterator[tuple[str, Any]]:
    for name in sorted(getattr(owner, "__all__", None) or dir(owner)):
        try:
            value = None if name.startswith("_") else getattr(owner, name, None)
        except ImportError:
            continue  # scikit-learn's experimental names must be switched on first.
        if callable(value):
            yield name, value


def callables() -> dict[str, Any]:
    """Each function, class and method by its dotted name, and only once."""
    found: dict[int, tuple[str, Any]] = {}
    for module in modules():
        for name, value in members(importlib.import_module(module)):
            found.setdefault(id(value), (f"{module}.{name}", value))
            for inner, method in members(value) if inspect.isclass(value) else ():
                key = id(getattr(method, "__func__", method))
                found.setdefault(key, (f"{module}.{name}.{inner}", method))
    return dict(found.values())


def describe(file: Path) -> None:
    manager, client = start_new_kernel()
    try:
        client.execute_interactive(f"import {', '.join(modules())}", timeout=300)
        texts = {
            name: client.inspect(name, reply=True, timeout=60)["content"]["data"].get(
                "text/plain", ""
            )
            for name in callables()
        }
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    file.write_text(json.dumps(texts), encoding="utf-8")


def fault_in(code: str, signature: inspect.Signature | None, needed: int | None) -> str:
    """What is wrong with a call, which must have `needed` arguments if given."""
    try:
        call = ast.parse(code, mode="eval").body
        if not isinstance(call, ast.Call):
            return "it is no call"
        if signature:
            signature.bind(*call.args, **{each.arg or "": 0 for each in call.keywords})
    except (SyntaxError, TypeError) as error:
        return str(error)
    if any(isinstance(each, ast.Name) and each.id == "self" for each in call.args):
        return "it has self"
    count = len(call.args) + len(call.keywords)
    return "" if needed in (None, count) else f"{needed} arguments are needed"


def bind(file: Path) -> int:
    calls = json.loads(file.read_text(encoding="utf-8"))
    faults = unreadable = longer = 0
    for name in calls:
        value = pkgutil.resolve_name(name)
        try:
            signature = inspect.signature(value)
        except (TypeError, ValueError):
            signature = None
            unreadable += 1
        named = [
            each
            for each in (signature.parameters.values() if signature else ())
            if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        ]
        needed = sum(each.default is each.empty for each in named)
        call, others = calls[name]["call"], calls[name]["others"]
        longer += len(others)
        found = [(call, fault_in(call, signature, needed if signature else None))]
        found += [(code, fault_in(code, signature, None)) for code in others.values()]
        found += [
            (call, f"{each.name} is not listed")
            for each in named
            if each.default is not each.empty
            and each.kind is not each.POSITIONAL_ONLY
            and each.name not in others
        ]
        for code, fault in [each for each in found if each[1]][:1]:
            faults += 1
            print(f"{code}: {fault}")
    print(f"{len(calls)} calls, and {longer} with an optional argument, were tested.")
    print(
        f"Python has no signature for {unreadable} callables, whose calls only parse."
    )
    print(f"{faults} callables have a wrong call.")
    return int(faults > 0)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if sys.argv[1] == "describe":
        describe(Path(sys.argv[2]))
    else:
        sys.exit(bind(Path(sys.argv[2])))
