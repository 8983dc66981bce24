"""The quick screen passes nothing that `jsonschema` would refuse."""

import pytest
from jsonschema import Draft202012Validator
from support import EXAMPLE, ROOT

from pilecode.schema_screen import screen
from pilecode.validation import schema
from pilecode.yaml_reader import parse_documents

SAMPLES = {
    "case": EXAMPLE,
    "edition": ROOT / "rules" / "sp24-2021" / "edition.yaml",
    "project": ROOT / "examples" / "site" / "project.yaml",
    "rules": ROOT / "examples" / "revisions" / "gamma_c.yaml",
    "table": ROOT / "tables" / "sp24-2011" / "tip_resistance.yaml",
}
STRANGERS = (None, True, -1, 1.5, "", "a b", [], [None], {}, {"a b": 1})


def spoilt(data):
    """Each copy with one part replaced, dropped or added."""
    yield from STRANGERS
    if isinstance(data, dict):
        yield data | {"a b": 1}
        for key, part in data.items():
            yield {other: it for other, it in data.items() if other != key}
            yield from (data | {key: it} for it in spoilt(part))
    elif isinstance(data, list) and data:
        yield from ([it, *data[1:]] for it in spoilt(data[0]))


@pytest.mark.parametrize("name", SAMPLES)
def test_what_the_screen_passes_is_valid(name):
    fits, judge = screen(schema(name)), Draft202012Validator(schema(name))
    sound = parse_documents(SAMPLES[name].read_text("utf-8"))[0]
    copies = list(spoilt(sound))
    assert fits(sound) and not all(map(fits, copies))
    assert [copy for copy in filter(fits, copies) if not judge.is_valid(copy)] == []


def test_an_unknown_keyword_is_left_to_jsonschema():
    assert not screen({"multipleOf": 2})(4)
