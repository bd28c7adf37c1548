"""What the check of imports cannot see."""

import ast
from collections import Counter
from pathlib import Path

import workbench

SOURCE = Path(workbench.__file__).parent


def nodes(*patterns):
    for pattern in patterns:
        for path in SOURCE.glob(pattern):
            for node in ast.walk(ast.parse(path.read_bytes())):
                yield path.relative_to(SOURCE), node


def test_nothing_above_operations_reaches_through_to_the_store():
    reaching = [
        f"{path}:{node.lineno}"
        for path, node in nodes("gui/**/*.py", "cli/**/*.py", "workspace.py")
        if isinstance(node, ast.Attribute) and node.attr == "store"
    ]
    assert reaching == []


def test_a_search_for_a_class_finds_one():
    names = Counter(
        node.name.lstrip("_") for _, node in nodes("**/*.py") if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []
