"""What runs in a worker process: it ranks the portions of a text that it is sent."""

import pickle
import signal
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from typing import Protocol

from workbench.memory import collection_paused


class PipeEnd(Protocol):
    """What `multiprocessing.Pipe` gives, whose class depends on the system."""

    def send_bytes(self, data: bytes, /) -> None: ...
    def recv_bytes(self) -> bytes: ...
    def poll(self, timeout: float | None = 0.0, /) -> bool: ...
    def close(self) -> None: ...


def serve(orders: PipeEnd, results: PipeEnd, path: Path, language: str) -> None:
    """Answer each order in turn, until the program that sends them has gone.

    Any failure just ends the worker. The program then does the work itself, and it is there that a
    refusal or a warning reaches the user.
    """
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    warnings.simplefilter("ignore")
    # As in `__main__`, and the reason why the imports wait: sqlite-utils would load pandas.
    sys.modules.setdefault("pandas", None)  # type: ignore[arg-type]
    sender = ThreadPoolExecutor(1)  # so that the next portion does not wait for the reader
    with suppress(Exception), collection_paused():
        from workbench.operations.open_workspace import OpenWorkspace

        with closing(OpenWorkspace(path)) as workspace:
            engine = workspace.engine(language)
            while True:
                result = pickle.loads(orders.recv_bytes()).fulfil(engine)
                sender.submit(results.send_bytes, pickle.dumps(result, pickle.HIGHEST_PROTOCOL))
