from pathlib import Path

import numpy as np
import pytest

from support.files import ORIGIN, line, raster_centres, write_csv, write_features, write_raster

DEPTH = np.tile(np.linspace(10, 40, 31), (20, 1))


@pytest.fixture
def raster(run):
    def write(name, values, elsewhere=False):
        """``elsewhere`` gives it another CRS, extent and cell size."""
        if elsewhere:
            return write_raster(
                run.folder / f"{name}.tif",
                np.full((9, 9), float(values)),
                (0, 0.7, 0, 48, 0, -0.7),
                "EPSG:4326",
            )
        return write_raster(run.folder / f"{name}.tif", values, cell=5000.0)

    return write


def test_heat_flow_with_each_kind_of_production(run, raster):
    curie = raster("curie", DEPTH)
    plain = run("heatflow", "OUTPUT_GRADIENT", "REPORT", INPUT=curie)
    assert plain.raster() == pytest.approx(2.5 * 580 / DEPTH)
    assert plain.raster("OUTPUT_GRADIENT") == pytest.approx(580 / DEPTH)
    assert run("heatflow", INPUT=curie, PRODUCTION_UW_M3=2).raster() == pytest.approx(1450 / DEPTH + DEPTH)
    decaying = run("heatflow", INPUT=curie, PRODUCTION_UW_M3=2, PRODUCTION_MODEL=1, DECAY_KM=8).raster()
    assert decaying == pytest.approx(1450 / DEPTH + 16 - 128 * (1 - np.exp(-DEPTH / 8)) / DEPTH)


def test_rasters_are_aligned_and_bounds_carry_through(run, raster):
    result = run(
        "heatflow",
        "OUTPUT_LOW",
        "OUTPUT_HIGH",
        INPUT=raster("curie", DEPTH),
        CURIE_LOW=raster("low", DEPTH - 3),
        CURIE_HIGH=raster("high", DEPTH + 6),
        CONDUCTIVITY_RASTER=raster("k", 2, True),
        ELEVATION=raster("sea", -2000, True),
        SURFACE_C=4,
    )
    for name, shift in (("OUTPUT", 0), ("OUTPUT_LOW", 6), ("OUTPUT_HIGH", -3)):
        assert result.raster(name) == pytest.approx(2 * 576 / (DEPTH + shift - 2))


def test_slips_of_unit_and_sign(run, raster):
    curie = raster("curie", DEPTH)
    run.refuses("looks like metres", "heatflow", INPUT=raster("m", 1000 * DEPTH))
    run.refuses("positive down", "heatflow", INPUT=raster("up", -DEPTH))
    run.refuses("positive down", "heatflow", INPUT=raster("zero", 0 * DEPTH))
    run.refuses("W/m3", "heatflow", INPUT=curie, PRODUCTION_UW_M3=2e-6)
    run.refuses("kelvin", "heatflow", INPUT=curie, SURFACE_C=288)
    run.refuses("needs.*CURIE_HIGH", "heatflow", "OUTPUT_LOW", INPUT=curie)
    far = write_raster(run.folder / "far.tif", np.ones((4, 4)), (100, 1, 0, 0, 0, -1), "EPSG:4326")
    run.refuses("do not cover", "heatflow", INPUT=curie, CONDUCTIVITY_RASTER=far)
    assert np.isnan(run("heatflow", INPUT=raster("some", DEPTH - 12)).raster()).sum() == 60
    assert "60 cells" in run.warnings
    watts = write_csv(run.folder / "q.csv", q=[0.096, 0.05])
    run.refuses("looks like W/m2", "layeredgeotherm", INPUT=watts, HEAT_FLOW_FIELD="q")
    run.refuses("looks like W/m2", "constrainedgeotherm", INPUT=watts, HEAT_FLOW_FIELD="q", CURIE_DEPTH_KM=20)


def test_isotherms(run, raster):
    curie = raster("curie", DEPTH)
    result = run("isotherms", "OUTPUT_TEMPERATURE", INPUT=curie, PRESET=1, DEPTHS_KM="2; 3,5")
    assert result.raster() == pytest.approx(np.multiply.outer([65, 145, 165], DEPTH / 580))
    assert result.raster("OUTPUT_TEMPERATURE") == pytest.approx(np.multiply.outer([2, 3.5], 580 / DEPTH))
    bent = run("isotherms", INPUT=curie, TEMPERATURES_C="290, 580", PRODUCTION_UW_M3=1).raster()
    assert bent[1] == pytest.approx(DEPTH)
    assert (bent[0] < DEPTH / 2).all()


