"""Lays a project document out on the sheets of a workbook. Every value finds a cell, or the writing is refused."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.errors import Fault, Refusal, field_name
from pilecode.surface.calculating import BadValue
from pilecode.tools.sheets.cells import Value
from pilecode.tools.site.source import Address
from pilecode.tools.workbook import values
from pilecode.tools.workbook.labels import Labels, Named, named
from pilecode.tools.workbook.layout import Layout, layouts
from pilecode.tools.workbook.terms import DEFAULTS, FOUNDATIONS, KEY, PROJECT, ROW, Term, word

# The values under one owner that have no cell yet.
Pending = dict[Address, Any]


class Column(NamedTuple):
    """`holds` is a parameter, or a word of the layout: `foundation`, `parameter`, `value`, `about`."""

    heading: str
    holds: Term | str = ""


@dataclass
class Page:
    """`terms` has the parameter of each row that is one; `titles` are the rows that open a section."""

    layout: Layout
    name: str
    columns: list[Column]
    rows: list[list[Value]] = field(default_factory=list)
    terms: dict[int, Term] = field(default_factory=dict)
    titles: set[int] = field(default_factory=set)


def _leaves(value: Any, term: Term, address: Address = ()) -> Iterator[tuple[Address, Any]]:
    is_rows = isinstance(value, list) and not term.is_list
    if not (is_rows or isinstance(value, Mapping)):
        yield from [(address, value)] if value not in ("", []) else []
        return
    if term.kind == "boolean":
        yield address, True
    elif value == {} and term.pattern[-1:] == (ROW,):
        yield address, value
    for key, inner in enumerate(value) if is_rows else value.items():
        key = key if is_rows else str(key)
        yield from _leaves(inner, term.child(term.slot(key)), (*address, key))


def _address(text: str) -> Address:
    """Of `search.sections.2.d`, where rows are counted from 1."""
    return tuple(int(key) - 1 if key.isdigit() else key for key in text.split("."))


def _first(term: Term) -> Named:
    return Named(term, tuple(0 if key == ROW else "…" if key == KEY else key for key in term.pattern))


class Arrangement:
    def __init__(self, document: Mapping[str, Any], labels: Labels) -> None:
        self.document, self.labels, self.lang = document, labels, labels.terms.lang
        self.root, self.faults = labels.terms.root, list[Fault]()
        self.tables: dict[str, list[tuple[int, Any]]] = {}
        rest = dict(document)
        rest["files"] = self._without_tables(rest.get("files", {}), ("files",))
        rest["edition"] = [edition] if isinstance(edition := rest.get("edition", []), str) else edition
        for key in (DEFAULTS, *(it.key for it in layouts(self.lang) if it.kind in ("records", "axes"))):
            rest.pop(key, None)
        self.project: Pending = dict(_leaves(rest, self.root(PROJECT)))
        foundation = self.root(FOUNDATIONS)
        self.defaults: Pending = dict(_leaves(document.get(DEFAULTS, {}), foundation))
        self.foundations = [(word("defaults", self.lang), self.defaults)]
        for entry in document.get(FOUNDATIONS, ()):
            own = dict(_leaves(entry, foundation))
            # A default that a whole group leaves out must not come back through an empty cell.
            own |= {
                it: None
                for it in self.defaults
                if it[0] in entry and foundation.child(str(it[0])).entry.get("whole") and it not in own
            }
            self.foundations.append((str(self._cell(own, named(foundation, ("name",)))), own))

    def _without_tables(self, value: Any, address: Address) -> Any:
        pattern = ".".join(ROW if isinstance(key, int) else key for key in address)
        if isinstance(value, list) and any(it.kind == "table" and it.key == pattern for it in layouts(self.lang)):
            number = next((key for key in address if isinstance(key, int)), 0)
            self.tables.setdefault(pattern, []).append((number, value))
            return ""
        if isinstance(value, Mapping):
            return {key: self._without_tables(it, (*address, key)) for key, it in value.items()}
        if isinstance(value, list):
            return [self._without_tables(it, (*address, number)) for number, it in enumerate(value)]
        return value

    def pages(self) -> list[Page]:
        """A value goes to the first sheet that has a place for it. Those that take whatever is left come last."""
        makers = {
            "table": self._tables,
            "axes": self._axes,
            "rows": self._rows,
            "form": self._form,
            "records": self._records,
            "pairs": self._pairs,
            "reference": self._reference,
        }
        listed = [it for it in layouts(self.lang) if it.kind in makers]
        order = sorted(listed, key=lambda it: (list(makers).index(it.kind), bool(it.entry.get("takes_rest"))))
        made = {id(layout): list(makers[layout.kind](layout)) for layout in order}
        assert not self.project and not any(own for _, own in self.foundations)
        if self.faults:
            raise Refusal(self.faults)
        return [page for layout in listed for page in made[id(layout)]]

    def _cell(self, pending: Pending, parameter: Named) -> Value:
        if parameter.address not in pending:
            return None
        try:
            return values.written(pending.pop(parameter.address), parameter.term)
        except BadValue as error:
            self.faults.append(Fault(error.message, field=field_name(parameter.address)))
            return None

    def _page(self, layout: Layout) -> Page:
        return Page(layout, layout.name, [Column(word(name, self.lang), name) for name in layout.entry["columns"]])

    def _listed(self, scope: str, texts: list[str]) -> list[Named]:
        """A group stands for all that it holds. What the editions do not have is left out."""
        found = []
        for parameter in (named(self.root(scope), _address(text)) for text in texts):
            if parameter.term.kind == "group":
                inner = (_first(term) for term in parameter.term.leaves())
                found += [Named(it.term, (*parameter.address, *it.address[len(parameter.address) :])) for it in inner]
            elif parameter.term.is_known:
                found.append(parameter)
        return found

    def _tables(self, layout: Layout) -> Iterator[Page]:
        for number, table in self.tables.get(layout.key) or [(0, [layout.entry["headings"][self.lang]])]:
            name = f"{layout.name} {number + 1}" if number else layout.name
            yield Page(layout, name, [], [list(row) for row in table])

    def _axes(self, layout: Layout) -> Iterator[Page]:
        root, page = self.root(PROJECT).child(layout.key), self._page(layout)
        direction, coordinate = root.child("direction"), root.child("coordinate")
        page.columns = [it._replace(holds=root.child(str(it.holds))) for it in page.columns]
        for along, axes in self.document.get(layout.key, {}).items():
            page.rows += [[direction.options[along], str(it), values.written(axes[it], coordinate)] for it in axes]
        yield page

    def _grid(self, layout: Layout, first: Column, rows: list[tuple[str, Pending]], least: float = 1) -> Page:
        """The layout's columns, and one for any other value that `least` rows have."""
        root, counts = self.root(layout.key), dict[Address, int]()
        listed = {it.address: it for it in self._listed(layout.key, layout.entry["columns"])}
        for address in (address for _, own in rows for address in own):
            counts[address] = counts.get(address, 0) + 1
        listed |= {it: named(root, it) for it, count in counts.items() if count >= least and it not in listed}
        page = Page(layout, layout.name, [first, *(Column(self.labels.spelt(it), it.term) for it in listed.values())])
        page.rows = [[name, *(self._cell(own, it) for it in listed.values())] for name, own in rows]
        return page

    def _records(self, layout: Layout) -> Iterator[Page]:
        root, entries = self.root(layout.key), self.document.get(layout.key, {})
        if not (key := layout.entry.get("named_by")):
            rows = [(str(name), dict(_leaves(entry, root))) for name, entry in entries.items()]
            yield self._grid(layout, Column(layout.entry["first"][self.lang]), rows)
            return
        first = Column(self.labels.of(root.child(key)), root.child(key))
        if layout.key != FOUNDATIONS:
            owns = [dict(_leaves(entry, root)) for entry in entries]
            yield self._grid(layout, first, [(str(self._cell(own, named(root, (key,)))), own) for own in owns])
            return
        # Waivers have a sheet of their own, and a value that few foundations have is not worth a column.
        apart = [(it.entry["under"],) for it in layouts(self.lang) if "under" in it.entry]
        held = [{it: own.pop(it) for it in list(own) if it[:1] in apart} for _, own in self.foundations]
        page = self._grid(layout, first, self.foundations, least=max(3, len(entries) / 3))
        page.titles.add(0)
        for (_, own), kept in zip(self.foundations, held, strict=True):
            own |= kept
        yield page

    def _rows(self, layout: Layout) -> Iterator[Page]:
        under, rows = tuple(layout.key.split(".")[1:]), list[tuple[str, Pending]]()
        for name, own in self.foundations:
            entries: dict[str | int, Pending] = {}
            for address in [it for it in own if it[: len(under)] == under and len(it) > len(under) + 1]:
                entries.setdefault(address[len(under)], {})[address[len(under) + 1 :]] = own.pop(address)
            rows += [(name, entry) for entry in entries.values()]
        if rows or self.root(FOUNDATIONS).at(under).is_rows:
            yield self._grid(layout, Column(word("foundation", self.lang), "foundation"), rows)

    def _form(self, layout: Layout) -> Iterator[Page]:
        page, done = self._page(layout), set[tuple[str, Address]]()
        sheet = next(it for it in layouts(self.lang) if it.key == FOUNDATIONS)
        kept = set(map(_address, sheet.entry["columns"]))
        for section in layout.entry["sections"]:
            listed = self._listed(PROJECT, section.get("project", []))
            tops = section.get("rest", ())
            listed += [named(self.root(PROJECT), it) for it in self.project if tops == "all" or it[0] in tops]
            listed += self._listed(FOUNDATIONS, section.get(DEFAULTS, []))
            tops = section.get("rest_of_defaults", ())
            listed += [named(self.root(FOUNDATIONS), it) for it in self.defaults if it[0] in tops and it not in kept]
            start = len(page.rows)
            for parameter in _grouped(listed):
                if (place := (parameter.term.scope, parameter.address)) not in done:
                    done.add(place)
                    value = self._cell(self.defaults if place[0] else self.project, parameter)
                    if start not in page.titles:
                        page.titles.add(start)
                        page.rows.append([section[self.lang], None, None])
                    page.terms[len(page.rows)] = parameter.term
                    page.rows.append([self.labels.spelt(parameter), value, values.hint(parameter.term)])
        yield page

    def _pairs(self, layout: Layout) -> Iterator[Page]:
        page, under = self._page(layout), tuple(filter(None, [layout.entry.get("under")]))
        root = self.root(".".join([FOUNDATIONS, *under]))
        for name, own in self.foundations:
            for address in [it for it in own if it[: len(under)] == under and it != under]:
                parameter = named(root, address[len(under) :])
                page.terms[len(page.rows)] = parameter.term
                page.rows.append(
                    [name, self.labels.spelt(parameter), self._cell(own, parameter._replace(address=address))]
                )
        yield page

    def _reference(self, layout: Layout) -> Iterator[Page]:
        """Every parameter that is on offer, by the sheet that takes it. The drop-down lists of names are these rows."""
        page = self._page(layout)
        for scope, title in self._scopes():
            root = self.root(scope)
            page.titles.add(len(page.rows))
            page.rows.append([title, None])
            for term in (term for term in root.leaves() if scope != FOUNDATIONS or _is_loose(term, self.lang)):
                page.terms[len(page.rows)] = term
                page.rows.append([self.labels.of(term), values.hint(term, with_options=True)])
        yield page

    def _scopes(self) -> Iterator[tuple[str, str]]:
        listed, text = layouts(self.lang), word("of_sheet", self.lang)
        yield FOUNDATIONS, word("of_foundation", self.lang)
        yield PROJECT, text.format(listed[0].name)
        for layout in listed:
            if "under" in layout.entry:
                yield f"{FOUNDATIONS}.{layout.entry['under']}", text.format(layout.name)
            elif layout.kind == "records" and layout.key != FOUNDATIONS:
                yield layout.key, text.format(layout.name)


def _is_loose(term: Term, lang: str) -> bool:
    """Whether no sheet of its own takes this parameter of a foundation."""
    name = ".".join((FOUNDATIONS, *term.pattern))
    own = (it.key if it.kind == "rows" else f"{FOUNDATIONS}.{it.entry.get('under')}" for it in layouts(lang))
    return term.pattern != ("name",) and not any(name.startswith(f"{key}.") for key in own)


def _grouped(listed: list[Named]) -> list[Named]:
    """Each group's parameters together, in the order in which the groups first appear."""
    order: dict[Address, int] = {}
    for it in listed:
        for length in range(1, len(it.address) + 1):
            order.setdefault(it.address[:length], len(order))
    return sorted(listed, key=lambda it: [order[it.address[:length]] for length in range(1, len(it.address) + 1)])
