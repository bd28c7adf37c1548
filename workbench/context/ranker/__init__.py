"""The statistical ranker: its features, network, training and calibration."""
