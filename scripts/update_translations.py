"""Bring the catalogues in i18n/ into line with the source, keeping the translations that still apply."""

from __future__ import annotations

import ast
import re
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

LANGUAGES = ("es", "fr")
_NOTE = " Machine-translated, and not yet reviewed by a native speaker. "


def source_texts() -> list[str]:
    """Every literal given to ``tr`` or ``mark``, and the words of the shipped models."""
    texts = []
    for package in ("algorithms", "processing_provider", "plugin"):
        for path in sorted((ROOT / package).rglob("*.py")):
            calls = [
                node
                for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
                if isinstance(node, ast.Call)
            ]
            for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
                if getattr(call.func, "id", "") in ("tr", "mark") and isinstance(call.args[0], ast.Constant):
                    texts.append(str(call.args[0].value))
    for path in sorted((ROOT / "processing_provider" / "models").glob("*.model3")):
        model = ElementTree.parse(path)
        paths = (
            "Option[@name='parameterDefinitions']/Option/Option[@name='description']",
            "Option[@name='help']/Option",
        )
        labels = sorted(option.get("value", "") for place in paths for option in model.iterfind(place))
        texts += [text for label in labels for text in re.split(" [\u203a\u2014] ", label)]
    return [text for text in dict.fromkeys(texts) if text]


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"magdepth_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    messages = (
        ElementTree.parse(catalogue_path(language)).iter("message")
        if catalogue_path(language).exists()
        else ()
    )
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(language: str, known: dict[str, str]) -> int:
    """Returns the number of texts that still need a translation."""
    root, texts = (
        ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en"),
        source_texts(),
    )
    root.append(ElementTree.Comment(_NOTE))  # type: ignore[arg-type]
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "MagDepth"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue_path(language).write_text(
        header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8"
    )
    return sum(not known.get(text) for text in texts)


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{catalogue_path(code).name}: {write_catalogue(code, read_catalogue(code))} to translate")
