"""Finding the decisions that are likely to be slips, each with its reasons."""
