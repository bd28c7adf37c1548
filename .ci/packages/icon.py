"""The workbench's icon in the form that Windows wants."""

from pathlib import Path

from PIL import ImageQt
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

_SIZES = (256, 64, 48, 32, 24, 16)


def write_ico(svg: Path, ico: Path) -> None:
    pictures = []
    for size in _SIZES:
        reader = QImageReader(str(svg))
        reader.setScaledSize(QSize(size, size))
        pictures.append(ImageQt.fromqimage(reader.read()))
    sizes = [picture.size for picture in pictures]
    pictures[0].save(ico, sizes=sizes, append_images=pictures[1:], bitmap_format="bmp")
