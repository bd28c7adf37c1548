"""A closed window lets go of its workspace: Windows would else refuse to move or replace it."""

import threading

from PySide6.QtCore import QTimer

from workbench.workspace_files import name_in_use


def test_news_that_arrives_after_closing_does_not_open_the_workspace_again(qtbot, window, add_text):
    task = threading.Thread(target=add_text, args=["Puella rosas amat."])
    task.start()
    task.join()
    window.close()
    qtbot.wait(1)
    assert not name_in_use(window.session.workspace.path)


def test_no_timer_outlasts_the_window(window):
    for screen in ("lexicon", "rules", "study"):
        window.show_screen(screen)
    timers = window.findChildren(QTimer)
    for timer in timers:
        timer.start(60_000)
    window.close()
    assert timers and not any(timer.isActive() for timer in timers)
