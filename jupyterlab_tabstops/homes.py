"""The folders in which programs keep a user's settings, on each system."""

import os
import sys
from pathlib import Path

from .files import is_clutter


def from_environment(name: str, default: Path) -> Path:
    return Path(os.environ.get(name) or default)


def xdg_config() -> Path:
    return from_environment("XDG_CONFIG_HOME", Path.home() / ".config")


def xdg_data() -> Path:
    return from_environment("XDG_DATA_HOME", Path.home() / ".local/share")


def desktop_config() -> Path:
    """The folder in which this system's desktop programs keep their settings."""
    folder = xdg_config()
    if sys.platform == "darwin":
        folder = Path.home() / "Library/Application Support"
    elif sys.platform == "win32":
        folder = from_environment("APPDATA", Path.home() / "AppData/Roaming")
    return folder


def children(folder: Path) -> list[Path]:
    """What a folder holds, without clutter. Empty if it cannot be listed."""
    try:
        return sorted(path for path in folder.iterdir() if not is_clutter(path.name))
    except OSError:
        return []


def flatpaks() -> list[Path]:
    """The home of each Flatpak program, which has its own `config` and `data`."""
    return children(Path.home() / ".var/app")
