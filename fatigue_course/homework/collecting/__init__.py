"""From an LMS's download to one notebook for each student. `collect` is the way in."""
