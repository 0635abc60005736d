"""Plain messages in the kernel, in place of tracebacks, for what beginners often mistype.

The wheel installs `kernel_startup.py` into the environment's own `etc/`, so that the messages work
from a lesson's first cell, even in a Jupyter that `fatigue-course lab` did not start.
"""
