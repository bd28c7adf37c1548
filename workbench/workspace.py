"""The façade, and the public Python API."""

from workbench.operations.bench import Bench


class Workspace:
    def __init__(self) -> None:
        self._bench = Bench()
