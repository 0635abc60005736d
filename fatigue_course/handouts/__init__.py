"""Notebooks as PDF, without LaTeX: `pdf` is the way in, and `command` the command line."""
