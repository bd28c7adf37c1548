"""The model that a workspace has learned for a language, and what is done if it cannot be read."""

import warnings
from collections.abc import Callable

from workbench.context.ranker.model import DamagedModel, NewerModel, RankerModel
from workbench.errors import UnusableWorkspace
from workbench.languages.base import Language
from workbench.messages import say
from workbench.store.history import Action
from workbench.store.settings import Settings


class UnreadableModelWarning(UserWarning):
    """What was learned cannot be used, so the ranking is that of a new workspace."""


class LearnedModel:
    """The model that a workspace has learned for a language.

    As the workspace has it at the moment when this is made, carried over to the shipped model of
    today if it was learned on top of an earlier one.
    """

    def __init__(
        self,
        settings: Settings,
        name: str,
        language: Language,
        shipped_model: Callable[[], RankerModel | None],
    ) -> None:
        self._settings, self._name = settings, name
        self._blob_id = settings.get(name)
        self._newer = False
        self.model: RankerModel | None = None
        self.fault = ""
        """Why a stored model is not in use, in words for the user."""
        try:
            if self._blob_id:
                self.model = RankerModel.from_bytes(settings.blob(name) or b"")
        except NewerModel:
            self._newer = True
            self.fault = say(
                "What the ranker learned for {language} was stored by a newer version of the"
                " workbench. It is kept, but not used. Upgrade to use it, or to learn more.",
                language=language.name,
            )
        except DamagedModel:
            self.fault = say(
                "What the ranker learned for {language} is damaged. It is kept, but not used."
                " Restore a backup, or learn from your files again.",
                language=language.name,
            )
        if self.fault:
            warnings.warn(self.fault, UnreadableModelWarning, stacklevel=2)
        if self.model and (shipped := shipped_model()):
            self.model = self.model.rebased(shipped)

    @property
    def is_current(self) -> bool:
        return self._blob_id == self._settings.get(self._name)

    def check_replaceable(self) -> None:
        """Refuse to learn over a newer version's model.

        A newer version can still use its model, which ours would supplant.
        """
        if self._newer:
            raise UnusableWorkspace(self.fault)

    def replace(self, weights: bytes, action: Action) -> None:
        """Store a new model.

        A damaged model keeps a name of its own, so that it outlives the history.
        """
        self.check_replaceable()
        if self.fault:
            self._settings.set(f"{self._name} damaged {self._blob_id}", self._blob_id, action)
        self._settings.set_blob(self._name, weights, action)
