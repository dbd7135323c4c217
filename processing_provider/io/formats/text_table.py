"""Delimited text files, in whatever encoding and layout they were saved."""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import itertools
import lzma
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.progress import Progress

MOST_BYTES = 1 << 30
_ENDINGS = (".csv", ".tsv", ".txt", ".dat", ".xyz", ".m77t")
_OPENERS: dict[str, Callable[..., Any]] = {".gz": gzip.open, ".xz": lzma.open}
_DELIMITERS = (",", ";", "\t", "|", " ")
_SUMMARIES = ("total", "totals", "grand total", "sum", "mean", "average")
_HEADER_SEARCH = 200
_HEADER_BYTES = 1 << 14
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _spellings(names: tuple[str, ...], endings: tuple[str, ...]) -> tuple[str, ...]:
    """The bare names first, and then with each ending as people attach it."""
    forms = ("{}_{}", "{} ({})", "{} [{}]")
    return (*names, *(form.format(name, end) for name in names for end in endings for form in forms))


_DEGREES = ("dd", "deg", "degrees", "\u00b0", "wgs84")
LONGITUDES = _spellings(("longitude", "lon", "long", "lng"), ("ew", "e", *_DEGREES))
LATITUDES = _spellings(("latitude", "lat"), ("ns", "n", *_DEGREES))
EASTINGS = _spellings(("x", "easting"), ("m", "utm"))
NORTHINGS = _spellings(("y", "northing"), ("m", "utm"))


@dataclass(frozen=True)
class TextTable:
    """``lines`` has the line of the file on which each row ends."""

    columns: dict[str, list[str]]
    lines: list[int]
    delimiter: str
    guessed_encoding: bool


def is_text_table(path: Path) -> bool:
    return (Path(path.stem) if path.suffix.lower() in _OPENERS else path).suffix.lower() in _ENDINGS


def plain(name: str) -> str:
    """A field name without the differences that people do not mean."""
    return " ".join(unicodedata.normalize("NFKC", name).replace("\ufeff", "").casefold().split())


def _decoded(path: Path, most: int = MOST_BYTES + 1) -> tuple[str, bool]:
    try:
        opener: Callable[..., Any] = _OPENERS.get(path.suffix.lower(), open)
        with opener(path, "rb") as file:
            data = file.read(most)
    except (OSError, EOFError, lzma.LZMAError, zlib.error) as error:
        raise InputError(
            tr("{name} cannot be read ({cause}): check the file.", name=path.name, cause=error)
        ) from None
    if len(data) > MOST_BYTES:
        raise InputError(tr("{name} is over the limit of 1 GB for a table: split it.", name=path.name))
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise InputError(
            tr(
                "{name} is a spreadsheet, not text: give it its true ending or save it as CSV.",
                name=path.name,
            )
        )
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:200].count(0) > 20:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding).rstrip("\x1a\0"), False
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace").rstrip("\x1a\0"), True


def _rows(lines: Iterator[str], delimiter: str) -> Iterator[list[str]]:
    stripped = (line.strip() for line in lines) if delimiter == " " else lines
    return csv.reader(stripped, delimiter=delimiter, skipinitialspace=True)


def _header(top: list[str], wanted: Sequence[str]) -> tuple[int, str, list[str]]:
    """The line that names the most of the ``wanted`` fields, and then has the most columns."""
    choices, keys = [], {plain(name) for name in wanted}
    for number, line in enumerate(top):
        for delimiter in _DELIMITERS:
            names = [name.strip() for name in next(_rows(iter([line.lstrip("#/")]), delimiter), [])]
            found = len({plain(name) for name in names} & keys)
            usable = (bool(found) or delimiter != " ") * len(names)
            choices.append(((found, usable, -number), (number, delimiter, names)))
    return max(choices, key=lambda choice: choice[0])[1]


def column_names(path: Path, wanted: Sequence[str]) -> list[str]:
    """From the start of the file alone."""
    top = _decoded(path, _HEADER_BYTES)[0].splitlines()[:_HEADER_SEARCH]
    try:
        return _header(top, wanted)[2] if top else []
    except csv.Error:
        return []


def read_text_table(path: Path, wanted: Sequence[str], keep_all: bool, progress: Progress) -> TextTable:
    """The columns in ``wanted``, or all of them. Titles, comments, blank rows and repeated headers are
    skipped.
    """
    text, guessed = _decoded(path)
    if not text.strip():
        raise InputError(tr("{name} is empty: give a table with a header and rows.", name=path.name))
    stream = io.StringIO(text, newline=None)
    top = list(itertools.islice(stream, _HEADER_SEARCH))
    lines: list[int] = []
    last = ""
    try:
        number, delimiter, names = _header(top, wanted)
        keys = [plain(name) for name in names]
        for name in wanted:
            if keys.count(plain(name)) > 1:
                raise InputError(
                    tr("{name} has two columns named {field}: rename one.", name=path.name, field=name)
                )
        present = {plain(name) for name in wanted} & set(keys)
        taken = [n for n, key in enumerate(keys) if keep_all or key in present]
        cells: list[list[str]] = [[] for _ in taken]
        reader = _rows(itertools.chain(top[number + 1 :], stream), delimiter)
        for row in reader if present else ():
            line = number + 1 + reader.line_num  # type: ignore[attr-defined]
            if line % 50_000 == 0:
                progress(stream.tell() / len(text))
            if (
                not any(row)
                or row == names
                or (len(row) < len(names) and (row[0][:1] == "#" or not "".join(row).strip()))
            ):
                continue
            if len(row) != len(names):
                if "".join(row[len(names) :]).strip() or (delimiter == " " and len(row) < len(names)):
                    raise _ragged(path, line, len(row), len(names))
                row += [""] * (len(names) - len(row))
            lines.append(line)
            last = row[0]
            for column, index in zip(cells, taken):
                column.append(row[index])
    except csv.Error as error:
        raise InputError(
            tr("{name} cannot be read ({cause}): check the file.", name=path.name, cause=error)
        ) from None
    if plain(last).rstrip(":") in _SUMMARIES:
        raise InputError(
            tr(
                "Line {line} of {name} is a summary, not a reading: delete it.",
                line=lines[-1],
                name=path.name,
            )
        )
    columns: dict[str, list[str]] = {name: [] for name in names if name}
    for index, column in zip(taken, cells):
        repeated = keys.index(keys[index]) != index
        columns[f"field_{index + 1}" if repeated or not names[index] else names[index]] = column
    return TextTable(columns, lines, delimiter, guessed)


def _ragged(path: Path, line: int, found: int, expected: int) -> InputError:
    return InputError(
        tr(
            "Line {line} of {name} has {found} values under {expected} headings: mend it, or if commas are "
            "decimal marks save the table with semicolons.",
            line=line,
            name=path.name,
            found=found,
            expected=expected,
        )
    )
