"""What `fatigue-course` says before it reaches any of its commands."""

import pytest

from fatigue_course.command import main
from fatigue_helpers.version import __version__


def test_an_unknown_command_lists_the_known_ones(capsys):
    with pytest.raises(SystemExit):
        main(["open"])
    assert "handouts" in capsys.readouterr().err


def test_it_tells_its_version(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["--version"])
    assert (stop.value.code, capsys.readouterr().out) == (0, f"fatigue-course {__version__}\n")
