"""What every reader of a table gives, and the rows that are no data: titles, headers, units and totals."""

from __future__ import annotations

import itertools
import re
from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from ....algorithms.errors import InputError
from ....algorithms.messages import tr
from ....algorithms.notes import Log
from ..names import numbered, place_of, plain
from ..places.crs import Crs

HEADER_SEARCH = 200
"""Rows from the top among which the header is looked for."""
MOST_COLUMNS = 10_000
_ROWS_AT_ONCE = 500
_NUMBER = re.compile(r"\s*([+-]?(\d+([.,]\d*)?|[.,]\d+)([eEdD][+-]?\d+)?|\*|nan)\s*", re.IGNORECASE)
_UNIT = re.compile(
    r"\(.*\)|\[.*\]|[-=_]+|units?:?|k?m|(kilo)?met(er|re)s?|f(ee|oo)?t|nt|gamma"
    r"|deg(ree)?s?\.?( ?[cenw])?|dd|\u00b0.?|c|s|ma"
    r"|[m\u03bcu]?w ?/? ?m.*|si|%|(m|km|ft) ?(tvd(ss)?|md|asl|bsl|msl|agl)"
)
_SUMMARIES = ("total", "totals", "subtotal", "grand total", "sum", "mean", "average")

Row = tuple[int, list[str]]
"""Its number as the user sees it, and its cells."""


class Wanted(NamedTuple):
    """The fields that may be used, by name or as field_1 and so on; with ``everything``, all the rest."""

    names: Sequence[str]
    everything: bool = False

    def also(self, *names: str | None) -> Wanted:
        return self._replace(names=[*self.names, *filter(None, names)])

    def count_in(self, cells: Iterable[str]) -> int:
        return len(set(map(plain, cells)) & set(_keys(tuple(self.names))))

    def places_in(self, names: Sequence[str]) -> list[int]:
        keys, places = _keys(tuple(self.names)), set(map(place_of, self.names))
        if [name for name in names if place_of(name) is not None] == numbered(3):
            places |= {0, 1}  # Three columns with no names start with x and y.
        return [n for n, name in enumerate(names) if self.everything or plain(name) in keys or n in places]


@lru_cache(maxsize=8)
def _keys(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(plain, names))


@dataclass
class Records:
    """``columns`` has every field by name, though only the wanted ones hold their values.

    The rest is what the format itself says: the decimal ``marks`` to expect, the field that tells the lines
    of a survey apart, and the CRS and the date if it gives them.
    """

    columns: dict[str, list[Any]]
    rows: Sequence[int]
    from_text: bool = True
    marks: set[str] = field(default_factory=set)
    line_field: str | None = None
    crs: Crs = field(default_factory=Crs)
    date: str = ""


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def numeric_share(cells: Sequence[str]) -> float:
    """Of the cells that are filled, if there are two or more."""
    filled = [cell for cell in cells if cell.strip()]
    return sum(map(is_number, filled)) / len(filled) if len(filled) > 1 else 0.0


def is_units(cells: Sequence[str]) -> bool:
    filled = [plain(cell) for cell in cells if cell.strip()]
    return bool(filled) and all(_UNIT.fullmatch(cell) for cell in filled)


def is_summary(cells: Sequence[str]) -> bool:
    return plain(next((cell for cell in cells if cell.strip()), "")).rstrip(":") in _SUMMARIES


def warn_of_summary(name: str, number: int, log: Log) -> None:
    log.warn(tr("Row {row} of {name} is a summary, and is left out.", row=number, name=name))


def free_name(name: str, names: Sequence[str]) -> str:
    """For a column that the format adds."""
    taken = set(map(plain, names))
    return next(
        own
        for own in itertools.chain([name], (f"{name}_{n}" for n in itertools.count(2)))
        if own not in taken
    )


def ragged(name: str, line: int, found: int, expected: int) -> InputError:
    return InputError(
        tr(
            "Line {line} of {name} has {found} values under {expected} headings: mend it, or if commas are "
            "decimal marks save the table with semicolons.",
            line=line,
            name=name,
            found=found,
            expected=expected,
        )
    )


def gather(name: str, names: Sequence[str], rows: Iterable[Row], wanted: Wanted) -> Records:
    """From rows that each have a cell for every one of ``names``. A blank or repeated name is numbered."""
    if len(names) > MOST_COLUMNS:
        raise InputError(
            tr(
                "{name} has over {limit:,} columns: check that it is a table, and save those that you need.",
                name=name,
                limit=MOST_COLUMNS,
            )
        )
    counts = Counter(map(plain, names))
    for asked in wanted.names:
        if counts[plain(asked)] > 1:
            raise InputError(tr("{name} has two columns named {field}: rename one.", name=name, field=asked))
    columns: dict[str, list[Any]] = {}
    seen = set()
    for own, by_place in zip(names, numbered(len(names))):
        columns[own if own and plain(own) not in seen else free_name(by_place, names)] = []
        seen.add(plain(own))
    lists = list(columns.values())
    taken, numbers, rows = wanted.places_in(names), array("q"), iter(rows)
    while taken and (some := list(itertools.islice(rows, _ROWS_AT_ONCE))):
        numbers.extend([number for number, _ in some])
        for place in taken:
            lists[place] += [cells[place] for _, cells in some]
    return Records(columns, numbers)
