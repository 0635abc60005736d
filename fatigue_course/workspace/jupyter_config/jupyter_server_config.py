"""The settings with which `fatigue-course lab` starts JupyterLab."""

import zmq
from jupyter_client import KernelManager

c = get_config()  # type: ignore[name-defined]  # noqa: F821 - Jupyter provides it
c.Application.log_level = c.ServerApp.log_level = c.LabApp.log_level = "ERROR"
c.LabApp.extension_manager = "readonly"  # the default one calls a package index
c.LabApp.news_url = None
c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
# Or each kernel warns that it is not encrypted. An older client would fail to start any.
if hasattr(KernelManager, "transport_encryption") and zmq.has("curve"):
    c.MappingKernelManager.transport_encryption = "auto"
