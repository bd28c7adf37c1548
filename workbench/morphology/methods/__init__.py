"""The ways of finding a form's candidates, one to a module."""
