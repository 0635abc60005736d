"""The `fatigue-course` command, and the tools behind it.

`workspace` fills a student's folder and opens JupyterLab. `handouts`, `homework` and `site` are the
instructor's tools. A notebook needs nothing from here: what it imports is in `fatigue_helpers`.
"""
