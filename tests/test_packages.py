"""The packages would lack no module and no data file. `.ci/package` builds and tries them."""

import ast
import os
import re
import runpy
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path, PurePath

import pytest

from workbench import __main__, cli
from workbench.languages import SHIPPED, shipped_language
from workbench.languages.french.dictionary import sources

ROOT = Path(__file__).parents[1]
CONTENTS = runpy.run_path(str(ROOT / ".ci/packages/contents.py"))
DICTIONARIES = sorted({name for code in SHIPPED for name in shipped_language(code).packages})


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return CONTENTS["data_files"](tmp_path_factory.mktemp("metadata"))


@pytest.fixture(scope="module")
def nodes():
    """The imports, calls and constants of every packaged module of the workbench."""
    stems = (ROOT.joinpath(*name.split(".")) for name in CONTENTS["modules"]())
    paths = (path for stem in stems for path in (stem.with_suffix(".py"), stem / "__init__.py"))
    found = []
    for path in filter(Path.exists, paths):
        every = list(ast.walk(ast.parse(path.read_bytes())))
        optional = set(optional_imports(every))
        kinds = ast.Import, ast.ImportFrom, ast.Call, ast.Constant
        found += [node for node in every if isinstance(node, kinds) and node not in optional]
    return found


def optional_imports(nodes):
    """Those that the workbench does without. To catch the error only to refuse is not that."""
    for node in nodes:
        for handler in getattr(node, "handlers", ()):
            caught = handler.type and "ImportError" in ast.unparse(handler.type)
            if caught and not isinstance(handler.body[-1], ast.Raise):
                yield from node.body


def literal_arguments(nodes, *functions):
    """For each call of these functions, its first arguments as far as they are written out."""
    for node in nodes:
        if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in functions:
            written = [a.value if isinstance(a, ast.Constant) else None for a in node.args]
            if known := written[: (*written, None).index(None)]:
                yield known


def imported(nodes):
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_modules_that_are_imported_by_name_are_packaged(nodes):
    named = {name for name, *_ in literal_arguments(nodes, "import_module", "find_spec")}
    assert "dawg_python" in named
    named.update(f"workbench.cli.{module}" for module in cli.COMMANDS.values())
    named.update(f"workbench.languages.{package}" for package, _ in SHIPPED.values())
    assert named - set(CONTENTS["modules"]()) == set()


def test_no_module_that_is_imported_is_omitted(nodes):
    omitted = tuple(f"{name}." for name in CONTENTS["OMITTED_MODULES"])
    assert [name for name in imported(nodes) if f"{name}.".startswith(omitted)] == []


def test_every_library_that_is_imported_is_one_that_the_build_installs(nodes):
    def plain(requirement):
        return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")

    project = CONTENTS["PYPROJECT"]["project"]
    extras = re.findall(r"--extra (\w+)", (ROOT / ".ci/package").read_text("utf-8"))
    asked = [r for extra in extras for r in project["optional-dependencies"][extra]]
    installed = set(map(plain, (*asked, *project["dependencies"])))
    assert set(map(plain, DICTIONARIES)) <= installed
    provided = {
        file.parts[0].removesuffix(".py") for name in installed for file in metadata.files(name)
    }
    libraries = {name.partition(".")[0] for name in imported(nodes)} - sys.stdlib_module_names
    # PySide6 brings shiboken6.
    assert libraries - provided <= {"workbench", "shiboken6"}


def test_all_that_is_read_of_the_shipped_data_is_packaged(nodes, files):
    read = {ROOT.joinpath(*names) for names in literal_arguments(nodes, "bundled")}
    assert ROOT / "lexicons" in read
    wanted = [file for path in read for file in (path, *path.rglob("*")) if not file.is_dir()]
    places = [PurePath("workbench", "data", file.relative_to(ROOT)) for file in wanted]
    assert [place for place in places if place not in files] == []


def test_every_distribution_that_is_asked_about_has_its_metadata(nodes, files):
    asked = {name for name, *_ in literal_arguments(nodes, "version", "distribution")}
    described = {
        metadata.PathDistribution(source.parent).name
        for source in files.values()
        if source.name == "METADATA"
    }
    assert {*asked, *DICTIONARIES} - described == set()


def test_every_file_of_a_dictionary_that_the_source_names_is_packaged(nodes, files):
    strings = {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}
    names = {string.rpartition("/")[2] for string in strings}
    named = {
        file.name
        for dictionary in DICTIONARIES
        for file in metadata.files(dictionary)
        if file.name in names and file.suffix not in ("", ".py")
    }
    assert {"words.dawg", "Lexique383.txt", "lewis_short_senses.json.gz"} <= named
    assert named - {place.name for place in files} == set()


def test_the_data_of_the_libraries_that_pyinstaller_does_not_know_is_packaged(files):
    assert PurePath("beta_code/vendor/beta-code-json/beta_code_to_unicode.json") in files


def test_the_dela_is_found_where_the_package_puts_it(files, tmp_path, monkeypatch):
    for place, source in files.items():
        if "DELA" in str(place):
            (tmp_path / place).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, tmp_path / place)
    monkeypatch.syspath_prepend(tmp_path)
    assert sources._file(sources.DELA, sources.DELA).is_relative_to(tmp_path)
    assert sources.dela_names()


def test_beta_code_is_compiled_without_a_warning(tmp_path):
    (package,) = {Path(f.locate()).parent for f in metadata.files("beta-code") if f.suffix == ".py"}
    shutil.copytree(package, tmp_path / "beta_code", ignore=shutil.ignore_patterns("__pycache__"))
    path = os.pathsep.join(filter(None, (str(tmp_path), os.environ.get("PYTHONPATH"))))
    result = subprocess.run(
        [sys.executable, "-Wdefault", "-c", "import workbench.formats.lasla.greek"],
        capture_output=True,
        stdin=subprocess.DEVNULL,
        cwd=ROOT,
        env={**os.environ, "PYTHONPATH": path},
    )
    assert (result.returncode, result.stderr) == (0, b"")


def test_a_refusal_is_shown_in_a_box_where_there_is_no_console(monkeypatch):
    shown = []
    monkeypatch.setattr(__main__, "_alert", shown.append)
    monkeypatch.setattr(sys, "argv", ["workbench-window"])
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setitem(sys.modules, "workbench.gui.application", None)
    with pytest.raises(SystemExit, match="1"):
        __main__.open_window()
    assert "needs a system library" in shown[0]
