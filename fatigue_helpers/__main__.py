"""`python -m fatigue_helpers` is the same as `fatigue-course`."""

from .old_names import import_module

raise SystemExit(import_module("fatigue_course.command").main())
