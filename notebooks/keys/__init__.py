"""The keys to the exercises: one module a lesson, each with a dict called KEYS."""
