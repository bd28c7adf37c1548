"""PyInstaller's recipe, for Linux and for Windows. `.ci/package` runs it."""

import os
import re
import site
import sys
from fnmatch import fnmatch
from pathlib import Path

sys.path.insert(0, SPECPATH)

import contents
from icon import write_ico
from licences import write_licences
from PyInstaller.depend.bindepend import get_imports


def whole(path):
    """As `Path.resolve`, but without asking the disk, which is slow under Wine."""
    return Path(os.path.abspath(path))


WINDOWS = sys.platform == "win32"
checkout, scratch = contents.CHECKOUT, whole(workpath)
python, wheels = whole(sys.base_prefix), whole(os.environ["PYTHONPATH"])
# Of other folders, PyInstaller takes the libraries out of their packages and puts them all together.
site.USER_SITE = str(wheels)
svg = checkout / "resources" / "icons" / "workbench.svg"
# Linux's must be those that its graphics drivers were built with. Windows 10 has its own.
LEFT_TO_THE_SYSTEM = (
    "libgcc_s.so*", "libstdc++.so*", "libxcb.so*", "libXau.so*", "libXdmcp.so*", "api-ms-win-*",
)  # fmt: skip
UNUSED = re.compile(r"mpl-data/(sample_data|images)|PySide6/.*translations/(?!qtbase_(fr|en))")


def is_wanted(place, source, kind):
    path = Path(place)
    if kind == "SYMLINK" or UNUSED.search(path.as_posix()):
        return False
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return any(fnmatch(path.stem.removeprefix("lib"), name) for name in contents.QT_PLUGINS)
    # Nothing comes from the system that builds: the package is to run on older ones too.
    ours = any(map(whole(source).is_relative_to, (python, wheels, checkout, scratch)))
    return ours and not any(fnmatch(path.name, name) for name in LEFT_TO_THE_SYSTEM)


def still_needed(binaries):
    """Without the libraries that only an omitted plugin or library needed."""
    kept = {e for e in binaries if e[2] == "EXTENSION" or re.search("plugins|python3|ucrt", e[0])}
    unread = list(kept)
    while unread:
        needed = {Path(name).name.lower() for name, _ in get_imports(unread.pop()[1])}
        found = {entry for entry in binaries if Path(entry[0]).name.lower() in needed} - kept
        kept |= found
        unread += found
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

sources = {whole(s) for _, s, _ in (*files, *analysis.pure, *scripts) if s not in (None, "-")}
borrowed = [s for s in sources if s.is_relative_to(python) or s.is_relative_to(wheels)]
write_licences(borrowed, checkout, folder / "licences")
