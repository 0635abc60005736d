"""For tests/ and notebooks/ alike."""

import kernel_settings

kernel_settings.repeat_practice()
kernel_settings.use_one_thread()

pytest_plugins = ["notebook_checks"]
