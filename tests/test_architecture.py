"""Imports run one way: tools → evaluator → solvers, and down the layers inside each."""

import ast
import sys

import pytest
from support import ROOT

FOUNDATION = {
    "comparing",
    "data",
    "errors",
    "files",
    "garbage",
    "plan",
    "progress",
    "schema_screen",
    "text",
    "units",
    "validation",
    "yaml_reader",
}
# What each part may import of pilecode, beside itself.
LAYERS = {
    "solvers": set(),
    **{f"evaluator/{name}.py": FOUNDATION for name in (*FOUNDATION - {"plan"}, "cache")},
    "evaluator/plan": {"data", "text"},
    "evaluator/runtime": {*FOUNDATION, "solvers"},
    "evaluator/trace": {*FOUNDATION, "solvers", "runtime"},
    "evaluator/compiler": {
        *FOUNDATION,
        "solvers",
        "cache",
        "runtime.values",
        "knowledge.editions",
        "knowledge.library",
        "knowledge.topics",
    },
    **{
        f"evaluator/knowledge/{name}.py": {*FOUNDATION, "knowledge"}
        for name in ("editions", "headings", "library", "references", "snapshots", "tables", "topics", "transaction")
    },
    "tools/sheets": FOUNDATION,
    "tools/inputs": {*FOUNDATION, "surface", "tools.sheets"},
}
# The only parts that may import each of these.
HOMES = {
    "pilecode.solvers": ("solvers/", "evaluator/runtime/", "evaluator/trace/", "evaluator/compiler/signatures.py"),
    "pilecode.tools": ("tools/", "evaluator/__main__.py"),
    "pilecode.tools.commands": ("tools/cli.py", "tools/commands/"),
    "sympy": ("evaluator/compiler/", "evaluator/revisions/"),
    "click": ("tools/",),
}


def imports(part):
    """File and full name of each import. A relative one would escape these tests, so there is none."""
    paths = [ROOT / part] if part.endswith(".py") else sorted((ROOT / part).rglob("*.py"))
    assert paths
    for path in paths:
        file = path.relative_to(ROOT).as_posix()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert not node.level, file
                yield from ((file, f"{node.module}.{alias.name}") for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from ((file, alias.name) for alias in node.names)


def is_under(module, packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


@pytest.mark.parametrize("part", sorted(LAYERS))
def test_a_layer_imports_only_those_below_it(part):
    itself = part.removeprefix("evaluator/").removesuffix(".py").replace("/", ".")
    allowed = [f"pilecode.{name}" for name in (itself, *LAYERS[part])]
    own = [(file, module) for file, module in imports(part) if is_under(module, ["pilecode"])]
    assert [(file, module) for file, module in own if not is_under(module, allowed)] == []


def test_a_package_is_imported_only_where_it_belongs():
    everything = [found for part in ("evaluator", "solvers", "tools") for found in imports(part)]
    for package, homes in HOMES.items():
        assert [file for file, module in everything if is_under(module, [package]) and not file.startswith(homes)] == []


def test_solvers_need_only_numpy_and_scipy():
    packages = {module.partition(".")[0] for _, module in imports("solvers")}
    assert packages - sys.stdlib_module_names == {"numpy", "scipy", "pilecode"}


def test_the_knowledge_base_holds_no_program():
    programs = [path for part in ("rules", "tables") for path in (ROOT / part).rglob("*.py")]
    assert [path for path in programs if path.name != "__init__.py"] == []


def test_no_text_is_executed():
    for path in (path for part in ("evaluator", "solvers", "tools") for path in (ROOT / part).rglob("*.py")):
        calls = (node.func for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
        names = {getattr(called, "id", getattr(called, "attr", "")) for called in calls}
        assert not names & {"eval", "exec", "sympify", "parse_expr", "lambdify"}, path
