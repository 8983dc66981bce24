"""Text made safe for HTML, MathML and SVG."""

import html
import re

# What XML does not allow even when escaped.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escape(text: str) -> str:
    return html.escape(_FORBIDDEN.sub("\ufffd", text))
