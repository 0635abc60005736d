"""The answers to each lesson's exercises (`KEYS`), and its practice problems (`PRACTICE`).

`check` and `practice` load these files as `fatigue_helpers.course.keys.lesson_NN`. They are not
copied to a student's folder. docs/writing-a-lesson.md says how to write one.
"""
