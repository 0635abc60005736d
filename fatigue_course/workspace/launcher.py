"""Starting JupyterLab, with its own defaults for the token and the address."""

import os
import signal
import subprocess
import sys
from pathlib import Path

from fatigue_helpers.course import jupyter

KERNEL_STARTUP = Path(jupyter.__file__).with_name("kernel_startup.py")
ADDITIONS = Path(__file__).parent  # holds the folders of Jupyter's settings


def open_jupyterlab(folder: Path, page: str, options: list[str]) -> int:
    """Serve `folder`, open `page` in the browser, and return when the user stops the server."""
    command = [sys.executable, "-m", "jupyterlab", f"--LabApp.default_url={page}"]
    command += [f"--ServerApp.root_dir={folder}", *options]
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in command:
        print("You are root, so the notebooks will run as root too.")
        command.append("--allow-root")
    print("Opening JupyterLab. Keep this window open; press Ctrl+C twice to stop.", flush=True)
    # This environment's kernel has the package; one that an older Python left behind does not.
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    os.environ.setdefault("PYTHONSTARTUP", str(KERNEL_STARTUP))
    # A quiet log, no news and no call to an outside host. Options on the command line still win.
    folders = [os.environ.get("JUPYTER_CONFIG_PATH"), str(ADDITIONS / "jupyter_config")]
    if page.startswith("/lab"):  # outside a homework folder, the Formgrader logs a false alarm
        folders.append(str(ADDITIONS / "no_formgrader"))
    os.environ["JUPYTER_CONFIG_PATH"] = os.pathsep.join(filter(None, folders))
    if os.name == "posix":
        os.execv(sys.executable, command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl+C is for Jupyter to answer
    return subprocess.call(command)
