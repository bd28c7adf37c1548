"""The Review screen, its menu and its keys."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from workbench.gui.common import mac
from workbench.gui.i18n import tr
from workbench.gui.review.check import CheckDialog
from workbench.gui.review.commands import WordCommands
from workbench.gui.review.references_form import correct_references
from workbench.gui.review.screen import ReviewScreen
from workbench.gui.review.sentence_key import accept_sentence
from workbench.gui.shell import Keys, Shell
from workbench.morphology.tables.core import SUBORDINATIONS
from workbench.morphology.values import Analysis

Command = Callable[[WordCommands], object]
_Item = tuple[str, str, Keys, Command]


def install(shell: Shell) -> None:
    session, screen = shell.session, ReviewScreen(shell.session)
    shell.add_screen("review", tr("Review"), lambda: screen)
    heading = shell.menus["review"].title().replace("&", "")
    shell.keys += [(heading, keys, meaning) for keys, meaning in _grid_keys()]
    conditions: dict[str, Callable[[], object]] = {
        "look up": lambda: session.text and session.text.engine.language.reference_dictionary,
        "syntax": lambda: session.text and session.text.engine.language.functions,
        "subordination": lambda: session.text and session.text.engine.lexicon.rows(SUBORDINATIONS),
    }
    context = QMenu(screen)

    def add(menu: str, name: str, title: str, keys: Keys, command: Command) -> QAction:
        def do() -> None:
            if not screen.isVisible():
                shell.show_screen("review")
            if text := screen.navigator.text:
                command(WordCommands(screen, text))

        enabled = conditions.get(name, lambda: session.text)
        action = shell.add_action(menu, name, title, do, keys, enabled)
        action.setAutoRepeat(name.startswith(("next", "previous", "find ")))
        # Letters must stay letters in every field, and Ctrl+F is another screen's own there.
        if action.shortcut().toString().startswith(("Ctrl", "F3", "Shift+F3")):
            action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            screen.addAction(action)
        else:
            mac.confine(action, screen.grid)
        return action

    for menu, items, of_the_word in (
        ("view", _viewing(screen), False),
        ("review", _moving(screen), False),
        ("review", _accepting(screen), True),
        ("review", _deciding(), True),
        ("review", _looking_up(), True),
        ("edit", _finding(), False),
        ("edit", _editing(), True),
    ):
        actions = [add(menu, *item) for item in items]
        shell.menus[menu].addSeparator()
        if of_the_word:
            context.addActions(actions)
            context.addSeparator()
    title = tr("Confirm everything a&bove a confidence…")
    add("review", "confirm in bulk", title, "B", WordCommands.confirm_in_bulk)
    add("review", "check", tr("Chec&k before export…"), "K", lambda _: _check(shell))
    title = tr("Correct the referenc&es…")
    add("edit", "correct references", title, "Shift+R", lambda _: correct_references(screen))

    def write_gloss(analysis: Analysis) -> None:
        if text := screen.navigator.text:
            WordCommands(screen, text).write_gloss(analysis)

    def show_word(word_id: int) -> None:
        shell.show_screen("review")
        text = screen.navigator.text
        if text and (place := text.place_of(word_id)) is not None:
            screen.go_to(place)

    def show_menu(point: QPoint) -> None:
        context.popup(screen.grid.viewport().mapToGlobal(point))

    screen.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
    screen.grid.customContextMenuRequested.connect(show_menu)
    screen.grid.join_clicked.connect(shell.actions_by_name["join"].trigger)
    screen.side.dictionary.gloss_requested.connect(write_gloss)
    session.word_requested.connect(show_word)
    shell.closing.connect(screen.leave)


def _check(shell: Shell) -> None:
    for earlier in shell.findChildren(CheckDialog):
        earlier.close()
    CheckDialog(shell, shell.session).show()


def _grid_keys() -> list[tuple[str, str]]:
    return [
        (tr("Enter"), tr("Confirm the marked candidate and move on")),
        ("1 … 9", tr("Choose that candidate and move on")),
        ("01 … 09, 001 …", tr("Choose a candidate beyond the ninth")),
        ("→, ←", tr("Mark the next or the previous candidate")),
        ("↓, ↑", tr("Go to the next or the previous word")),
        (tr("Home, End"), tr("Go to the first or the last word")),
        (tr("Double click"), tr("Choose that candidate")),
        (tr("Click on a digit"), tr("Choose that candidate")),
        (tr("Esc"), tr("Leave a form and return to the grid")),
    ]


def _viewing(screen: ReviewScreen) -> list[_Item]:
    layouts = screen.footer.layouts
    return [
        (
            "layout",
            tr("Next la&yout: compact, interlinear, full"),
            "Y",
            lambda _: layouts.choose_next(),
        ),
        ("codes", tr("Show or hide the &codes"), "H", lambda _: layouts.toggle_codes()),
    ]


def _accepting(screen: ReviewScreen) -> list[_Item]:
    accept = partial(accept_sentence, screen.session, screen.navigator)
    return [
        ("accept rest", tr("Accept the &rest of the sentence"), "Space", lambda _: accept()),
        ("accept sentence", tr("Accept the whole sentence"), "Shift+Space", lambda _: accept(True)),
    ]


def _moving(screen: ReviewScreen) -> list[_Item]:
    c = WordCommands
    return [
        ("next undecided", tr("&Next undecided word"), "N", c.next_undecided),
        (
            "previous undecided",
            tr("Previous undecided word"),
            "Shift+N",
            lambda c: c.next_undecided(True),
        ),
        ("next unknown", tr("Next &unknown word"), "U", c.next_unknown),
        (
            "previous unknown",
            tr("Previous unknown word"),
            "Shift+U",
            lambda c: c.next_unknown(True),
        ),
        ("next doubtful", tr("Next doubtful word"), "Q", lambda _: screen.next_doubtful()),
        ("next flagged", tr("Next flagged word"), "Shift+F", c.next_flagged),
        ("doubtful first", tr("&Doubtful first, or all words again"), "D", c.doubtful_first),
        ("filter", tr("Choose the words to show"), "V", c.choose_filter),
    ]


def _deciding() -> list[_Item]:
    c = WordCommands
    return [
        ("enter analysis", tr("&Enter an analysis…"), "E", c.enter_analysis),
        ("take back", tr("Take the decision back"), ("Backspace", "Del"), c.take_back),
        ("apply elsewhere", tr("Apply to &other occurrences…"), "O", c.apply_elsewhere),
        ("join", tr("&Join or part a compound tense or locution"), "J", c.join_or_part),
        ("choose join", tr("Choose how to join…"), "Shift+J", c.choose_join),
        ("refuse join", tr("Refuse the join, or allow it again"), "R", c.refuse_or_allow_join),
        ("subordination", tr("&Subordination code…"), "S", c.subordination),
        ("syntax", tr("Function and &group…"), "G", c.syntax),
        ("note", tr("No&te…"), "T", c.note),
        ("flag", tr("&Flag to come back to"), "F", c.flag),
    ]


def _looking_up() -> list[_Item]:
    c = WordCommands
    return [
        ("add this word", tr("&Add this word to the lexicon…"), "A", c.add_word),
        ("remove candidate", tr("Remove this false candidate…"), "X", c.remove_candidate),
        ("show lemma", tr("Show the lemma in the &lexicon"), "L", c.show_lemma),
        ("lemma concordance", tr("Concordance of the lemma"), "Shift+L", c.show_concordance),
        ("look up", tr("Loo&k up in the dictionary"), "Ctrl+D", c.look_up),
        ("own gloss", tr("Write your own gloss…"), "Shift+G", c.write_gloss),
        ("side tab", tr("&Dictionary, why, paradigm or elsewhere"), "W", c.next_side_tab),
    ]


def _finding() -> list[_Item]:
    c = WordCommands
    return [
        ("find", tr("&Find in the text…"), "Ctrl+F", c.find),
        ("find next", tr("Find &next"), "F3", c.find_next),
        ("find previous", tr("Find previous"), "Shift+F3", lambda c: c.find_next(True)),
        ("go to reference", tr("&Go to reference…"), "Ctrl+G", c.go_to_reference),
    ]


def _editing() -> list[_Item]:
    c = WordCommands
    return [
        ("correct word", tr("&Correct or split the word…"), ("C", "F2"), c.correct),
        ("insert after", tr("&Insert words after it…"), "I", c.insert),
        ("insert before", tr("Insert words before it…"), "Shift+I", lambda c: c.insert(True)),
        ("merge words", tr("Write it as one word with the next"), "Shift+M", c.merge),
        ("delete word", tr("&Delete the word"), "Shift+Del", c.delete),
        ("sentence end", tr("End the sentence here, or carry it on"), "Shift+P", c.sentence_end),
    ]
