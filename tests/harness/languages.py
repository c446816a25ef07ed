"""The four languages, as far as the tests need to tell them apart."""
from typing import NamedTuple


class Language(NamedTuple):
    name: str
    suffix: str
    comments: dict[str, str]  # each opener with its closer, "" for the end of the line

    @property
    def compiler(self) -> str:
        return f"{self.name}2c"

    def comment(self, text: str) -> str:
        opener, closer = next(iter(self.comments.items()))
        return f"{opener} {text} {closer}".rstrip()


LANGUAGES = {language.name: language for language in [
    Language("tool", ".tool", {"//": "", "/*": "*/"}),
    Language("cool", ".cl", {"--": "", "(*": "*)"}),
    Language("hobbes", ".hob", {"/*": "*/"}),
    Language("woolite", ".wool", {"//": ""}),
]}
BY_SUFFIX = {language.suffix: language for language in LANGUAGES.values()}
