"""Formula text → whitelisted `ast` → the term that everything else reads.

No file text is ever executed. Nothing is simplified, so the printed order survives.
"""

import ast
import math
import re
import warnings
from functools import lru_cache

from pilecode.data import Parsed
from pilecode.errors import RuleError
from pilecode.text import shorten

MAX_LENGTH = 2000
MAX_DEPTH = 40

_UNIT_FACTOR = r"(?:°?[^\W\d_]+|[%°])(?:\^-?\d+(?:\.\d+)?|[²³⁴])?"
_LEXEME = re.compile(
    r"""'[^']*'|"[^"]*"|(?<![\w.])(?P<number>(?>\d+\.?\d*(?:[eE][-+]?\d+)?))\s*(?!(?:and|or|in|not)\b)"""
    rf"(?P<unit>{_UNIT_FACTOR}(?:[*/]{_UNIT_FACTOR})*)|\^|\blambda\b"
)
_SPELLINGS = {"^": "**", "lambda": "__lambda"}
_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "·": "*", "×": "*", "−": "-", "–": "-"})
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}


def parse(source: str | float | bool) -> Parsed:
    """A shared term, not to be edited, with names still unresolved: `["name", "tip", "I_L"]` stands for `tip.I_L`."""
    return _parsed(str(source))


@lru_cache(maxsize=16_384)
def _parsed(text: str) -> Parsed:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"a formula may have at most {MAX_LENGTH} characters")
    if "__" in text or "#" in text:
        raise RuleError("'__' and '#' are not allowed in a formula")
    if re.search(r"\d,\d", text):
        raise RuleError("a comma between digits: write decimals with a point, and a space after a comma")
    python = _LEXEME.sub(_as_python, " ".join(text.translate(_SIGNS).split()))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(python, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise RuleError(f"cannot read the formula '{shorten(text)}': {getattr(error, 'msg', 'too deep')}") from None
    return _build(tree.body, 0)


def _as_python(match: re.Match[str]) -> str:
    if match["number"]:
        return f"__amount({match['number']}, '{match['unit']}')"
    return _SPELLINGS.get(match[0], match[0])


def _build(node: ast.expr, depth: int) -> Parsed:
    if depth > MAX_DEPTH:
        raise RuleError(f"a formula may be nested at most {MAX_DEPTH} deep")

    def built(*children: ast.expr) -> list[Parsed]:
        return [_build(child, depth + 1) for child in children]

    match node:
        case ast.Constant(value=bool(value)):
            return ["bool", value]
        case ast.Constant(value=int(number) | float(number)):
            if not number < 1e100 or math.isnan(number):
                raise RuleError("a number in the formula is too large")
            return ["num", float(number), ""]
        case ast.Constant(value=str(word)):
            return ["word", word]
        case ast.Name() | ast.Attribute():
            name = _dotted(node).replace("__", "")
            if name in ("true", "false"):
                return ["bool", name == "true"]
            return ["pi"] if name == "pi" else ["name", *name.split(".")]
        case ast.UnaryOp(op=ast.USub() | ast.Not()):
            return ["neg" if isinstance(node.op, ast.USub) else "not", *built(node.operand)]
        case ast.BinOp() if type(node.op) in _ARITHMETIC:
            return [_ARITHMETIC[type(node.op)], *built(node.left, node.right)]
        case ast.BoolOp():
            return ["and" if isinstance(node.op, ast.And) else "or", *built(*node.values)]
        case ast.Compare(ops=[ast.In() | ast.NotIn() as sign], comparators=[ast.Tuple() | ast.List() as options]):
            member = ["in", *built(node.left, *options.elts)]
            return member if isinstance(sign, ast.In) else ["not", member]
        case ast.Compare() if all(type(sign) in _COMPARISONS for sign in node.ops):
            sides = built(node.left, *node.comparators)
            links = [[_COMPARISONS[type(sign)], *sides[i : i + 2]] for i, sign in enumerate(node.ops)]
            return links[0] if len(links) == 1 else ["and", *links]
        case ast.Call(func=ast.Name(id="__amount"), args=[ast.Constant() as amount, ast.Constant(value=str(unit))]):
            return ["num", built(amount)[0][1], unit]
        case ast.Call(func=ast.Name(id=function), keywords=[]) if node.args:
            return ["call", function, *built(*node.args)]
    raise RuleError(f"{type(node).__name__} is not allowed in a formula, at column {node.col_offset + 1}")


def _dotted(node: ast.expr) -> str:
    parts: list[str] = []
    while isinstance(node, ast.Attribute):
        parts.append(node.attr)
        node = node.value
    if not isinstance(node, ast.Name):
        raise RuleError("only a name may stand before a dot")
    return ".".join([node.id, *parts[::-1]])
