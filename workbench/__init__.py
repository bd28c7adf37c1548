"""The philologist's workbench."""
