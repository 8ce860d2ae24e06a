"""Can a digraph be drawn with every edge rising and no crossing?"""

from ._layout import Layout, NotUpwardPlanarError, Route, layout
from ._native import version as __version__
from ._page import Page
from ._picture import Picture, draw
from ._planarity import Embedding, Fix, Obstruction, check_upward_planarity, fix, is_upward_planar
from ._search import TimeLimitError
from ._structure import End
from ._untangle import Untangled, untangle

__all__ = [
    "Embedding",
    "End",
    "Fix",
    "Layout",
    "NotUpwardPlanarError",
    "Obstruction",
    "Page",
    "Picture",
    "Route",
    "TimeLimitError",
    "Untangled",
    "__version__",
    "check_upward_planarity",
    "draw",
    "fix",
    "is_upward_planar",
    "layout",
    "untangle",
]
