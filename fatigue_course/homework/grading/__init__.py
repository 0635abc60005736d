"""From the collected notebooks to marks and feedback. `grade` is the way in."""
