"""The `workbench` program: what must be settled before the libraries are imported."""

import atexit
import gc
import io
import os
import sys

from workbench.memory import collection_paused


def main() -> None:
    _run(print_errors=True)


def open_window() -> None:
    """`workbench-window`, which Windows starts with no console to print a refusal in."""
    import click

    try:
        _run(print_errors=sys.stderr is not None)
    except click.ClickException as error:
        _alert(error.format_message())
        sys.exit(error.exit_code)


def _alert(message: str) -> None:
    """Windows's own message box, since the trouble may be that Qt does not load."""
    if sys.platform == "win32":
        import ctypes

        error_icon = 0x10
        ctypes.windll.user32.MessageBoxW(None, message, "Philologist's workbench", error_icon)


def _run(print_errors: bool) -> None:
    # Freeing a lexicon and a corpus object by object would make leaving take a second or more.
    atexit.register(gc.freeze)
    # The ranker's matrices are too small to gain from threads, which would fight with --jobs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # sqlite-utils imports pandas if it can, and the French extra installs it: half a second lost.
    sys.modules.setdefault("pandas", None)  # type: ignore[arg-type]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        with collection_paused():
            from workbench.cli import workbench

        if sys.modules["pandas"] is None:
            del sys.modules["pandas"]
        workbench(prog_name="workbench", standalone_mode=print_errors)
    except KeyboardInterrupt:  # during the imports, before click can answer it
        sys.exit("\nAborted!")


if __name__ == "__main__":
    main()
