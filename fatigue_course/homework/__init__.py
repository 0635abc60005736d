"""`fatigue-course homework`: homework in which each student has their own numbers.

Work goes out through `setting`, comes back through `collecting`, and is marked in `grading`. Each
of these imports only from those before it. Throughout, `course` is the path of a homework's folder
(nbgrader calls it a course), and `folder` is a student's id in a form that is safe as a file name.

The calls that a handed-out notebook makes, and the records that they read, are in
`fatigue_helpers.course.homework`.
"""
