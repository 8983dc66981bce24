"""Mathematics as Word's own equations (OMML)."""

import re
from xml.sax.saxutils import escape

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
from pilecode.tools.report.paper import OPERATORS, printable

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
# LibreOffice turns an equation into its own formula language, where these two would end a quoted text.
_QUOTING = str.maketrans({'"': "″", "\\": "∖"})
_NOTHING = Words("\u200b")


def xml_text(text: str) -> str:
    """Fit for an element or a quoted attribute."""
    return escape(printable(text), {'"': "&quot;"})


def _run(text: str, is_text: bool = False) -> str:
    properties = "<m:rPr><m:nor/></m:rPr>" if is_text else ""
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{xml_text(text.translate(_QUOTING))}</m:t></m:r>'


def _letter(letter: str, accent: str) -> str:
    run = _run(letter, is_text=not letter.isalpha())
    if accent in ("\u0304", "\u0305"):
        return f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{run}</m:e></m:bar>'
    return f'<m:acc><m:accPr><m:chr m:val="{accent}"/></m:accPr><m:e>{run}</m:e></m:acc>' if accent else run


def _is_operator(maths: Maths) -> bool:
    return isinstance(maths, Sign) and maths.text in OPERATORS


def _element(tag: str, properties: str = "", **arguments: Maths) -> str:
    inside = "".join(f"<m:{name}>{_omml(argument)}</m:{name}>" for name, argument in arguments.items())
    return f"<m:{tag}>{properties}{inside}</m:{tag}>"


def _omml(maths: Maths) -> str:
    match maths:
        case Row(parts):
            return "".join(map(_omml, parts))
        case Linked(inner):
            # LibreOffice drops a link inside an equation together with its symbol.
            return _omml(inner)
        case Fraction(above, below):
            return _element("f", num=above, den=below)
        case Root(inner):
            return _element("rad", '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>', e=inner)
        case Brackets(inner, left, right):
            pair = f'<m:begChr m:val="{xml_text(left)}"/><m:endChr m:val="{xml_text(right)}"/>'
            return _element("d", f"<m:dPr>{pair}</m:dPr>", e=inner)
        case Script(base, below, above):
            if below and above:
                return _element("sSubSup", e=base, sub=below, sup=above)
            if below:
                return _element("sSub", e=base, sub=below)
            return _element("sSup", e=base, sup=above) if above else _omml(base)
        case Letter(text):
            return "".join(_letter(*parts) for parts in re.findall("(.)([\u0300-\u036f]?)", text))
        case Number(text) | Sign("{" | "}" as text):
            return _run(text)
        case Sign(text) if text in OPERATORS:
            return _run(text.replace("·", "⋅"))
        case Sign(";" | "," as text):
            return _run(text + " ", is_text=True)
    return _run(maths.text, is_text=True)


def equation(maths: Maths) -> str:
    """A line may begin or end with a sign, which LibreOffice marks as a fault unless something stands beside it."""
    parts = maths.parts if isinstance(maths, Row) else (maths,)
    before = [_NOTHING] if parts and _is_operator(parts[0]) and parts[0] != Sign("−") else []
    after = [_NOTHING] if parts and _is_operator(parts[-1]) else []
    return f"<m:oMath>{_omml(Row((*before, *parts, *after)))}</m:oMath>"
