"""One small survey, written in each form that surveys are delivered in."""

import html
import zipfile

import numpy as np
from scipy.io import netcdf_file

from .files import ORIGIN
from .sources import contact

DEPTH_KM = 1.5


def survey():
    """Rows of line, x, y and anomaly: three lines across a contact, with one reading missing."""
    east = np.arange(-60, 61) * 0.25
    rows = [
        [100 + 10 * line, ORIGIN[0] + 1000 * x, ORIGIN[1] + 500.0 * line, round(float(value), 2)]
        for line in range(3)
        for x, value in zip(east, contact(east, DEPTH_KM))
    ]
    rows[3][3] = None
    return rows


def _text(path, lines):
    path.write_text("\n".join(lines) + "\n")
    return str(path)


def _blocks(rows, record, separator, blank):
    for before, row in zip([[None], *rows], rows):
        yield from [record.format(row[0])] * (row[0] != before[0])
        yield separator.join(blank if cell is None else str(cell) for cell in row[1:])


def geosoft_xyz(folder, rows, separator="  ", record="Line {}"):
    header = ["/ XYZ EXPORT [01/02/2003]", "/ DATABASE [a.gdb]", "/", "/  X  Y  mag", "/=== === ===", "/"]
    return _text(folder / "lines.xyz", [*header, *_blocks(rows, record, separator, "*")])


def geosoft_commas(folder, rows):
    return geosoft_xyz(folder, rows, ",", "Tie  {}")


def gmt_segments(folder, rows):
    return _text(folder / "lines.gmt", ["# x\ty\tmag", *_blocks(rows, "> -L{}", "\t", "NaN")])


def aligned(folder, rows):
    lines = ("\t".join("nan" if cell is None else str(cell) for cell in row) for row in rows)
    return _text(folder / "lines.txt", ["line x y mag", *lines])


def aseg_gdf2(folder, rows):
    """The fields are full, so that only their widths part them."""
    fields = [
        "LINE:I6",
        "EASTING:F8.1:UNIT=m",
        "NORTHING:F9.1",
        "EM:2I3:NULL=-99",
        "mag:F10.2:NULL=-99999.99",
    ]
    definitions = [f"DEFN {n} ST=RECD,RT=;{own}" for n, own in enumerate([*fields, "END DEFN"], 1)]
    _text(folder / "lines.dfn", ["DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76", *definitions])
    lines = (f"{n:6d}{x:8.1f}{y:9.1f}123-99{-99999.99 if v is None else v:10.2f}" for n, x, y, v in rows)
    return _text(folder / "lines.dat", ["COMM Flown in 1990", *lines])


def write_netcdf(path, **variables):
    """Each is (dimensions, values, attributes)."""
    with netcdf_file(str(path), "w") as file:
        for name, (dimensions, values, attributes) in variables.items():
            for dimension, size in zip(dimensions, np.shape(values)):
                if dimension not in file.dimensions:
                    file.createDimension(dimension, size)
            variable = file.createVariable(name, np.asarray(values).dtype, dimensions)
            variable[:] = values
            for key, value in attributes.items():
                setattr(variable, key, value)
    return str(path)


def netcdf_lines(folder, rows):
    line, x, y, value = np.array([[-9e9 if cell is None else cell for cell in row] for row in rows]).T
    numbers, index = np.unique(line, return_inverse=True)
    return write_netcdf(
        folder / "lines.nc",
        line=(["line"], numbers.astype("i4"), {}),
        line_index=(["point"], index.astype("i4"), {}),
        easting=(["point"], x, {}),
        northing=(["point"], y, {}),
        mag=(["point"], value, {"_FillValue": np.float64(-9e9)}),
    )


def write_workbook(path, **sheets):
    """Each is rows of cells, with None for an empty one."""
    office, schemas = "officeDocument/2006/relationships", "http://schemas.openxmlformats.org"
    main = f'xmlns="{schemas}/spreadsheetml/2006/main"'
    words = [cell for rows in sheets.values() for row in rows for cell in row if isinstance(cell, str)]

    def cell(place, value):
        kind, value = (' t="s"', words.index(value)) if isinstance(value, str) else ("", value)
        return "" if value is None else f'<c r="{place}"{kind}><v>{value}</v></c>'

    with zipfile.ZipFile(path, "w") as book:
        listed = related = ""
        for n, (name, rows) in enumerate(sheets.items(), 1):
            data = "".join(
                f'<row r="{r}">{"".join(cell(f"{chr(65 + c)}{r}", own) for c, own in enumerate(row))}</row>'
                for r, row in enumerate(rows, 1)
            )
            target = f"worksheets/sheet{n}.xml"
            book.writestr(f"xl/{target}", f"<worksheet {main}><sheetData>{data}</sheetData></worksheet>")
            listed += f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>'
            related += f'<Relationship Id="rId{n}" Type="{schemas}/{office}/worksheet" Target="{target}"/>'
        strings = "".join(f"<si><t>{html.escape(word)}</t></si>" for word in words)
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr("[Content_Types].xml", f'<Types><Override ContentType="{kind}"/></Types>')
        book.writestr("xl/sharedStrings.xml", f"<sst {main}>{strings}</sst>")
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{related}</Relationships>")
        book.writestr(
            "xl/workbook.xml",
            f'<workbook {main} xmlns:r="{schemas}/{office}"><sheets>{listed}</sheets></workbook>',
        )
    return str(path)


def workbook(folder, rows):
    """On a second sheet, offset, between a title and units and a total."""
    table = [
        ["Survey of 1990"],
        [],
        ["line", "x", "y", "mag"],
        [None, "m", "m", "nT"],
        *rows,
        ["Total", 1, 2, 3],
    ]
    return write_workbook(
        folder / "lines.xlsx", Notes=[["Read me", "first"], ["a", "b"]], Data=[[None, *row] for row in table]
    )


LINED = (geosoft_xyz, geosoft_commas, gmt_segments, aligned, aseg_gdf2, netcdf_lines)
"""Those whose lines are followed unasked."""
