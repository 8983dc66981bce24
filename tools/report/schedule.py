"""The schedule of piles and the quantities, as tables of a note."""

from typing import Any

from pilecode.text import say
from pilecode.tools.report.composing import Composer, cell
from pilecode.tools.report.document import Paragraph
from pilecode.tools.report.drafting import fixed
from pilecode.tools.site import schedule
from pilecode.tools.site.description import GRAVITY, Layout

_MASS = say(
    "The mass is found from the unit weight taken in the calculation, with g = {} m/s². The head is the top of the "
    "pile before it is cut down. Volumes are net: with no pointed tip, overbreak or waste.",
    "Масса определена по удельному весу, принятому в расчёте, при g = {} м/с². Верх сваи указан до срубки. Объёмы "
    "даны в деле: без острия, перерасхода бетона и отходов.",
)


def write_schedule(page: Composer, layout: Layout) -> None:
    def shown(value: Any, digits: int) -> str:
        return (
            "–" if value is None else fixed(round(value, digits), page.lang) if isinstance(value, float) else str(value)
        )

    for title, grid, digits in ((schedule.PILES, schedule.piles, 3), (schedule.QUANTITIES, schedule.quantities, 2)):
        head, *rows = ([cell(shown(it, digits)) for it in row] for row in grid(layout, page.lang))
        page.table([title[page.lang]], [head], rows, "l" + "c" * (len(head) - 1))
    page.add(Paragraph([_MASS[page.lang].format(GRAVITY)], "note"))