def test_table_5_to_its_printed_digits(run):
    path = write_csv(
        run.folder / "in.csv",
        q=[96, 160, 50, 50],
        k=[2.1, 1.8, 1.3, 2.5],
        t=[27, 22, 25, 25],
        z=[16.9, 6.4, 17.6, 17.6],
    )
    fields = {"CURIE_DEPTH_FIELD": "z", "SURFACE_C_FIELD": "t"}
    result = run(
        "constrainedgeotherm",
        "GEOTHERMS",
        "REPORT",
        INPUT=path,
        HEAT_FLOW_FIELD="q",
        CONDUCTIVITY_FIELD="k",
        **fields,
    )
    rows, curves = result.rows(), result.rows("GEOTHERMS")
    assert [round(a, digits) for a, digits in zip(rows["a_uw_m3"], (1, 2, 2))] == [3.2, 0.96, 1.02]
    assert (rows["status"][3], rows["flags"][3]) == ("rejected", "negative_production")
    assert rows["k_max"][3] == pytest.approx(50 * 17.6 / 555)
    ends = np.diff(curves["point"], append=0) != 0
    assert curves["temp_c"][ends] == pytest.approx(580)
    assert curves["q_mw_m2"][ends] == pytest.approx(rows["qb_mw_m2"])
    assert "<img" in Path(result["REPORT"]).read_text()
    back = run(
        "constrainedgeotherm",
        INPUT=result["OUTPUT"],
        HEAT_FLOW_FIELD="q",
        PRODUCTION_FIELD="a_uw_m3",
        **fields,
    ).rows()
    assert back["k_w_m_k"][:3] == pytest.approx([2.1, 1.8, 1.3])


@pytest.mark.parametrize(
    ("site", "rocks", "bracket", "paper"),
    [
        ((96, 2.22, 1.54, 0.81, 27), (2.45, 2.73), (14.8, 16.5), 15.4),
        ((160, 1.25, 1.25, 2.0, 22), (2.4, 2.6), (6.7, 7.1), 6.7),
        ((50, 2.45, 2.04, 2.0, 25), (2.45, 2.73), (36.8, 42.5), 38.7),
    ],
)
def test_table_4_lies_in_its_brackets(run, site, rocks, bracket, paper):
    path = write_csv(run.folder / "in.csv", **{name: [value] for name, value in zip("qkaht", site)})
    common = {"INPUT": path, "HEAT_FLOW_FIELD": "q", "SURFACE_C_FIELD": "t"}
    depths = [
        run("layeredgeotherm", LAYERS=["h", "k", "a", "", rock, 0.55], **common).rows()["zb_km"][0]
        for rock in rocks
    ]
    assert depths == pytest.approx(bracket, abs=0.06)
    assert depths[0] - 0.05 <= paper <= depths[1]


def test_layered_flags_and_presets(run):
    path = write_csv(run.folder / "in.csv", q=[60, 65, 70, 75, 62, 3300, 20, np.nan], site=range(8))
    rows = run("layeredgeotherm", "GEOTHERMS", "REPORT", INPUT=path, HEAT_FLOW_FIELD="q").rows()
    assert list(rows["flags"][4:]) == ["", "outlier", "never_reaches_curie,outlier", "missing_value"]
    assert list(rows["status"][4:]) == ["ok", "ok", "rejected", "rejected"]
    assert (
        run("layeredgeotherm", INPUT=path, HEAT_FLOW_FIELD="q", PRESET=1).rows()["zb_km"][0]
        != rows["zb_km"][0]
    )


def test_halfspace_from_ages_and_from_a_ridge(run, raster):
    assert run("halfspacecooling", INPUT=raster("age", DEPTH)).raster()[:, 0] == pytest.approx(
        14.26, abs=0.005
    )
    result = run(
        "halfspacecooling",
        RIDGE=write_features(run.folder / "r.gpkg", [line((0, -40), (0, 40))]),
        HALF_RATE_MM_YR=10,
        REACH_KM=120,
    )
    x, y = raster_centres(result["OUTPUT"])
    beside = (np.abs(y - ORIGIN[1]) < 35_000) & (np.abs(x - ORIGIN[0]) > 2000)
    assert result.raster()[beside] == pytest.approx(
        14.26 * np.sqrt(np.abs(x - ORIGIN[0])[beside] / 1e5), rel=0.002
    )


def test_the_magnetic_bottom_says_which_it_was(run, raster):
    curie = raster("curie", np.where(DEPTH == 15, np.nan, DEPTH))
    result = run(
        "magneticbottom",
        "OUTPUT_SOURCE",
        INPUT=curie,
        MOHO=raster("moho", -30_500, True),
        MOHO_UNITS=1,
        MOHO_SIGN=1,
    )
    assert result.raster() == pytest.approx(np.where(DEPTH == 15, 30.5, np.minimum(DEPTH, 30.5)))
    assert np.array_equal(
        result.raster("OUTPUT_SOURCE"), np.where(DEPTH == 15, 3, np.where(DEPTH > 30.5, 2, 1))
    )
    alone = run("magneticbottom", "OUTPUT_SOURCE", INPUT=curie, FALLBACK_KM=25)
    assert (alone.raster()[0, 5], alone.raster("OUTPUT_SOURCE")[0, 5]) == (25, 4)
    assert "Constant" in run.warnings
