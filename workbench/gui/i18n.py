"""The interface's language, through Qt's translation system."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from workbench.bundled import bundled
from workbench.messages import Message

CONTEXT = "workbench"
INTERFACE_LANGUAGES = {"en": "English", "fr": "Français"}


def tr(text: str, /, **values: object) -> str:
    """Translate a literal template and fill it in; or translate a message or grammatical term."""
    if isinstance(text, Message):
        values, text = dict(text.values), text.template
    translated = QCoreApplication.translate(CONTEXT, text) if text else text
    if not values:
        return translated
    return translated.format(
        **{k: tr(v) if isinstance(v, Message) else v for k, v in values.items()}
    )


def number(count: int) -> str:
    """A number as it is shown. With the reader's own thousands separator."""
    return QLocale().toString(count)


def install_translators(application: QCoreApplication, chosen: str) -> list[QTranslator]:
    """Set the interface's language.

    `chosen` is a key of `INTERFACE_LANGUAGES`, or empty to follow the system.
    """
    code = chosen or QLocale.system().uiLanguages()[0][:2]
    if code not in INTERFACE_LANGUAGES:
        code = "en"
    if not QLocale().name().startswith(code):
        QLocale.setDefault(QLocale(code))
    folders = {
        "qtbase": QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath),
        CONTEXT: str(bundled("resources", "translations")),
    }
    installed = []
    for name, folder in folders.items():
        translator = QTranslator(application)
        if translator.load(f"{name}_{code}", folder) and application.installTranslator(translator):
            installed.append(translator)
    return installed
