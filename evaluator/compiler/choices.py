"""A call that chooses its calculation by an option: each of its names leads to that of the calculation chosen."""

from pilecode.compiler.binder import Binder
from pilecode.compiler.bodies import choice, refusing
from pilecode.compiler.names import Names
from pilecode.compiler.scope import Scope
from pilecode.data import picked
from pilecode.plan import Body, Formula, Spec, Term
from pilecode.text import Text, say


def define_chosen(names: Names, scope: Scope, name: str, spec: Spec) -> None:
    assert scope.call and scope.caller
    data, outer = scope.call.data, Binder(names, scope.caller, spec["axis"])
    lacking = say(f"there is no rule for {{{data['by']}}}", f"нет правила для случая «{{{data['by']}}}»")
    values: list[tuple[Term | None, Body]] = []
    triggers: list[tuple[Term | None, Body]] = []
    for word, variant in scope.variants.items():
        is_chosen = outer.condition(f"{data['by']} == '{word}'")
        trigger: Term = ("bool", False)
        if name in variant.entries:
            values.append((is_chosen, _formula(Binder(names, variant, spec["axis"]).reference([name])[0])))
            own = names.declare(variant, name)
            trigger = ("ref", own["applies"], "", None) if "applies" in own else ("bool", True)
        triggers.append((is_chosen, _formula(trigger)))
    spec["body"] = choice(*values, (None, refusing(outer, data.get("otherwise", lacking))))
    if spec["role"] == "check":
        own = next(names.declare(it, name) for it in scope.variants.values() if name in it.entries)
        spec |= picked(own, "is_required", "inapplicable", "detailing", "essential", "allows_gaps")
        having = [word for word, variant in scope.variants.items() if name in variant.entries]
        common = data["checks"].get("all", {}) if isinstance(data.get("checks"), dict) else {}
        if len(having) < len(scope.variants) and spec.get("inapplicable") == common.get("inapplicable"):
            # The reason that the step is not made is false where it is made by a calculation without this check.
            spec["inapplicable"] = _only_for(data["title"], names.declare(scope.caller, data["by"]), having)
        # With no calculation, the checks that cannot be done without tell of it.
        body = choice(*triggers, (None, _formula(("bool", "essential" in own or "applies" not in own))))
        spec["applies"] = names.hidden(f"when:{spec['name']}", spec["axis"], "boolean", body)["name"]


def _only_for(step: Text, option: Spec, words: list[str]) -> Text:
    en, ru = (", ".join(option["options"][word][lang] for word in words) for lang in ("en", "ru"))
    return say(
        f"It is needed only where the step “{step['en']}” is made for: {en}.",
        f"Нужна, только если шаг «{step['ru']}» выполняется для случая: {ru}.",
    )


def _formula(term: Term) -> Formula:
    return {"kind": "formula", "term": term}
