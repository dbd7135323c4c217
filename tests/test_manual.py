"""The manual as it ships."""

import re
import zipfile
from posixpath import normpath

from build_manual import page


def test_every_link_and_picture_of_the_shipped_manual_is_in_the_zip(package):
    with zipfile.ZipFile(package) as archive:
        names = set(archive.namelist())
        pages = {name: archive.read(name).decode() for name in names if name.endswith(".html")}
    assert "magdepth/docs/index.html" in pages
    for name, text in pages.items():
        assert not re.search(
            r"\]\(|\*\*\w|^\|", re.sub(r"(?s)<(pre|code)>.*?</\1>", "", text), re.MULTILINE
        ), name
        for target, anchor in re.findall(r'(?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"', text):
            path = normpath(f"magdepth/docs/{target}") if target else name
            assert path in names, (name, target)
            assert not anchor or f'id="{anchor}"' in pages[path], (name, anchor)


def test_text_stays_text():
    html = page("# A\n\n| a | b |\n|---|---|\n| `x\\|<y>` | **b** *c* 2 * 3 |\n")
    assert "<td><code>x|&lt;y&gt;</code></td><td><b>b</b> <i>c</i> 2 * 3</td>" in html
