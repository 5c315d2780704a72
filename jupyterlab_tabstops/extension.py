"""The server extension: its option, and its routes."""

import os
from pathlib import Path

from jupyter_core.paths import jupyter_config_dir
from jupyter_server.serverapp import ServerApp
from jupyter_server.utils import url_path_join
from traitlets import List, Unicode
from traitlets.config import Configurable

from .handlers import (
    FilesHandler,
    LockHandler,
    NearbyHandler,
    SettingsHandler,
    SourcesHandler,
)
from .sources import Places

ROUTES = {
    "tabstops/sources": SourcesHandler,
    "tabstops/files": FilesHandler,
    "tabstops/nearby": NearbyHandler,
    "tabstops/settings": SettingsHandler,
    "tabstops/turn": LockHandler,
}


class Tabstops(Configurable):
    paths = List(
        Unicode(),
        help="More snippet files, folders and archives, anywhere on this machine.",
    ).tag(config=True)


def _user_settings(server: ServerApp) -> Path:
    """Asks JupyterLab or Notebook, either of which may load after us."""
    folders = {
        app is server.starter_app: app.user_settings_dir
        for apps in server.extension_manager.extension_apps.values()
        for app in apps
        if getattr(app, "user_settings_dir", None)
    }
    return Path(
        folders.get(True)
        or folders.get(False)
        or os.environ.get("JUPYTERLAB_SETTINGS_DIR")
        or Path(jupyter_config_dir(), "lab/user-settings")
    )


def _load_jupyter_server_extension(server: ServerApp) -> None:
    options = Tabstops(parent=server)

    def places() -> Places:
        contents = server.contents_manager
        # Jupyter's own file managers have this, and so do those made from them.
        on_disk = hasattr(contents, "_get_os_path")
        root = Path(contents.root_dir) if on_disk else None
        return Places(root, _user_settings(server), options.paths)

    routes = [
        (url_path_join(server.base_url, route), handler, {"places": places})
        for route, handler in ROUTES.items()
    ]
    server.web_app.add_handlers(".*$", routes)  # type: ignore[no-untyped-call]
    # The page learns of us here, since asking a route that is absent logs an error.
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["tabstopsServer"] = True
    # For the variables that hold paths. JupyterLab tells its page this; Notebook not.
    page["tabstopsRoot"] = Path(server.root_dir).as_posix()
