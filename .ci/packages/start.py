"""What the packaged programs run: `workbench`, and on Windows `workbench-window` too."""

import multiprocessing
import os
import sys
from pathlib import Path

import platformdirs

from workbench.__main__ import main, open_window


def hide_own_libraries() -> None:
    """Keep the package's libraries from the web browser, which they could break.

    This process has read the path already, and a worker is told to set it again for itself.
    """
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original


def allow_for_wine() -> None:
    """Qt asks Windows for the desktop's colours in a way that crashes Wine 8."""
    import ctypes

    if hasattr(ctypes.windll.ntdll, "wine_get_version"):
        from PySide6.QtGui import QGuiApplication

        QGuiApplication.setDesktopSettingsAware(False)


if __name__ == "__main__":
    # A worker process is this same program, which must then do its work and nothing else.
    multiprocessing.freeze_support()
    if sys.platform == "linux":
        hide_own_libraries()
    elif sys.platform == "win32":
        allow_for_wine()
    # Apart from any other matplotlib's, and lasting, so that the fonts are listed only once.
    os.environ["MPLCONFIGDIR"] = platformdirs.user_cache_dir("philologists-workbench", False)
    if Path(sys.executable).stem.lower() == "workbench-window":
        open_window()
    else:
        main()
