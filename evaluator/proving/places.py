"""Where the terms and branches of a compiled quantity were written. What the compiler made up is passed over."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pilecode.data import FileData
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import DEFINITIONS, Document, layered_topic
from pilecode.plan import Body, Branch, Default, Spec, Term, branches_of, subterms, term_of
from pilecode.proving.subjects import shown_path
from pilecode.yaml_reader import line_of

Keys = tuple[str | int, ...]
_DEFINING = {*DEFINITIONS, "require", "cannot"}


class Written(NamedTuple):
    """A term, a default (`body`), or else a rule or branch as a whole, under `keys` in the entry `rule`.

    It is reached when `branch` is taken, or without one when the quantity is computed.
    """

    rule: str
    keys: Keys
    branch: Branch | None
    term: Term | None = None
    body: Default | None = None
    label: str = ""


class Place(NamedTuple):
    file: str
    line: int
    rule: str
    edition: str
    section: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.rule}"


def written(spec: Spec, specs: dict[str, Spec]) -> Iterator[Written]:
    body, rule = spec["body"], spec.get("id", "")
    if "wording" in spec:
        owner = specs[spec["name"].rpartition(":")[2]]
        if "gates" in spec:
            terms = subterms(term_of(body)) if len(spec["gates"]) > 1 else [term_of(body)]
            yield from (
                Written(rule, (key,), None, term) for (rule, key), term in zip(spec["gates"], terms, strict=True)
            )
        elif owner["role"] == "check":
            yield Written(owner["id"], ("when",), None, term_of(body))
    elif not rule or "chosen" in spec or body["kind"] in ("output", "listed", "each", "required"):
        return
    elif spec["role"] in ("limit", "check"):
        yield from _of_requirement(spec)
    else:
        branch = None
        passed: tuple[Branch | None, Body] | None = (None, body) if "passed" in spec else None
        if body["kind"] == "cases" and "text" not in body["branches"][0]:
            theirs, branch = body["branches"]
            passed, body = (theirs, theirs["body"]), branch["body"]
        if passed and "call" in spec:
            yield Written(spec["call"], ("with", spec["name"].rpartition(".")[2]), passed[0], term_of(passed[1]))
        if "passed" not in spec:
            if spec["role"] == "rule":
                yield Written(rule, (), branch, label="the rule")
            yield from _of_body(rule, (), branch, body)


def _of_requirement(spec: Spec) -> Iterator[Written]:
    rule, body, branch = spec["id"], spec["body"], None
    if "cannot" in spec and "applies" not in spec:
        return
    for _ in range(spec.get("is_conditional", False) + ("applies" in spec) + ("needs" in spec)):
        branch = branches_of(body)[0]
        body = branch["body"]
        if spec["role"] == "limit":
            yield Written(rule, ("when",), None, branch["when"])
    yield Written(rule, (), branch, label=f"the {spec['role']}")
    if spec["role"] == "check":
        if "cannot" not in spec:
            yield Written(rule, ("require",), branch, term_of(body))
    else:
        holds, broken = branches_of(body)
        yield Written(rule, ("require",), branch, holds["when"])
        yield Written(rule, ("require",), broken, label="the limit broken")


def _of_body(rule: str, keys: Keys, branch: Branch | None, body: Body) -> Iterator[Written]:
    match body["kind"]:
        case "formula" | "count":
            yield Written(rule, (*keys, body["kind"]), branch, body["term"])
        case "default":
            yield Written(rule, ("default",), branch, body=body)
        case "search":
            yield Written(rule, (*keys, body["goal"]), branch, body["term"])
        case "lookup" | "solver":
            key = "at" if body["kind"] == "lookup" else "with"
            for argument in body["arguments"]:
                yield Written(rule, (*keys, key, argument["name"]), branch, argument["term"])
        case "cases":
            for place, case in enumerate(body["branches"]):
                inner = (*keys, "cases", place)
                if case["when"]:
                    yield Written(rule, (*inner, "when"), branch, case["when"])
                yield Written(rule, inner, case, label=f"when {' '.join(case['text'].split())}")
                yield from _of_body(rule, inner, case, case["body"])


def locate(library: Library, rule: str, keys: Keys) -> tuple[Place, Document]:
    """The latest document that writes this part: a later edition that only cites a rule does not own its formula."""
    topic_id, _, name = rule.rpartition(".")
    topic = library.topic(topic_id)
    entry = topic.entries[name]
    wanted = {"count", "where"} if keys[:1] == ("count",) else set(keys[:1]) or _DEFINING
    holders = [d for d in topic.documents if wanted & set(d.data.get(entry.section, {}).get(name, ()))]
    document = holders[-1] if holders else entry.origin
    if document is not topic.documents[-1]:
        # As that edition cites it, or one place would be two, each reached only by its own edition's cases.
        earlier = topic.documents[: topic.documents.index(document) + 1]
        entry = layered_topic(topic_id, earlier, document.edition).entries[name]
    cited = document.data | document.data[entry.section][name]
    line = line_of(document.data, (entry.section, name, *keys))
    section = section_of(entry.data | cited, document)
    return Place(shown_path(document.file), line, rule, document.edition.id, section), document


def section_of(cited: FileData, document: Document) -> str:
    """`7` of 7.2.2 and of table 7.2; `В` of В.3 and of appendix В."""
    if cited.get("document", document.edition.document) != document.edition.document:
        return "other documents"
    clause = str(cited.get("clause", ""))
    found = re.match(r"(?:table |appendix )?(\w+)", clause)
    return (
        f"appendix {found[1]}"
        if found and clause.startswith("appendix ") and found[1].isdigit()
        else (found[1] if found else "none")
    )
