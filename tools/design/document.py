"""Writes the chosen candidates into a project document."""

from collections.abc import Mapping
from typing import Any

from pilecode.tools.design.choices import AREAS, OF_MARK, Candidate, stated_bars
from pilecode.tools.design.variants import Variants
from pilecode.tools.site.names import CAP

Document = dict[str, Any]


def designed(variants: Variants, picks: list[Candidate | None]) -> Document:
    """Each foundation gets an entry of its own. One without a pick stays as it is."""
    project = variants.project
    document = {key: it if key == "files" else _copy(it) for key, it in project.document.items()}
    entries = [_copy(project.at(it.address)) | {"name": it.name} for it in project.foundations]
    defaults = document.get("defaults", {})
    # A default that some foundations give up is handed down to those that keep it.
    for part, keys in OF_MARK.items() if any(it and it.mark for it in picks) else ():
        _hand_down(
            defaults, part, keys, [it for it, pick in zip(entries, picks, strict=True) if not (pick and pick.mark)]
        )
    for kind, areas in AREAS.items():
        own = zip(entries, picks, project.foundations, strict=True)
        _hand_down(defaults, kind, tuple(areas), [it for it, pick, design in own if not pick and design.kind == kind])
    for entry, pick in zip(entries, picks, strict=True):
        if pick:
            _put(entry, pick, variants)
    return document | {"foundations": [{key: it for key, it in own.items() if it != {}} for own in entries]}


def _copy(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _copy(it) for key, it in value.items()}
    return list(map(_copy, value)) if isinstance(value, list) else value


def _hand_down(defaults: Document, part: str, keys: tuple[str, ...], heirs: list[Document]) -> None:
    for key in [key for key in defaults.get(part, ()) if key in keys]:
        value = defaults[part].pop(key)
        for entry in heirs:
            entry.setdefault(part, {}).setdefault(key, value)


def _drop(entry: Document, part: str, keys: Any) -> None:
    entry[part] = {key: it for key, it in entry.get(part, {}).items() if key not in keys}


def _put(entry: Document, pick: Candidate, variants: Variants) -> None:
    kind = pick.design.kind
    if pick.mark:
        _drop(entry, "levels", OF_MARK["levels"])
        _drop(entry, "pile", [*OF_MARK["pile"], *variants.catalogue.get(pick.mark, ())])
        entry["pile"]["mark"] = pick.mark
    if pick.layout.stated.keys() & {"grid", "piles"}:
        entry.pop("grid", None), entry.pop("piles", None)
    for key, value in _copy(pick.layout.stated).items():
        entry[key] = entry.get(key, {}) | value if key in AREAS else value
    if kind in AREAS:
        _drop(entry, CAP, AREAS[kind])
        _drop(entry, kind, AREAS[kind])
        entry[kind] |= ({"h": pick.height} if pick.height else {}) | stated_bars(pick.bars)
