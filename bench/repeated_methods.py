"""Makes a long Tool program of a short one, by repeating the statements of its methods.

The programs of large_programs.py have few of the shapes that the passes look for. Between them the
passes' own cases have all, so a pass that takes more than linear time shows on one of those.
"""
import re
from typing import Iterator

METHOD = re.compile(r"\bdef [^{;]*\{(\s*var [^;]*;)*(?P<statements>.*?)\breturn\b", re.DOTALL)
COMMENT_OR_TEXT = re.compile(r'//.*|"[^"\n]*"')
SHORTEST_REPEATED = 150  # characters; getters and the like must stay small enough to be inlined


def statements_of_methods(text: str) -> Iterator[slice]:
    """All but the declarations and the final `return`."""
    return (slice(*method.span("statements")) for method in METHOD.finditer(text))


def repeated(text: str, size: int) -> str | None:
    """A program of about `size` characters, or None if all the methods are short."""
    text = COMMENT_OR_TEXT.sub(lambda found: '"text"' if found[0][0] == '"' else "", text)
    parts = [each for each in statements_of_methods(text)
             if each.stop - each.start >= SHORTEST_REPEATED]
    if not parts:
        return None
    times = size // sum(each.stop - each.start for each in parts)
    for each in reversed(parts):
        text = text[:each.start] + text[each] * times + text[each.stop:]
    return text
