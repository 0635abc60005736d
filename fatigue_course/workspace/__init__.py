"""The student's folder, its updates, and starting JupyterLab in it.

`jupyter_config/` holds the settings with which `fatigue-course lab` starts JupyterLab, and
`no_formgrader/` one more for folders that are not a homework's. The wheel also installs the switch
for `slider_stills.py` into the environment's own `etc/`, so that it works in a Jupyter that
something else started. That switch gives the extension's released name,
`fatigue_helpers.course.jupyter.stills`, so that old and new installs load it only once.
"""
