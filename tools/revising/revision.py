"""What the user states about an import, and what the import reports."""

import datetime
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from pilecode.errors import refusal
from pilecode.surface.wording import EVIDENCE, weakest
from pilecode.text import Text, say, shorten


def provenance(source: str, date: str | datetime.date | None, evidence: str, reason: str | None) -> dict[str, str]:
    """The fields that say where a revision comes from."""
    source = " ".join(source.split())
    if not source:
        raise refusal(say("say where the values come from", "укажите, откуда взяты значения"), field="source")
    if evidence not in EVIDENCE:
        shown, known = shorten(evidence), ", ".join(EVIDENCE)
        raise refusal(say(f"'{shown}' is not one of: {known}", f"«{shown}» нет среди: {known}"), field="evidence")
    day = _day(str(date or datetime.date.today()).strip())
    return {"source": source, "date": day, "evidence": evidence, "reason": (reason or "").strip() or f"{source}, {day}"}


def _day(text: str) -> str:
    for form in ("%Y-%m-%d", "%d.%m.%Y", "%Y-%m-%d %H:%M:%S"):
        with suppress(ValueError):
            return datetime.datetime.strptime(text, form).date().isoformat()
    en, ru = f"'{shorten(text)}' is not a date such as", f"«{shorten(text)}» не является датой вида"
    raise refusal(say(f"{en} 2024-03-31 or 31.03.2024", f"{ru} 31.03.2024 или 2024-03-31"), field="date")


def is_weaker(mark: str, than: str) -> bool:
    return weakest([mark, than]) != than


def evidence_change(item: str, old: dict[str, object], new: str) -> Text:
    before = EVIDENCE["unconfirmed" if "uncompared" in old else str(old["evidence"])] if "evidence" in old else None
    label = say("evidence", "достоверность")
    return {lang: f"{item}, {label[lang]}: {before[lang] if before else '—'} → {EVIDENCE[new][lang]}" for lang in label}


@dataclass
class Revision:
    """The outcome of an import. `written` is empty after a dry run; `reached` are the calculations that use it."""

    id: str
    version: int
    edition: str
    changes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    reached: list[str] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)

    def describe(self, lang: str = "en") -> str:
        def word(en: str, ru: str) -> str:
            return say(en, ru)[lang]

        lines = [f"{self.id}, {word('version', 'версия')} {self.version}, {word('edition', 'редакция')} {self.edition}"]
        lines += [f"  {change[lang]}" for change in self.changes]
        lines += [f"{word('Warning', 'Внимание')}: {warning[lang]}" for warning in self.warnings]
        if self.reached:
            lines.append(f"{word('Used by', 'Используется в')}: {', '.join(self.reached)}")
        lines += [f"{word('Written', 'Записано')}: {path}" for path in self.written]
        return "\n".join(lines if self.written else [*lines, word("Nothing was written.", "Ничего не записано.")])
