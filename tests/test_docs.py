"""Links between the pages lead somewhere, and the index lists every page."""

import re
from urllib.parse import unquote

from support import ROOT

INDEX = ROOT / "docs" / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))


def prose(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text("utf-8"))


def links(page):
    """The file and the anchor of each relative link."""
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        if not re.match(r"[a-z]+:", target):
            path, _, anchor = unquote(target).partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


def anchors(page):
    """As GitHub makes them: lower case, no punctuation, and a number after each repeat."""
    names = [
        re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.+)", prose(page))
    ]
    return {f"{name}-{names[:i].count(name)}" if name in names[:i] else name for i, name in enumerate(names)}


def broken_links(page):
    return [
        f"{page.name}: {file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and file.suffix == ".md" and anchor not in anchors(file))
    ]


def test_every_link_resolves():
    assert [link for page in [ROOT / "README.md", *PAGES] for link in broken_links(page)] == []


def test_a_missing_file_or_heading_is_noticed(tmp_path):
    page = tmp_path / "a.md"
    page.write_text("# Сваи, `run`\n[1](#сваи-run) [2](a.md#gone) [`3`](b.md)\n```\n# gone\n```\n", "utf-8")
    assert broken_links(page) == ["a.md: a.md#gone", "a.md: b.md#"]


def test_the_index_lists_every_page():
    listed = {INDEX, *(file for file, _ in links(INDEX))}
    assert [page.name for page in PAGES if page not in listed] == [], "add these pages to docs/README.md"
