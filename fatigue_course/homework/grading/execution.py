"""Running a student's notebook so that a cell which never ends, or ends Python, costs only itself.

nbgrader's own runner gives up on such a notebook, and keeps all that an endless loop prints.
"""

import os
import queue
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import nbformat
import psutil
from jupyter_client import BlockingKernelClient, KernelManager
from jupyter_client.kernelspec import KernelSpecManager
from nbformat import NotebookNode

from ..parts import role

STOPPED = "Stopped"  # the name of the error that a stopped cell shows
MOST_MEMORY = 2 * 10**9  # bytes, for one notebook
MOST_OUTPUTS = 100  # for one cell
MOST_CHARACTERS = 5000  # for one piece of printed text
PATIENCE = 10  # seconds for an interrupt to work, and for each cell once one has been stopped


class _KernelLost(Exception):
    """The kernel has died or must be killed. The message says what the cell did."""


def error_of(cell: NotebookNode) -> NotebookNode | None:
    """The error that a cell ended in, if any."""
    return next((out for out in cell.get("outputs", []) if out.output_type == "error"), None)


def execute(notebook: NotebookNode, folder: Path, seconds: float) -> None:
    """Run all cells in `folder`, each for at most `seconds`, and store their outputs."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code" and cell.source.strip()]
    while True:
        with _kernel(folder) as (manager, client):
            try:
                for count, cell in enumerate(cells, start=1):
                    cell.execution_count = count
                    cell.outputs = _run(manager, client, cell, seconds)
                    if _was_stopped(cell):
                        seconds = min(seconds, PATIENCE)
                # Students run cells in any order, so what failed may work now.
                for cell in [c for c in cells if error_of(c) and not _was_stopped(c)]:
                    outputs = _run(manager, client, cell, min(seconds, PATIENCE))
                    if not any(output.output_type == "error" for output in outputs):
                        cell.outputs = outputs
                return
            except _KernelLost as lost:  # start afresh without that cell
                cell.outputs = [_error(STOPPED, str(lost))]
                cells = [other for other in cells if other is not cell]


def _was_stopped(cell: NotebookNode) -> bool:
    return any(output.get("ename") == STOPPED for output in cell.outputs)


def _error(name: str, words: str) -> NotebookNode:
    return nbformat.v4.new_output("error", ename=name, evalue=words, traceback=[f"{name}: {words}"])


@contextmanager
def _kernel(folder: Path) -> Iterator[tuple[KernelManager, BlockingKernelClient]]:
    """A kernel of this Python, whatever other kernels are installed."""
    manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    environment = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    manager.start_kernel(
        cwd=str(folder),
        env=environment | {"NBGRADER_EXECUTION": "autograde"},
        extra_arguments=["--HistoryManager.hist_file=:memory:"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        yield manager, client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def _memory(manager: KernelManager) -> int:
    """The bytes of memory that the kernel and its children hold."""
    with suppress(psutil.Error):  # on Windows, the kernel is the child of a launcher
        process = psutil.Process(getattr(manager.provisioner, "pid", None))
        return sum(each.memory_info().rss for each in [process, *process.children()])
    return 0


def _run(
    manager: KernelManager, client: BlockingKernelClient, cell: NotebookNode, seconds: float
) -> list[NotebookNode]:
    """Run one cell and return its outputs, watching its time and the memory as it goes."""
    request = client.execute(cell.source, allow_stdin=False, stop_on_error=False)
    outputs: list[NotebookNode] = []
    start = checked = time.monotonic()
    too_long = f"it was still running after {seconds:g} s"
    is_interrupted = False
    while True:
        if (now := time.monotonic()) > checked + 0.2:
            checked = now
            if not manager.is_alive():
                raise _KernelLost("it ended Python")
            if _memory(manager) > MOST_MEMORY:
                raise _KernelLost(f"it took more than {MOST_MEMORY / 1e9:g} GB of memory")
            if now > start + seconds + PATIENCE:
                raise _KernelLost(too_long)
            if now > start + seconds and not is_interrupted:
                manager.interrupt_kernel()
                is_interrupted = True
        try:
            message = client.get_iopub_msg(timeout=0.2)
        except queue.Empty:
            continue
        kind, content = message["msg_type"], message["content"]
        if message["parent_header"].get("msg_id") != request:
            continue
        if kind == "status" and content["execution_state"] == "idle":
            break
        if kind == "stream":
            content["text"] = content["text"][:MOST_CHARACTERS]
            if content["name"] == "stderr" and role(cell) == "test":
                continue  # nbgrader takes a warning for a failure
        shown = kind in ("stream", "display_data", "execute_result") and len(outputs) < MOST_OUTPUTS
        if shown or (kind == "error" and not is_interrupted):
            outputs.append(nbformat.v4.output_from_msg(message))
    if is_interrupted:
        return [*outputs, _error(STOPPED, too_long)]
    if role(cell) == "test" and not any(output.output_type == "error" for output in outputs):
        outputs += _hidden_error(client, request)
    return outputs


def _hidden_error(client: BlockingKernelClient, request: str) -> list[NotebookNode]:
    """A test that shows no error has failed all the same, if the kernel's reply says so."""
    reply = client.get_shell_msg(timeout=60)
    while reply["parent_header"].get("msg_id") != request:  # the replies to earlier cells
        reply = client.get_shell_msg(timeout=60)
    content = reply["content"]
    if content["status"] == "ok":
        return []
    return [_error(content.get("ename", ""), content.get("evalue", ""))]
