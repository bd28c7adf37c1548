"""Gathers the licence of everything in a package, from the distributions that it came from."""

import json
import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_SOFTWARE_UNDER_GPL = re.compile(r"(GNU )?A?GPL(?!.*(exception|LGPL))", re.IGNORECASE)


class Component(NamedTuple):
    name: str
    version: str
    licence: str
    texts: tuple[Path, ...]


def write_licences(sources: Iterable[Path], checkout: Path, folder: Path) -> None:
    """Fill `folder`. A file of unknown origin, or under the GPL, stops the build."""
    owners = dict((*_conda_files(), *_wheel_files()))
    # Its loader is in each program.
    components = {_wheel(metadata.distribution("pyinstaller"))}
    for source in sources:
        if source not in owners:
            sys.exit(f"No licence is known for {source}.")
        component = owners[source]
        if _SOFTWARE_UNDER_GPL.match(component.licence) and component not in components:
            sys.exit(f"{source} is under the GPL, as part of {component.name}.")
        components.add(component)
    folder.mkdir()
    lines = [(Path(__file__).parent / "licences.txt").read_text("utf-8")]
    for name, version, licence, texts in sorted(components, key=lambda c: c.name.lower()):
        lines.append(f"{name} {version}: {licence or 'see its folder'}")
        (folder / name).mkdir(exist_ok=True)
        for number, text in enumerate(texts):
            taken = (folder / name / text.name).exists()
            shutil.copyfile(text, folder / name / (f"{number}-{text.name}" if taken else text.name))
    (folder / "README.txt").write_text("\n".join(lines) + "\n", "utf-8")
    shutil.copyfile(checkout / "LICENSE", folder / "workbench.txt")
    # Some wheels, Qt's among them, name their licence and do not hold it.
    for name in ("LGPL-2.1", "LGPL-3", "GPL-3", "Apache-2.0"):
        shutil.copyfile(_COMMON_LICENCES / name, folder / f"{name}.txt")


def _wheel(distribution: metadata.Distribution) -> Component:
    about, files = distribution.metadata, distribution.files or ()
    stated = [
        about.get("License-Expression", ""),
        *(c.split(" :: ")[-1] for c in about.get_all("Classifier", ()) if c.startswith("License")),
        about.get("License", "").partition("\n")[0],
    ]
    licence = next((s for s in stated if s and not s.startswith("Other")), "")
    described = [file for file in files if file.parts[0].endswith(".dist-info")]
    texts = [file for file in described if _LICENCE_FILE.search(file.as_posix())]
    texts += [file for file in described if file.name == "METADATA"]  # names authors and source
    paths = tuple(Path(file.locate()) for file in texts)
    return Component(distribution.name, distribution.version, licence, paths)


def _wheel_files() -> Iterator[tuple[Path, Component]]:
    for distribution in metadata.distributions():
        component = _wheel(distribution)
        for file in distribution.files or ():
            yield Path(file.locate()), component


def _conda_files() -> Iterator[tuple[Path, Component]]:
    """Python itself, and the libraries that came with it."""
    prefix = Path(sys.base_prefix)
    for record in (prefix / "conda-meta").glob("*.json"):
        about = json.loads(record.read_bytes())
        found = Path(about["extracted_package_dir"], "info", "licenses").rglob("*")
        texts = tuple(sorted(path for path in found if path.is_file()))
        component = Component(about["name"], about["version"], about.get("license", ""), texts)
        for file in about["files"]:
            yield prefix / file, component
            if file.endswith(".dll"):  # .ci/windows-python copies these beside python.exe
                yield prefix / Path(file).name, component
