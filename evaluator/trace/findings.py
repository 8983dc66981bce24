"""What a user must be told about a case: its assumptions, and what is unconfirmed in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pilecode.plan import Citation, EditionSummary, EditionUsed, Plan
from pilecode.runtime.lookup import table_name
from pilecode.text import Text, join, say, verbatim
from pilecode.trace.citations import checked_text, cited, source
from pilecode.trace.steps import Step


@dataclass(frozen=True)
class Notice:
    """A warning. `kind` is assumption, limit, unconfirmed, edition, unused or file."""

    kind: str
    message: Text

    def __str__(self) -> str:
        return self.message["en"]


class Findings:
    """Assumptions and unconfirmed items, each once."""

    def __init__(self, steps: list[Step]) -> None:
        self.notices: dict[str, Notice] = {}
        self.unconfirmed: dict[str, Text] = {}
        self._uncompared: set[str] = set()
        for step in steps:
            spec = step.cell.spec
            if ("assumption" in spec or spec.get("evidence") == "unconfirmed") and step.is_applied:
                self._cited(step, step.citation)
            for kind, details, row in step.events:
                if kind == "branch":
                    if details["cited"]:
                        self._cited(step, details["cited"])
                elif kind == "reading":
                    self._table(details, row)
                elif kind == "assumption":
                    self._notice("assumption", step, details)
                elif kind == "warning":
                    self._notice("limit", step, details(row))

    def _notice(self, kind: str, step: Step, text: Text) -> None:
        if text["en"] not in self.notices:
            where = source(cited(step.spec, step.details("branch")))
            self.notices[text["en"]] = Notice(
                kind, {lang: f"{text[lang]} [{where[lang]}]".removesuffix(" []") for lang in text}
            )

    def _cited(self, step: Step, citation: Citation) -> None:
        if "assumption" in citation:
            self._notice("assumption", step, citation["assumption"])
        if citation.get("evidence") == "unconfirmed" and step.spec["id"] not in self.unconfirmed:
            where = source(cited(step.spec, step.details("branch")), with_document=False)
            name = step.spec["id"]
            self.unconfirmed[name] = {lang: f"{name} ({where[lang]})" if where[lang] else name for lang in where}
            if "uncompared" in citation and citation["own_evidence"] != "unconfirmed":
                self._uncompared.add(name)

    def _table(self, reading: Any, row: int) -> None:
        table = reading.table
        if not table["marks"] and table["evidence"] != "unconfirmed":
            return
        for flat, headings, _ in reading.cells(row):
            mark = table["marks"].get(str(flat))
            if table["evidence"] == "unconfirmed" and (not mark or "uncompared" in table):
                self.unconfirmed[table["id"]] = table_name(table)
            elif mark and mark.get("evidence") == "unconfirmed":
                at = ", ".join(f"{a['name']} {a['labels'][h]}" for a, h in zip(table["axes"], headings, strict=True))
                self.unconfirmed[f"{table['id']}[{at}]"] = join([table_name(table), verbatim(f"({at})")])

    def unconfirmed_text(self) -> Text:
        named = [text for item, text in self.unconfirmed.items() if item not in self._uncompared]
        if inherited := ", ".join(
            dict.fromkeys(i.rpartition(".")[2] for i in self.unconfirmed if i in self._uncompared)
        ):
            named.append(
                say(f"rules not compared with this edition: {inherited}", f"не сверено с редакцией: {inherited}")
            )
        listed = join(named, "; ")
        return say(
            f"Unconfirmed: the result rests on content that no source confirms: {listed['en']}.",
            f"Результат опирается на данные, не подтверждённые источником: {listed['ru']}.",
        )


def standing_notices(plan: Plan) -> list[Notice]:
    return [*leading_notices(plan), *edition_notices(plan["editions"])]


def leading_notices(plan: Plan) -> list[Notice]:
    """What may make the whole result other than the one wanted, and so is said before all else."""
    withdrawal = [Notice("edition", plan["withdrawn"])] if plan["withdrawn"] else []
    return withdrawal + passed_over_notices(plan["editions"])


def passed_over_notices(editions: list[EditionUsed]) -> list[Notice]:
    texts = (
        say(
            f"YOUR EDITION {own} IS NOT USED, as {edition['id']} is named. To use it, name it instead.",
            f"ВАША РЕДАКЦИЯ {own} НЕ ПРИМЕНЕНА, так как указана {edition['id']}. Чтобы применить, укажите её.",
        )
        for edition in editions
        for own in edition["passed_over"]
    )
    return [Notice("edition", text) for text in texts]


def edition_notices(editions: Sequence[EditionSummary]) -> list[Notice]:
    notices = []
    for edition in editions:
        name, later = edition["id"], edition["superseded_by"]
        parts = [edition["notice"]]
        if edition["partial"]:
            parts.append(
                say(
                    f"Edition {name} is partial: what was not compared with it counts as unconfirmed.",
                    f"Редакция {name} неполная: всё, что с ней не сверено, считается неподтверждённым.",
                )
            )
        if later:
            name = edition["shipped"]
            parts.append(
                say(f"Edition {name} is superseded by {later}.", f"Редакция {name} заменена редакцией {later}.")
            )
        if any(parts):
            notices.append(Notice("edition", join(parts)))
        notices += _checked_notices(edition)
    return notices


def _checked_notices(edition: EditionSummary) -> list[Notice]:
    """One for each engineer and day."""
    checked = edition.get("checked", {})
    signed: dict[tuple[str, str], list[str]] = {}
    for clause, check in checked.items():
        signed.setdefault((check["by"], check["date"]), []).append(clause)
    texts = (
        join(
            [join([edition["document"], *(source({"clause": it}) for it in own)], ", "), checked_text(checked[own[0]])],
            " — ",
        )
        for own in signed.values()
    )
    return [Notice("edition", {lang: f"{words}." for lang, words in text.items()}) for text in texts]
