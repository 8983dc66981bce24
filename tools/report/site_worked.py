"""A building's worked calculations: capacity at each governing borehole, then each type of foundation and of pile."""

from collections.abc import Iterable
from typing import Any

from pilecode.text import say
from pilecode.tools.report.composing import Composer, prose
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Figure, Heading, Paragraph
from pilecode.tools.report.precision import written
from pilecode.tools.report.quantities import Quantities
from pilecode.tools.report.site_checks import made, title_of, worst_of_each
from pilecode.tools.report.site_conclusion import by_pile, pile_name
from pilecode.tools.report.site_inputs import named
from pilecode.tools.report.steps_note import formulas_for, to_work, worst
from pilecode.tools.report.worked import Told, Worked
from pilecode.tools.report.writer import Writer
from pilecode.tools.site.result import Site

Data = dict[str, Any]
_SAY = {
    "capacity": say("Capacity of the piles", "Несущая способность свай по грунту"),
    "foundations": say("The foundations, by type", "Расчёт фундаментов по типам"),
    "governing": say("The governing check of each foundation", "Определяющая проверка каждого фундамента"),
    "once": say(
        "The main checks are worked, each where it is at its worst; the table of required checks has the outcomes of "
        "all. A symbol is explained where it first has its value.",
        "Приведён расчёт основных проверок, каждой — для наихудших фундамента, сочетания и скважины. Результаты всех "
        "проверок даны в таблице обязательных проверок. Величины, найденные выше, повторно не поясняются.",
    ),
    "borehole": say("Borehole {}, pile {}", "Скважина {}, свая {}"),
    "governs": say("It governs: {}. Worked for {}.", "Скважина является определяющей для: {}. Расчёт приведён для {}."),
    "pile": say("The shaft of the pile {}", "Ствол сваи {}"),
    "type": say("Foundations: {}.", "Фундаменты этого типа: {}."),
    "combination": say(", combination {}", ", сочетание {}"),
    "at": say(", borehole {}", ", скважина {}"),
    "tip": say(" The tip is {} m below natural ground.", " Глубина острия от природного рельефа {} м."),
}
_TYPES = {
    "cap": say("Cap; piles {}: {}", "Ростверк на сваях {}, {} шт."),
    "strip": say("Strip; piles {}: {}", "Ленточный ростверк на сваях {}, {} шт."),
    "field": say("Pile field; piles {}: {}", "Свайное поле из свай {}, {} шт."),
}


class SiteWorked:
    def __init__(self, page: Composer, site: Site, data: Data) -> None:
        self.page, self.site, self.data, self.lang, self.told = page, site, data, page.lang, Told()
        self._parts, self._steps = 0, set[str]()

    def write(self, curves: Iterable[Figure]) -> None:
        page, lang, wording = self.page, self.lang, settings("wording")
        piles = by_pile(self.data, lang)
        if made(self.data["foundations"], wording["bearing"]):
            page.section(_SAY["capacity"])
        for group in piles:
            self._boreholes(group)
        page.figures(curves)
        page.section(_SAY["foundations"])
        page.add(Paragraph([_SAY["once"][lang]]))
        for group in piles:
            types: dict[tuple[str, int], list[Data]] = {}
            for foundation in group:
                types.setdefault((foundation["kind"], len(foundation["piles"])), []).append(foundation)
            name = pile_name(group[0], lang)
            for (kind, count), alike in types.items():
                page.subsection(_TYPES[kind][lang].format(name, count))
                page.add(Paragraph([_SAY["type"][lang].format(self._named(alike))]))
                self._checks([it for it in self._chosen(alike) if _step(it) not in wording["steps_of_pile"]])
            if checks := [it for it in self._chosen(group) if _step(it) in wording["steps_of_pile"]]:
                page.subsection(_SAY["pile"][lang].format(name))
                self._checks(checks)

    def write_governing(self) -> None:
        """Each foundation's governing check, at length."""
        self.page.section(_SAY["governing"])
        for foundation in (it for it in self.data["foundations"] if it["governing"]):
            self.page.subsection(foundation["name"])
            self._checks([foundation["governing"] | {"foundation": foundation["name"]}], is_alone=True)

    def _named(self, foundations: list[Data]) -> str:
        return ", ".join(it["name"] for it in foundations)

    def _chosen(self, foundations: list[Data]) -> list[Data]:
        return to_work(worst_of_each(foundations), "check")

    def _boreholes(self, group: list[Data]) -> None:
        lang, governed = self.lang, dict[str, list[Data]]()
        for checks in filter(None, (made([it], settings("wording")["bearing"]) for it in group)):
            governed.setdefault(worst(checks)["borehole"], []).append(worst(checks))
        for borehole in (it for it in self.data["boreholes"] if it in governed):
            check = worst(governed[borehole])
            self.page.subsection(_SAY["borehole"][lang].format(borehole, pile_name(group[0], lang)))
            names = named([it["foundation"] for it in governed[borehole]], self.data, lang)
            own = next(it for it in group if it["name"] == check["foundation"])
            tip = _SAY["tip"][lang].format(written(own["pile"]["tip_depth"], lang, "m")) * (own["borehole"] == borehole)
            title = prose(title_of(check["check"], self.data))
            self.page.add(Paragraph([*title, ". ", _SAY["governs"][lang].format(names, own["name"]), tip]))
            self._work(check, only_limit=True)

    def _checks(self, checks: list[Data], is_alone: bool = False) -> None:
        for check in checks:
            title = title_of(check["check"], self.data).replace("`", "")
            place = check["foundation"] + _SAY["combination"][self.lang].format(check["combination"]) * bool(
                check["combination"]
            )
            self.page.add(Heading(f"{title} ({place}{_SAY['at'][self.lang].format(check['borehole'])})", 3))
            self._work(check, is_alone=is_alone)

    def _work(self, check: Data, only_limit: bool = False, is_alone: bool = False) -> None:
        result = self.site.result(f"{check['foundation']}@{check['borehole']}", check["combination"], check["check"])
        writer = Writer(Quantities(result.trace, self.lang, result.case.inputs), full=False)
        self._parts += 1
        more = 0 if _step(check) in self._steps else settings("wording")["more_for_a_building"]
        self._steps.add(_step(check))
        writer.continue_from(self.page, f"worked{self._parts}-")
        for own in result.to_dict(with_trace=False)["checks"][:1]:
            most = (formulas_for(check["check"]) or formulas_for("")) + more
            told = Told(titles=self.told.titles) if is_alone else self.told
            Worked(writer, told).check(own, settings("wording")["alone"] if is_alone else most, only_limit)
        self.page.add(*writer.blocks)


def _step(check: Data) -> str:
    return str(check["check"].partition(".")[0])
