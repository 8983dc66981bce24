"""Mathematics as MathML, which is also well-formed XML."""

import re
from collections.abc import Iterator

from pilecode.data import Form
from pilecode.tools.report import maths
from pilecode.tools.report.markup import escape
from pilecode.tools.report.maths import (
    Brackets,
    Fraction,
    Letter,
    Linked,
    Maths,
    Number,
    Root,
    Row,
    Script,
    Sign,
    Words,
)

_OPEN = '<math xmlns="http://www.w3.org/1998/Math/MathML"{}>'
_BRACKETS = "()[]{}|⌈⌉⌊⌋"
# In characters. Browsers do not break a formula, so one that is longer is set as several.
_UNBROKEN = 14
_BREAKS = ("=", "+", "−", "·", "/", ";", ",", "<", "≤", ">", "≥")


def mathml(formula: Maths | Form, lang: str = "en", display: bool = False) -> str:
    """One `<math>` element, of a layout or of a trace's `form` or `filled` term."""
    laid_out = maths.Notation(lang).lay_out(formula) if isinstance(formula, list) else formula
    return _OPEN.format(' displaystyle="true"' if display else "") + _element(laid_out) + "</math>"


def breakable(formula: Maths) -> str:
    """HTML of a formula that may run on to the next line after a sign."""
    pieces: list[list[Maths]] = [[]]
    for part in _pieces(formula):
        pieces[-1].append(part)
        is_break = isinstance(part, Sign) and part.text in _BREAKS and len(pieces[-1]) > 1
        is_break = is_break and not (isinstance(pieces[-1][-2], Sign) and pieces[-1][-2].text not in ")|")
        is_break = is_break or (isinstance(part, Words) and part.text.endswith("\u00a0"))
        shortest = 3 * _UNBROKEN if part in (Sign("·"), Sign("/")) else _UNBROKEN
        if is_break and sum(map(maths.width, pieces[-1])) > shortest:
            pieces.append([])
    return "<wbr/>".join(mathml(Row(tuple(piece)), display=True) for piece in pieces if piece)


def _pieces(formula: Maths) -> Iterator[Maths]:
    """The outermost parts, with the title of an option cut into words."""
    for part in formula.parts if isinstance(formula, Row) else (formula,):
        if isinstance(part, Words):
            yield from (Words(word.replace(" ", "\u00a0")) for word in re.split("(?<= )", part.text))
        else:
            yield part


def _sign(text: str, before: Maths | None) -> str:
    is_unary = text == "−" and (before is None or (isinstance(before, Sign) and before.text not in ")|⌉⌋"))
    left, right = (0, 0) if is_unary or text in _BRACKETS else (0, 0.25) if text in ";," else (0.22, 0.22)
    left, right = (0.1, 0.1) if text in "·/" else (left, right)
    return f'<mo stretchy="false" lspace="{left}em" rspace="{right}em">{escape(text)}</mo>'


def _element(formula: Maths | None, before: Maths | None = None) -> str:
    match formula:
        case Letter(text):
            # Browsers slant a lone letter by swapping it for one that only a mathematical font has.
            return f'<mi mathvariant="normal" style="font-style:italic">{escape(text)}</mi>'
        case Number(text):
            return f"<mn>{escape(text)}</mn>"
        case Sign(text):
            return _sign(text, before)
        case Words(text):
            return f'<mi mathvariant="normal">{escape(text)}</mi>'
        case Row(parts):
            return f"<mrow>{''.join(map(_element, parts, (None, *parts)))}</mrow>"
        case Fraction(above, below):
            return f"<mfrac>{_element(above)}{_element(below)}</mfrac>"
        case Root(inner):
            return f"<msqrt>{_element(inner)}</msqrt>"
        case Script(base, below, above):
            tag = "msubsup" if below and above else "msub" if below else "msup"
            return f"<{tag}>{_element(base)}{_element(below)}{_element(above)}</{tag}>"
        case Brackets(inner, left, right):
            return f"<mrow><mo>{escape(left)}</mo>{_element(inner)}<mo>{escape(right)}</mo></mrow>"
        case Linked(inner, link, hint):
            target = f' data-link="{escape(link)}"' if link else ""
            return f'<mrow{target} data-hint="{escape(hint)}">{_element(inner)}</mrow>'
    return ""
