"""PyInstaller's recipe, for Linux and for Windows. `.ci/package` runs it."""

import os
import re
import sys
from fnmatch import fnmatch
from pathlib import Path

sys.path.insert(0, SPECPATH)

import contents
from icon import write_ico
from licences import write_licences
from PyInstaller.depend.bindepend import get_imports

WINDOWS = sys.platform == "win32"
checkout, scratch, python = contents.CHECKOUT, Path(workpath), Path(sys.base_prefix).resolve()
wheels = Path(os.environ["PYTHONPATH"]).resolve()
svg = checkout / "resources" / "icons" / "workbench.svg"
# They must be those that the system's graphics drivers were built with.
LEFT_TO_LINUX = ("libgcc_s.so*", "libstdc++.so*", "libxcb.so*", "libXau.so*", "libXdmcp.so*")
# The window needs neither OpenGL nor a second copy of the languages that it does not speak.
UNUSED = re.compile(r"opengl32sw|mpl-data/(sample_data|images)|translations/(?!qtbase_(fr|en)|workb)")


def is_wanted(place, source, kind):
    path = Path(place)
    if UNUSED.search(path.as_posix()):
        return False
    if kind == "SYMLINK":
        return False
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return any(fnmatch(path.stem.removeprefix("lib"), name) for name in contents.QT_PLUGINS)
    # Nothing comes from the system that builds: the package is to run on older ones too.
    ours = any(Path(source).resolve().is_relative_to(p) for p in (python, wheels, checkout, scratch))
    return ours and not any(fnmatch(path.name, name) for name in LEFT_TO_LINUX)


def still_needed(binaries):
    """Without the libraries that only an omitted plugin or library needed."""
    by_name = {Path(entry[0]).name.lower(): entry for entry in binaries}
    kept = {e for e in binaries if e[2] == "EXTENSION" or re.search("plugins|python3", e[0])}
    unread = list(kept)
    while unread:
        for name, _ in get_imports(unread.pop()[1]):
            entry = by_name.get(Path(name).name.lower())
            if entry and entry not in kept:
                kept.add(entry)
                unread.append(entry)
    return sorted(kept)


analysis = Analysis(
    [str(Path(SPECPATH, "start.py"))],
    pathex=[str(checkout)],
    datas=[(str(s), str(place.parent)) for place, s in contents.data_files(scratch).items()],
    hiddenimports=contents.modules(),
    excludes=list(contents.OMITTED_MODULES),
    hooksconfig={"matplotlib": {"backends": ["Agg", "SVG"]}},
)
files = still_needed([entry for entry in analysis.binaries if is_wanted(*entry)])
files += [entry for entry in analysis.datas if is_wanted(*entry)]
# One hook would load Qt for every command, even where its libraries are missing. The other would
# make a temporary folder for matplotlib at every start.
scripts = [s for s in analysis.scripts if s[0] not in ("pyi_rth_pyside6", "pyi_rth_mplconfig")]

archive = PYZ(analysis.pure)
common = {"exclude_binaries": True, "upx": False}
if WINDOWS:
    common["icon"] = str(Path(DISTPATH, "workbench.ico"))
    write_ico(svg, Path(common["icon"]))
programs = [EXE(archive, scripts, name="workbench", **common)]
if WINDOWS:
    programs.append(EXE(archive, scripts, name="workbench-window", console=False, **common))
folder = Path(COLLECT(*programs, files, name="philologists-workbench", upx=False).name)

sources = {Path(s).resolve() for _, s, _ in (*files, *analysis.pure, *scripts) if s not in (None, "-")}
borrowed = [s for s in sources if s.is_relative_to(python) or s.is_relative_to(wheels)]
write_licences(borrowed, checkout, folder / "licences")
