"""The equations of the metal fatigue course. Import it with `import fatigue_helpers as fh`.

Type `fh.` and press Tab to see the names. Put the cursor on one and press Shift+Tab, or call
`help(fh.morrow)`, to read what it does. The folder `reference` beside your lessons lists them by
task.

Use any one stress unit throughout, and give strains as fractions (0.004, not 0.4 %).
Figures are in `fatigue_helpers.plots`, and exercise checks in `fatigue_helpers.course`.
"""

from typing import TYPE_CHECKING

from . import cracks, histories, old_names, scatter, strain_life, stress_life, stress_strain
from .core.inputs import FatigueWarning
from .core.life import Life
from .core.notebook_errors import tidy_refusals
from .core.resources import data_file
from .cracks import *
from .histories import *
from .materials import Material, material, material_names
from .scatter import *
from .strain_life import *
from .stress_life import *
from .stress_strain import *
from .tables import Table, read_table, save_table
from .version import __version__ as __version__

__all__ = ["FatigueWarning", "Life", "Material", "Table"]
__all__ += ["data_file", "material", "material_names", "read_table", "save_table"]
__all__ += cracks.__all__
__all__ += histories.__all__
__all__ += scatter.__all__
__all__ += strain_life.__all__
__all__ += stress_life.__all__
__all__ += stress_strain.__all__


def __dir__() -> list[str]:
    """What Tab offers after `fh.`: the public names, and none of the modules."""
    return [*__all__, "__version__"]


if not TYPE_CHECKING:  # or a type checker would accept any misspelt name

    def __getattr__(name: str) -> object:
        """Say what was probably meant by a name that is not here."""
        problem = f"module 'fatigue_helpers' has no attribute {name!r}"
        if name.startswith("_"):
            raise AttributeError(problem)
        from .core.suggestions import advice_on

        raise AttributeError(f"{problem}. {advice_on(name, __all__)}")


old_names.register()
tidy_refusals()
