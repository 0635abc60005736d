"""For tests/ and notebooks/ alike."""

import kernel_settings

kernel_settings.repeat_practice()
kernel_settings.use_one_thread()

pytest_plugins = ["notebook_checks"]


def pytest_configure(config):
    """With xdist's -n, keep each file on one worker, since a notebook's cells share a kernel."""
    if getattr(config.option, "dist", "no") == "load":
        config.option.dist = "loadfile"
        # xdist would put files of few tests last, and those are the slowest: a core would idle.
        config.option.loadscopereorder = False
