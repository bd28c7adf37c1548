"""The ranker's neural network, in NumPy alone. It sees numbers only, and knows no language."""
