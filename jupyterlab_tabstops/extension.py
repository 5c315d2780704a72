"""The server extension: its options, and its routes."""

import asyncio
import os
from pathlib import Path

from jupyter_core.paths import jupyter_config_dir
from jupyter_core.utils import ensure_async
from jupyter_server.serverapp import ServerApp
from jupyter_server.utils import url_path_join
from tornado.web import HTTPError
from traitlets import Bool, List, Unicode
from traitlets.config import Config, Configurable
from traitlets.config.loader import LazyConfigValue

from .handlers import (
    FilesHandler,
    LockHandler,
    NearbyHandler,
    SettingsHandler,
    SourcesHandler,
)
from .recall.handler import RecallHandler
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
    recall = Bool(
        True, help="Let users search the code of the notebooks under the Jupyter root."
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


def template_dirs(config: Config) -> list[str]:
    """The folders that the configuration gives to jupyterlab_templates."""
    folders = dict(config["JupyterLabTemplates"]).get("template_dirs", [])
    if isinstance(folders, LazyConfigValue):
        folders = folders.get_value([])
    return [str(each) for each in folders] if isinstance(folders, list | tuple) else []


def _load_jupyter_server_extension(server: ServerApp) -> None:
    options = Tabstops(parent=server)

    def places() -> Places:
        contents, loop = server.contents_manager, asyncio.get_running_loop()
        # jupyter-fs leaves the paths that name no drive to another manager.
        files = getattr(contents, "root_manager", contents)
        # Jupyter's own file managers have this, and so do those made from them.
        on_disk = hasattr(files, "_get_os_path")

        async def serves(path: str) -> bool:
            try:
                model = contents.get(path, content=False)  # type: ignore[no-untyped-call]
                return bool(await ensure_async(model))
            except (HTTPError, OSError):
                return False

        return Places(
            Path(files.root_dir) if on_disk else None,
            _user_settings(server),
            options.paths,
            template_dirs(server.config),
            # This is called in a thread, and the manager belongs to the loop.
            lambda path: asyncio.run_coroutine_threadsafe(serves(path), loop).result(),
            is_whole=on_disk and files is contents,
        )

    routes: list[tuple[str, type, dict[str, object]]] = [
        (url_path_join(server.base_url, route), handler, {"places": places})
        for route, handler in ROUTES.items()
    ]
    recall = url_path_join(server.base_url, "tabstops/recall")
    routes.append((recall, RecallHandler, {"is_on": options.recall}))
    server.web_app.add_handlers(".*$", routes)  # type: ignore[no-untyped-call]
    # The page learns of us here, since asking a route that is absent logs an error.
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["tabstopsServer"] = True
    page["tabstopsRecall"] = options.recall
    # For the variables that hold paths. JupyterLab tells its page this; Notebook not.
    page["tabstopsRoot"] = Path(server.root_dir).as_posix()
