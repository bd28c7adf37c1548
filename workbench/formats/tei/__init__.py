"""TEI, as Perseus and EpiDoc write it, and with an analysis on each word."""
