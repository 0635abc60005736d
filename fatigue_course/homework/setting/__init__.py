"""From a template and a roster to each student's notebook and sheet. `hand_out` is the way in."""
