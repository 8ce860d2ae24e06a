"""Can a digraph be drawn with every edge rising and no crossing?"""

from ._drawing import Layout, NotUpwardPlanarError, Picture, Route, draw, layout
from ._native import version as __version__
from ._planarity import Embedding, Obstruction, check_upward_planarity, is_upward_planar
from ._search import TimeLimitError

__all__ = [
    "Embedding",
    "Layout",
    "NotUpwardPlanarError",
    "Obstruction",
    "Picture",
    "Route",
    "TimeLimitError",
    "__version__",
    "check_upward_planarity",
    "draw",
    "is_upward_planar",
    "layout",
]
