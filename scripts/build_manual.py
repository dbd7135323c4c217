"""The manual as HTML, for the zip. It knows the little of Markdown that the pages use."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

_CSS = """
body { font: 16px/1.55 system-ui, sans-serif; color: #1d2733; max-width: 56em; margin: 2em auto }
body { padding: 0 1em }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccd } img { max-width: 100% } a { color: #14609c }
table { border-collapse: collapse; font-size: .92em } th { background: #f2f4f8 }
th, td { padding: .3em .7em; border-bottom: 1px solid #e2e4ea; text-align: left; vertical-align: top }
code, pre { background: #f2f4f8; font-size: .92em } pre { padding: .8em; overflow-x: auto }
"""
_INLINE = re.compile(r"`([^`]+)`|(!?)\[([^\]]*)\]\(([^)\s]+)\)|\*\*(.+?)\*\*|(?<![\w*])\*([^*\s][^*]*)\*")
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)


def anchor(heading: str) -> str:
    """As Markdown hosts make it."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _span(match: re.Match[str]) -> str:
    code, picture, words, target, bold, slanted = match.groups()
    if code:
        return f"<code>{code}</code>"
    if target:
        target = re.sub(r"\.md(?=#|$)", ".html", target)
        return (
            f'<img alt="{words}" src="{target}">'
            if picture
            else f'<a href="{target}">{_INLINE.sub(_span, words)}</a>'
        )
    return f"<b>{_INLINE.sub(_span, bold)}</b>" if bold else f"<i>{slanted}</i>"


def _inline(text: str) -> str:
    return _INLINE.sub(_span, html.escape(" ".join(text.split())))


def _row(line: str, tag: str) -> str:
    cells = (cell.replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1])
    return "<tr>" + "".join(f"<{tag}>{_inline(cell)}</{tag}>" for cell in cells) + "</tr>"


def _blocks(text: str) -> Iterator[str]:
    for block in filter(None, (own.strip() for own in re.split(r"\n\s*\n", text))):
        lines = block.splitlines()
        if heading := re.fullmatch(r"(#+) (.*)", block):
            level, tool = len(heading[1]), re.search(r"\(`(\w+)`\)$", block)
            # A tool's Help button knows only its id.
            yield f'<a id="{tool[1]}"></a>' if tool else ""
            yield f'<h{level} id="{anchor(heading[2])}">{_inline(heading[2])}</h{level}>'
        elif block.startswith("|"):
            yield (
                "<table>"
                + _row(lines[0], "th")
                + "".join(_row(line, "td") for line in lines[2:])
                + "</table>"
            )
        elif _ITEM.match(block):
            tag = "ul" if block.startswith("-") else "ol"
            yield (
                f"<{tag}>"
                + "".join(f"<li>{_inline(item)}</li>" for item in _ITEM.split(block)[1:])
                + f"</{tag}>"
            )
        else:
            yield f"<p>{_inline(block)}</p>"


def page(markdown: str) -> str:
    parts = re.split(r"^```\w*\n", markdown, flags=re.MULTILINE)
    body = (
        f"<pre>{html.escape(part)}</pre>" if number % 2 else "\n".join(_blocks(part))
        for number, part in enumerate(parts)
    )
    title = html.escape(markdown.partition("\n")[0].lstrip("# "))
    return (
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>{title}</title>'
        f'<meta name="viewport" content="width=device-width"><style>{_CSS}</style></head>\n'
        '<body><a href="index.html">MagDepth manual</a>\n' + "\n".join(body) + "\n</body></html>\n"
    )
