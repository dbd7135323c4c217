"""Text for users. Every such string passes through ``tr`` or ``mark``, where the catalogues find it."""

from __future__ import annotations

from string import Formatter
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Route all text through ``translate``; with no argument, go back to English."""
    global _translate
    _translate = translate


def mark(text: str) -> str:
    """List a literal for translation now, and leave it to a later ``tr`` to translate."""
    return text


def tr(text: str, /, **values: object) -> str:
    """Translate ``text``, then fill its ``{named}`` fields."""
    translated = _translate(text)
    if not values:
        return translated
    return translated.format(**values) if translated == text else _Spaced().format(translated, **values)


class _Spaced(Formatter):
    """Outside English a comma reads as a decimal mark, so thousands are set apart by a narrow space."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\u202f") if "," in format_spec else text
