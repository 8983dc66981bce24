"""Which numbered formulas and tables of each document are encoded."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pilecode import programs
from pilecode.compiler.scope import used_topics
from pilecode.errors import Fault, Refusal
from pilecode.knowledge.editions import IN_FORCE, INVENTORY_FILE, Edition
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Topic
from pilecode.programs import Editions, Folders
from pilecode.text import verbatim
from pilecode.validation import validate
from pilecode.yaml_reader import line_of, read_document

STATUSES = ("encoded", "not_computational", "lost", "out_of_scope", "pending")
# Kind, number, status, rule id or reason, and where that is claimed.
_Claim = tuple[str, str, str, str, Fault]


def coverage(*, edition: Editions = None, rules: Folders = None) -> list[dict[str, str]]:
    """A row for each numbered item: `edition`, `kind`, `number`, `status`, and `rule` or `reason`."""
    selection = programs.select(edition, rules)
    library, named = programs.library(selection), selection.editions
    wanted = {e.id for e in library.chosen.values() if e.id in named or IN_FORCE in named}
    rows = []
    for listed in library.editions.values():
        if (listed.id in wanted or not named) and (listed.rules_folder / INVENTORY_FILE).is_file():
            rows += edition_coverage(programs.library(selection._replace(editions=(listed.id,))), listed)
    return rows


def edition_coverage(library: Library, edition: Edition) -> list[dict[str, str]]:
    path = edition.rules_folder / INVENTORY_FILE
    if not path.is_file():
        return []
    inventory = read_document(path)
    validate(inventory, "inventory", str(path))
    claims: dict[tuple[str, str], list[_Claim]] = {
        (kind, number): [] for kind in ("formula", "table") for number in inventory[f"{kind}s"]
    }
    faults = []
    for claim in [*_claims(library, edition), *_left_out(inventory, path)]:
        kind, number, _, _, place = claim
        if (kind, number) in claims:
            claims[kind, number].append(claim)
        else:
            message = f"{edition.id} has no {kind} {number}; for another document's, give `document`"
            faults.append(Fault(verbatim(message), place.file, place.line, place.field))
    if faults:
        raise Refusal(faults)
    rows = []
    for (kind, number), found in claims.items():
        status = min((claim[2] for claim in found), key=STATUSES.index, default="pending")
        texts = ", ".join(dict.fromkeys(claim[3] for claim in found if claim[2] == status))
        rule, reason = (texts, "") if status == "encoded" else ("", texts)
        rows.append(
            {"edition": edition.id, "kind": kind, "number": number, "status": status, "rule": rule, "reason": reason}
        )
    return rows


def _left_out(inventory: dict[str, Any], path: Path) -> Iterator[_Claim]:
    for group in inventory.get("not_encoded", ()):
        for kind in ("formula", "table"):
            for number in group.get(f"{kind}s", ()):
                yield kind, number, group["status"], group["reason"], Fault({}, str(path), line_of(group))


def printed_numbers(data: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """The number of a rule and those of its cases, each with the document that it belongs to."""
    if "number" in data:
        yield data["number"], data["document"]
    for case in data.get("cases", ()):
        yield from printed_numbers({"document": data["document"], **case})


def _claims(library: Library, edition: Edition) -> Iterator[_Claim]:
    for table_id in library.ids("table", [edition.family]):
        table = library.table(table_id)
        if "number" in table and table["document"] == edition.document and "withdrawn" not in table:
            status, text = ("lost", table["lost"]["en"]) if "lost" in table else ("encoded", table_id)
            yield "table", table["number"], status, text, Fault({}, table["file"], 1, table_id)
    for topic in map(library.topic, library.ids("rules", [edition.family])):
        for entry in topic.entries.values():
            for number, document in printed_numbers(entry.data):
                if document == edition.document:
                    yield "formula", number, "encoded", entry.id, entry.fault("")
        yield from _declared(library, topic)


def _rule_ids(library: Library, topic: Topic) -> dict[str, str]:
    """The id behind each name of the topic and of those that it uses."""
    return {name: entry.id for used in used_topics(library, topic).values() for name, entry in used.entries.items()}


def _declared(library: Library, topic: Topic) -> Iterator[_Claim]:
    # An earlier printing of the document numbers its items otherwise.
    printing = library.edition_of(topic.id).document
    for document in (document for document in topic.documents if document.edition.document == printing):
        for place, item in enumerate(document.data.get("coverage", ())):
            if item["status"] == "encoded" and item.get("rule") not in _rule_ids(library, topic):
                raise Refusal([document.fault("`rule` must name the rule here that encodes it", "coverage", place)])
            if item["status"] != "encoded" and "reason" not in item:
                raise Refusal([document.fault("what is not encoded needs a `reason`", "coverage", place)])
            text = _rule_ids(library, topic)[item["rule"]] if item["status"] == "encoded" else item["reason"]
            yield item["kind"], item["number"], item["status"], text, document.fault("", "coverage", place)
