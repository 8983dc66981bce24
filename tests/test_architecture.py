"""Imports follow the flow of data. One inside a function or under TYPE_CHECKING counts like any other."""

import ast
import graphlib
import sys

import pytest
from support import ROOT

import pilecode
from pilecode.tools.report.maths import _Setter
from pilecode.trace.notation import Layout, _Line

# Tools may import these directly. Each knows nothing of rules, but for the types in `plan`.
BASICS = "wiring data text errors garbage progress files units yaml_reader schema_screen validation comparing plan"
# Lowest first. A part may import only those before it. Every module is in one.
PARTS = f"""
    solvers {BASICS} values cache
    knowledge compiler runtime trace
    programs case required recording result records passes api batch
    review revisions audit proving symbolic
    surface
    tools.options tools.exits tools.progress_line tools.yaml_text tools.vocabulary
    tools.sheets tools.inputs tools.batching tools.site tools.workbook tools.design tools.site.result
    tools.revising tools.report tools.book
    pilecode
    tools.reference tools.web tools.commands tools.cli __main__
""".split()
# The runtime and the trace have only the plan to go by.
BARRED = {
    "runtime": {"knowledge", "compiler", "cache"},
    "trace": {"knowledge", "compiler", "cache"},
    "tools.sheets": {"surface"},
}
# The only parts that may import each of these.
HOMES = {
    "pilecode.solvers": {"solvers", "compiler", "runtime", "trace"},
    "sympy": {"symbolic", "revisions"},
    "click": {part for part in PARTS if part.startswith("tools.")},
}
# Modules that import by a computed name, and all that they may reach so.
LOADERS = {
    "pilecode": tuple(f"pilecode.{home}" for home in pilecode._HOMES.values()),
    "pilecode.compiler.signatures": ("pilecode.solvers",),
    "pilecode.runtime.numerics": ("pilecode.solvers",),
    "pilecode.tools.cli": ("pilecode.tools.commands",),
    "pilecode.tools.report.formats": tuple(f"pilecode.tools.report.{name}" for name in ("html", "word", "pdf")),
}
# What a run is made of. The surface hands out none of it.
INTERNALS = {"Frame", "Run", "Rows", "Mask", "Wanted", "Supplied", "Standing", "Step", "Steps"}

TREES = {
    ".".join([package, *path.relative_to(ROOT / folder).with_suffix("").parts]).removesuffix(".__init__"): ast.parse(
        path.read_text("utf-8")
    )
    for folder, package in (("evaluator", "pilecode"), ("solvers", "pilecode.solvers"), ("tools", "pilecode.tools"))
    for path in sorted((ROOT / folder).rglob("*.py"))
}
NODES = {module: list(ast.walk(tree)) for module, tree in TREES.items()}


def is_under(module, packages):
    return any(f"{module}.".startswith(f"{package}.") for package in packages)


def imported(module):
    """A relative import would escape these tests, so there is none."""
    for node in NODES[module]:
        if isinstance(node, ast.ImportFrom):
            assert not node.level, module
            yield from (it if (it := f"{node.module}.{name.name}") in TREES else node.module for name in node.names)
        elif isinstance(node, ast.Import):
            yield from (name.name for name in node.names)
    yield from (other for other in TREES if is_under(other, LOADERS.get(module, ())))


IMPORTS = {module: set(imported(module)) for module in TREES}
EDGES = sorted((module, other) for module in TREES for other in IMPORTS[module] if is_under(other, ["pilecode"]))


def part_of(module):
    names = module.split(".")[1:] or ["pilecode"]
    if (whole := ".".join(names)) in PARTS:
        return whole
    return ".".join(names[: 2 if names[0] == "tools" else 1])


def calling(*functions):
    return {
        module
        for module in TREES
        for node in NODES[module]
        if isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", "")) in functions
    }


def test_every_module_has_its_place():
    assert {part_of(module) for module in TREES} - {"tools"} == set(PARTS)
    assert [edge for edge in EDGES if edge[1] not in TREES] == []


def test_a_part_imports_only_those_below_it():
    def is_allowed(part, other):
        return PARTS.index(other) <= PARTS.index(part) and other not in BARRED.get(part, ())

    assert [edge for edge in EDGES if not is_allowed(*map(part_of, edge))] == []


def test_no_modules_import_each_other_in_a_circle():
    try:
        graphlib.TopologicalSorter(IMPORTS).prepare()
    except graphlib.CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))


def test_imports_by_a_computed_name_are_all_known():
    assert calling("import_module", "__import__") == set(LOADERS)


def test_tools_use_only_the_surface_of_the_evaluator():
    allowed = {"pilecode", "surface", *BASICS.split()}
    outward = [(module, other) for module, other in EDGES if part_of(module).startswith("tools.")]
    assert [it for it in outward if not is_under(it[1], ["pilecode.tools"]) and part_of(it[1]) not in allowed] == []


def private_attributes(package, own):
    """Those that the modules of `evaluator` or `tools` use on `self`, or else on other objects."""
    modules = (module for module in TREES if is_under(module, ["pilecode.tools"]) == (package == "tools"))
    nodes = (node for module in modules for node in NODES[module] if isinstance(node, ast.Attribute))
    return {it.attr for it in nodes if it.attr.startswith("_") and (getattr(it.value, "id", "") == "self") == own}


def test_tools_read_no_private_attribute_of_the_evaluator():
    assert private_attributes("tools", own=False) & private_attributes("evaluator", own=True) == set()


def names_taken(modules, source):
    nodes = (node for module in modules for node in NODES[module] if isinstance(node, ast.ImportFrom))
    return {name.name for node in nodes if is_under(node.module, [source]) for name in node.names}


@pytest.mark.parametrize("module", [module for module in TREES if module.startswith("pilecode.surface.")])
def test_the_surface_offers_what_tools_use_and_no_part_of_a_run(module):
    offered = names_taken([module], "pilecode")
    assert offered == names_taken(TREES, module)
    assert not offered & INTERNALS


def test_a_package_is_imported_only_where_it_belongs():
    for package, homes in HOMES.items():
        users = {module for module in TREES if any(is_under(other, [package]) for other in IMPORTS[module])}
        assert {module for module in users if part_of(module) not in homes} == set(), package


def test_solvers_need_only_numpy_and_scipy():
    packages = {
        other.partition(".")[0] for module in TREES if part_of(module) == "solvers" for other in IMPORTS[module]
    }
    assert packages - sys.stdlib_module_names == {"numpy", "scipy", "pilecode"}


def test_only_one_module_ranks_by_utilisation():
    def ranks(node):
        name = isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", ""))
        is_keyed = name in ("max", "min") and any(word.arg == "key" for word in node.keywords)
        return (is_keyed or name in ("argmax", "nanargmax", "argsort", "lexsort")) and "utilisation" in ast.dump(node)

    assert {module for module in TREES if any(map(ranks, NODES[module]))} <= {"pilecode.runtime.worst"}


def test_text_and_typeset_formulas_share_one_layout():
    assert _Line.set is _Setter.set is Layout.set


def test_the_knowledge_base_holds_no_program():
    programs = [path for part in ("rules", "tables") for path in (ROOT / part).rglob("*.py")]
    assert [path for path in programs if path.name != "__init__.py"] == []


def test_no_text_is_executed():
    assert calling("eval", "exec", "sympify", "parse_expr", "lambdify") == set()
