"""`python -m fatigue_course` is the same as `fatigue-course`."""

from .command import main

raise SystemExit(main())
