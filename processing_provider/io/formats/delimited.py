"""Delimited text, with a header or none, and with GMT's segments."""

from __future__ import annotations

import csv
import itertools
import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ....algorithms.notes import Log
from ....algorithms.progress import Progress
from ..names import numbered, plain
from .records import (
    HEADER_SEARCH,
    Records,
    Row,
    Wanted,
    free_name,
    gather,
    is_number,
    is_summary,
    is_units,
    numeric_share,
    ragged,
    warn_of_summary,
)
from .text_file import cannot_read, text_lines

_DELIMITERS = (",", ";", "\t", "|", " ")
_SEGMENT_LABEL = re.compile(r"""-L\s*(?:"([^"]*)"|(\S+))""")


class TextLayout(NamedTuple):
    """``start`` counts the lines before the data."""

    start: int
    delimiter: str
    names: list[str]


def _split(line: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in next(_rows([line.lstrip("#/")], delimiter), [])]


def _rows(lines: Iterable[str], delimiter: str) -> Any:
    if delimiter == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


def _first_numbers(top: list[str]) -> TextLayout | None:
    """The first line that is mostly numbers, as the start of a table with no header."""
    for number, line in enumerate(top):
        delimiter = max(_DELIMITERS, key=lambda own: numeric_share(_split(line, own)))
        cells = _split(line, delimiter)
        if numeric_share(cells) > 0.5 and line.lstrip()[:1] not in "#>/":
            return TextLayout(number, delimiter, numbered(len(cells)))
    return None


def find_layout(top: list[str], wanted: Wanted) -> TextLayout:
    """The header is the line that names the most of the wanted fields, and then has the most columns."""
    choices = []
    for number, line in enumerate(top):
        for delimiter in _DELIMITERS:
            names = [] if line.startswith(">") else _split(line, delimiter)
            found = wanted.count_in(names)
            usable = (bool(found) or delimiter != " ") * len(names)
            choices.append(((found, usable, -number), TextLayout(number + 1, delimiter, names)))
    (found, *_), header = max(choices, key=lambda choice: choice[0])
    bare = _first_numbers(top)
    if bare is None:
        return header
    remark = top[header.start - 1].startswith("#") and len(header.names) != len(bare.names)
    if found and not remark:
        return header
    above = next((line for line in reversed(top[: bare.start]) if line.strip() and line[0] not in "#>"), "")
    names = _split(above, bare.delimiter)
    return bare._replace(names=names) if len(names) == len(bare.names) else bare


def _label(line: str, number: int, earlier: set[str]) -> str:
    """Of a segment: its -L option, or the words on its line, or its number. No two are alike."""
    option = _SEGMENT_LABEL.search(line)
    words = (option[1] or option[2]) if option else " ".join(line[1:].split())
    words = re.sub(r"(?i)^(line|segment)\b\s*", "", words or "")
    label = words if words and words not in earlier else f"{words} {number}".strip()
    earlier.add(label)
    return label


def _mended(row: list[str], layout: TextLayout) -> list[str] | None:
    """A row of the wrong length, as it was meant."""
    count = len(layout.names)
    words = " ".join(row).split()
    if layout.delimiter == "\t" and len(words) == count and all(map(is_number, words[1:])):
        return words
    if "".join(row[count:]).strip() or (layout.delimiter == " " and len(row) < count):
        return None
    return row[:count] + [""] * (count - len(row))


def _data(name: str, lines: Iterable[str], layout: TextLayout, segmented: bool) -> Iterator[Row]:
    names, count, started = layout.names, len(layout.names), False
    labels: set[str] = set()
    label, reader = "1", _rows((f"{line}\n" for line in lines), layout.delimiter)
    for row in reader:
        if not any(row):
            continue
        if segmented and row[0][:1] == ">":
            label = _label(layout.delimiter.join(row), len(labels) + 1, labels)
            continue
        if row[0][:1] == "#" and (len(row) < count or not numeric_share(row) or row[0] == "#"):
            continue
        if row == names or (not started and is_units(row)):
            continue
        number, started = layout.start + reader.line_num, True
        if len(row) != count:
            if not "".join(row).strip():
                continue
            found, row = len(row), _mended(row, layout)
            if row is None:
                raise ragged(name, number, found, count)
        if segmented:
            labels.add(label)
            row.append(label)
        yield number, row


def _without_summaries(name: str, rows: Iterator[Row], log: Log) -> Iterator[Row]:
    """Those at the end. Within a table such a word may be a name."""
    last = deque(itertools.islice(rows, 3))
    for row in rows:
        last.append(row)
        yield last.popleft()
    while last and is_summary(last[-1][1]):
        warn_of_summary(name, last.pop()[0], log)
    yield from last


def _named_line(top: list[str], layout: TextLayout) -> list[str]:
    """The line field of a listing that is aligned by both spaces and tabs.

    A plain table is one line unless the user names the field, and scripts count on that.
    """
    aligned = layout.delimiter == " " and any("\t" in line for line in top[layout.start :])
    return [name for name in layout.names if aligned and plain(name) == "line"]


def read_delimited(path: Path, text: str, wanted: Wanted, log: Log, progress: Progress) -> Records:
    """Titles, comments, blank rows, repeated headers, a row of units and a last row of totals are skipped."""
    lines = text_lines(text, progress)
    top = list(itertools.islice(lines, HEADER_SEARCH))
    segmented = any(line.startswith(">") for line in top) or (
        numeric_share(top[-1].split()) == 1 and "\n>" in text
    )
    try:
        layout = find_layout(top, wanted)
        added = [free_name("line", layout.names)] * segmented
        rows = _data(path.name, itertools.chain(top[layout.start :], lines), layout, segmented)
        lined = added or _named_line(top, layout)
        asked = wanted.also(*lined)
        records = gather(path.name, [*layout.names, *added], _without_summaries(path.name, rows, log), asked)
    except csv.Error as error:
        raise cannot_read(path, error) from None
    return replace(
        records, marks={","} if layout.delimiter == ";" else set(), line_field=next(iter(lined), None)
    )
