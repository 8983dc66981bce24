"""What the evaluator needs from the tools above it. The package's `__init__` supplies it, so neither imports back."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

# Takes a case's reference to a file, the case's folder, its `Program` and the name of the rows. Gives a `Listing`.
read_listing: Callable[[Any, Path, Any, str], Any]
