from tests.colleagues import colleague, sign
from tests.small_latin import small

__all__ = ["colleague", "sign", "small"]
