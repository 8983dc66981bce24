"""Rules as sympy expressions, to differentiate, solve and typeset. The runtime does not use them."""

from pilecode.symbolic.functions import Option
from pilecode.symbolic.rules import expression
from pilecode.symbolic.substitution import substitute

__all__ = ["Option", "expression", "substitute"]
