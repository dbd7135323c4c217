"""Tables as people save them give the clean result, or a message that names the cause."""

import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsVectorLayer

from magdepth.processing_provider.io.numbers import parse_numbers
from support.files import points, write_features

CLEAN = "site,q,depth\nCaf\u00e9,96.5,16.9\nB,160.25,6.4\nC,50.5,17.6\n"
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
FORMS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf16": CLEAN.encode("utf-16"),
    "utf16-bare": CLEAN.encode("utf-16-be"),
    "cp1252": CLEAN.encode("cp1252"),
    "windows": CLEAN.replace("\n", "\r\n").encode(),
    "old-mac": CLEAN.replace("\n", "\r").encode(),
    "european": EUROPEAN.encode(),
    "sep-line": f"sep=;\n{EUROPEAN}".encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "spaces": CLEAN.replace(",", "   ").encode(),
    "titled": f"Heat flow, 2020\n\n# a comment\n{CLEAN},,\n\n".encode(),
    "quoted": ('"' + EUROPEAN.strip().replace(";", '","').replace("\n", '"\n"') + '"').encode(),
    "padded": CLEAN.replace(",", " , ").replace("depth", "DEPTH").encode(),
    "repeated-header": CLEAN.replace("B,", "site,q,depth\nB,").encode(),
}
FIELDS = {"HEAT_FLOW_FIELD": "q", "CURIE_DEPTH_FIELD": "depth"}


def saved(run, data, name="in.csv"):
    (run.folder / name).write_bytes(data if isinstance(data, bytes) else data.encode())
    return str(run.folder / name)


@pytest.mark.parametrize("form", [*FORMS, "gzip"])
def test_every_form_gives_the_same_rows(run, form):
    path = (
        saved(run, gzip.compress(CLEAN.encode()), "in.csv.gz") if form == "gzip" else saved(run, FORMS[form])
    )
    rows = run("constrainedgeotherm", INPUT=path, **FIELDS).rows()
    assert list(rows["q0_mw_m2"]) == [96.5, 160.25, 50.5]
    assert rows["k_max"] == pytest.approx(rows["q0_mw_m2"] * [16.9, 6.4, 17.6] / 580)
    assert rows["site"][0].strip() == "Caf\u00e9"


def test_layers_with_numbers_as_text_and_blanks(run):
    path = write_features(
        run.folder / "in.gpkg", points([1, 2, 3], [1, 2, 3]), q=["96,5", "", " 50,5"], depth=[16.9, 6.4, 17.6]
    )
    rows = run("constrainedgeotherm", INPUT=QgsVectorLayer(path), **FIELDS).rows()
    np.testing.assert_array_equal(rows["q0_mw_m2"], [96.5, np.nan, 50.5])
    assert rows["flags"][1] == "missing_value"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CLEAN.replace("160.25", "16O"), 'q on line 3.*"16O"'),
        (CLEAN.replace(".", ","), "Line 2.*5 values under 3"),
        ('site,q,depth\nA,"1,250",20\n', "decimal mark or a thousands"),
        ("site;q;depth\nA;1.250;20,5\n", "decimal mark or a thousands"),
        ("site;q;depth\nA;1.5;20\nB;1,5;20\nC;2.5;20\n", "line 3"),
        (CLEAN.replace("depth", "z"), "no field depth.*site, q, z"),
        (CLEAN.replace("site", "Q"), "two columns named q"),
        ("site,q,depth\n", "no rows"),
        ("", "empty"),
    ],
)
def test_what_is_unclear_is_named(run, text, words):
    run.refuses(words, "constrainedgeotherm", INPUT=saved(run, text), **FIELDS)


def test_text_stays_text_in_csv_and_html(run):
    path = saved(run, CLEAN.replace("B,", "=1+1,").replace("C,", "<script>,"), "<script>.csv")
    result = run("constrainedgeotherm", "REPORT", INPUT=path, OUTPUT=str(run.folder / "out.csv"), **FIELDS)
    assert "'=1+1" in (run.folder / "out.csv").read_text()
    page = (run.folder / result["REPORT"]).read_text()
    assert "&lt;script&gt;" in page
    assert "<script" not in page


@given(st.lists(st.floats(-1e7, 1e7), min_size=1), st.sampled_from(["", ",", " ", "'"]), st.booleans())
def test_any_consistent_spelling_is_read_back(numbers, separator, european):
    texts = [f"{number:_.2f}".replace("_", separator) for number in numbers]
    if european:
        texts = [text.translate(str.maketrans(",.", ".,")) for text in texts]
    assert parse_numbers(texts, set(), str) == pytest.approx(numbers, abs=0.0051)
