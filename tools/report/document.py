"""A report as plain data, which each format sets in its own way.

Every string is plain text, already in the report's language, and may have been typed by a user: a format must escape
it. Only `Figure.svg` is markup. Anchors are made of ASCII letters, digits, `_` and `-`, and are unique in a document.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pilecode.tools.report.maths import Maths

# `used` is a table cell that a value was read from, `source` a citation, `code` a hash or an id.
# `prose` is a rule's text as it is written. `wording.in_words` replaces it, so no format meets it.
Mark = Literal["", "strong", "source", "code", "prose", "used", "passed", "failed", "warning"]


@dataclass(frozen=True)
class Span:
    """Text that is marked, or leads to the anchor `link`."""

    text: str
    mark: Mark = ""
    link: str = ""


Inline = str | Span | Maths
Line = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    """`level` is 1, 2 or 3. The text has its number in it, if it has one."""

    text: str
    level: int = 1
    anchor: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """A `lead` stays on the page of what follows it, an `item` has a bullet, a `note` is small, a `notice` is boxed."""

    line: Line
    style: Literal["", "lead", "item", "note", "notice"] = ""
    anchor: str = ""


@dataclass(frozen=True)
class Equation:
    """On a line of its own, which may be broken after a `Sign` of its outermost `Row`. `number` stands at the right."""

    maths: Maths
    number: str = ""


@dataclass(frozen=True)
class Cell:
    line: Line
    mark: Mark = ""
    anchor: str = ""


@dataclass(frozen=True)
class Table:
    """`align` has `l`, `c` or `r` for each column, and every row as many cells. Head rows repeat on each page.

    A table that is not `ruled` only lines its cells up. The caption has the table's number in it.
    """

    head: Sequence[Sequence[Cell]]
    rows: Sequence[Sequence[Cell]]
    align: str
    caption: Line = ()
    anchor: str = ""
    ruled: bool = True


@dataclass(frozen=True)
class Figure:
    """`width` and `height` are in CSS pixels (96 to the inch). A page of A4 takes a width of 640."""

    svg: str
    width: float
    height: float
    caption: str
    anchor: str = ""

    def png(self, pixels_per_inch: int = 200) -> bytes:
        """Needs typst, which brings its own fonts."""
        import typst

        page = "#set page(width: auto, height: auto, margin: 0pt)\n"
        image = f'#image(bytes(sys.inputs.svg), format: "svg", width: {self.width * 0.75}pt)'
        made = typst.compile(
            (page + image).encode(),
            format="png",
            ppi=pixels_per_inch,
            sys_inputs={"svg": self.svg},
            ignore_system_fonts=True,
        )
        assert isinstance(made, bytes)
        return made


@dataclass(frozen=True)
class Fold:
    """Closed at first on a screen. On paper it is its line and then its blocks, or nothing if it is `screen_only`."""

    line: Line
    blocks: Sequence["Block"]
    screen_only: bool = False


@dataclass(frozen=True)
class Contents:
    """Lists the headings down to level `depth`, on paper with their pages. `with_contents` finds the `entries`."""

    title: str
    depth: int = 2
    entries: Sequence[Heading] = ()


Block = Heading | Paragraph | Equation | Table | Figure | Fold | Contents


@dataclass(frozen=True)
class Imprint:
    """What the title page and the title block say. The fields are the keys of a project's `title`."""

    object: str = ""
    code: str = ""
    stage: str = ""
    organisation: str = ""
    developer: str = ""
    checker: str = ""
    approver: str = ""
    norm_control: str = ""
    date: str = ""


@dataclass(frozen=True)
class Document:
    """`kind` stands above the title, and `footer` on each page beside its number.

    With `title_page` they have a page of their own. A `framed` document has a frame and title blocks on paper.
    """

    title: str
    lang: str
    blocks: Sequence[Block]
    kind: str = ""
    footer: str = ""
    imprint: Imprint = Imprint()
    title_page: bool = False
    framed: bool = False


def with_contents(blocks: Iterable[Block]) -> list[Block]:
    """The blocks with their `Contents` filled in, and an anchor on each heading that it may list."""
    listed = list(blocks)
    if not any(isinstance(block, Contents) for block in listed):
        return listed
    listed = [
        replace(block, anchor=f"heading-{place}") if isinstance(block, Heading) and not block.anchor else block
        for place, block in enumerate(listed)
    ]
    headings = [block for block in listed if isinstance(block, Heading)]
    return [
        replace(block, entries=[it for it in headings if it.level <= block.depth])
        if isinstance(block, Contents)
        else block
        for block in listed
    ]


def on_paper(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks with every fold opened or left out."""
    for block in blocks:
        if not isinstance(block, Fold):
            yield block
        elif not block.screen_only:
            yield Paragraph(block.line, "lead")
            yield from on_paper(block.blocks)
