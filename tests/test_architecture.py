"""Imports run one way: tools → evaluator → solvers."""

import ast

import pytest
from support import ROOT


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield from ((path.name, f"{node.module}.{alias.name}") for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from ((path.name, alias.name) for alias in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [("evaluator", "pilecode.tools"), ("tools", "pilecode.solvers"), ("evaluator/runtime", "pilecode.compiler")],
)
def test_no_import_against_the_flow(folder, forbidden):
    assert [name for name, module in imports(folder) if module.startswith(forbidden) and name != "__main__.py"] == []


def test_solvers_know_nothing_of_the_rest():
    own = {module for _, module in imports("solvers") if module.startswith("pilecode")}
    assert all(module.startswith("pilecode.solvers") for module in own)
