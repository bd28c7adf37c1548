from tests.small_latin import corpus_of, small

__all__ = ["corpus_of", "small"]
