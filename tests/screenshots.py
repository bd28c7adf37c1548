"""Retakes the pictures in docs/images from the real window: `python -m tests.screenshots`.

It needs a screen of more than 1280 by 720, such as `xvfb-run -s "-screen 0 1400x900x24"`.
"""

import gc
import os
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from workbench.bundled import bundled
from workbench.gui.common import theme
from workbench.gui.frame.appearance import Style
from workbench.gui.review.layouts import COMPACT, INTERLINEAR
from workbench.gui.window import make_window
from workbench.operations.open_workspace import OpenWorkspace, default_path

IMAGES = Path(__file__).parents[1] / "docs" / "images"
PAUSE_MILLISECONDS = 300


def pause():
    """`QTest.qWait` would keep the interpreter's lock from the background tasks."""
    loop = QEventLoop()
    QTimer.singleShot(PAUSE_MILLISECONDS, loop.quit)
    loop.exec()


class Photographer:
    def __init__(self, window):
        self.window = window
        window.resize(1280, 720)
        window.show()
        self.settle()

    def settle(self):
        pause()
        while self.window.session.tasks.running:
            pause()
        self.front.activateWindow()
        pause()

    @property
    def front(self):
        return next((d for d in self.window.findChildren(QDialog) if d.isVisible()), self.window)

    def press(self, key):
        QTest.keyClick(self.front.focusWidget(), key)
        self.settle()

    def menu(self, name):
        self.window.actions_by_name[name].trigger()
        self.settle()

    def open(self, kind, title):
        self.window.session.open_requested.emit(bundled("corpora", f"latin-{kind}.txt"))
        self.settle()
        self.front.title.setText(title)

    def go_to(self, form):
        forms = [word.form for word in self.window.session.text.words]
        self.window.show_screen("review").go_to(forms.index(form))
        self.settle()

    def take(self, name):
        path = IMAGES / f"{name}.png"
        self.window.statusBar().clearMessage()
        self.front.grab().save(str(path))
        picture = Image.open(path).convert("RGB")
        picture.quantize(256, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE).save(
            path, optimize=True
        )


def photograph_interlinear(user):
    layouts = user.window.show_screen("review").footer.layouts
    layouts.choose(INTERLINEAR)
    user.settle()
    user.menu("accept rest")
    user.menu("next doubtful")
    user.take("interlinear")
    layouts.choose(COMPACT)


def walk_through(user):
    enter = Qt.Key.Key_Return
    for kind, title in (("dialogue", "Liber amissus"), ("verse", "Vesper")):
        user.open(kind, title)
        user.press(enter)
        if kind == "verse":
            photograph_interlinear(user)
        user.menu("confirm in bulk")
        user.press(enter)
    user.open("prose", "De ponte refecto")
    user.take("open")
    user.press(enter)
    grid = user.window.show_screen("review").grid
    while (row := grid.row).word.form != "hiberna":
        if row.word.form == "quod":
            QTest.keyClicks(grid, next(k.sign for k in row.lines if k.code == "46C00"))
        else:
            QTest.keyClick(grid, enter)
    user.settle()
    user.take("review")
    user.go_to("ruptus")
    user.menu("join")
    user.menu("confirm in bulk")
    user.take("bulk")
    user.press(enter)
    user.menu("export")
    user.front.target.setText("De ponte refecto.cards")
    user.take("export")
    user.press(Qt.Key.Key_Escape)
    user.go_to("in")
    user.menu("lemma concordance")
    user.take("concordance")


def main():
    gc.disable()  # as in the application
    application = QApplication([])
    application.setStyle(Style())
    application.setPalette(theme.palette(dark=False))
    IMAGES.mkdir(exist_ok=True)
    with TemporaryDirectory() as home:
        os.environ["WORKBENCH_HOME"] = home
        window = make_window(OpenWorkspace(default_path()))
        walk_through(Photographer(window))
        window.close()


if __name__ == "__main__":
    main()
