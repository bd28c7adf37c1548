from workbench.gui.shell import Shell


def install(shell: Shell) -> None:
    """Add this feature's screens and menu items."""
