"""A Jupyter server extension: a slider that is saved and reopened shows as its still picture.

A widget lives only as long as its kernel. Left in the file, it would open as "model not found",
in front of the picture that is stored with it. Other outputs and other widgets are left alone.
"""

import inspect
from typing import Any

from nbformat.v4 import new_output

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
NOTE = "*This is a still picture. To make its slider live, choose **Run → Run All Cells**.*"


def make_still(model: dict[str, Any], with_note: bool) -> dict[str, Any]:
    """Drop the sliders' widgets from a notebook on its way to or from the disk."""
    if model.get("type") == "notebook" and model.get("content"):
        for cell in model["content"].get("cells", []):
            kept = []
            for output in cell.get("outputs", []):
                data = output.get("data", {})
                if "".join(data.get("text/markdown", "")) != NOTE:
                    kept.append(output)
                if "".join(data.get("text/plain", "")).startswith("Slider figure, shown at"):
                    data.pop(WIDGET_VIEW, None)
                    if with_note:
                        kept.append(new_output("display_data", {"text/markdown": NOTE}))
            if "outputs" in cell:
                cell["outputs"] = kept
    return model


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    """Jupyter calls this to find the extension."""
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    """Jupyter calls this as it starts. It applies `make_still` on saving and on opening."""
    files = server.contents_manager
    files.register_pre_save_hook(lambda model, **_: make_still(model, with_note=False))
    read = files.get  # there is no hook for opening, and a file may have been saved without ours

    async def when_read(reading: Any) -> dict[str, Any]:
        return make_still(await reading, with_note=True)

    def get(*arguments: Any, **options: Any) -> Any:
        model = read(*arguments, **options)
        return when_read(model) if inspect.isawaitable(model) else make_still(model, with_note=True)

    files.get = get
