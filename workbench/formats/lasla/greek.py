"""Greek words, which LASLA writes in Beta Code between dollar signs."""

import re
import warnings
from functools import lru_cache

with warnings.catch_warnings():
    # Python remarks on beta_code's source whenever the installer has not compiled it.
    warnings.filterwarnings("ignore", ".*invalid escape sequence")
    from beta_code import beta_code_to_greek, greek_to_beta_code

_GREEK = re.compile("[\u0370-\u03ff\u1f00-\u1fff]")


@lru_cache(maxsize=10_000)
def from_beta_code(written: str) -> str:
    return str(beta_code_to_greek(written.lower()))


def punched(form: str) -> str:
    return f"${greek_to_beta_code(form)}$" if not form.isascii() and _GREEK.search(form) else form


def unpunched(form: str) -> str:
    return (from_beta_code(form.strip("$")) or form) if form.startswith("$") else form
