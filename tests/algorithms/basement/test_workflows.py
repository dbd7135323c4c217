"""Whole basement workflows, on their automatic defaults, against closed forms and a forward model."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from magdepth import algorithms as md
from magdepth.algorithms.fourier.roughness import Roughness
from support.sources import basin, contact, line_dipoles, mesh

FIELD, POLE = md.Direction(60, 10), md.Direction(90, 0)
EAST, NORTH = mesh(90, 160, 0.5)
DISTANCE = np.arange(-60, 60, 0.2)


@pytest.fixture(scope="module")
def survey():
    anomaly, depth = basin(1001)
    return md.Grid(anomaly, 1, 1), depth


@pytest.mark.parametrize("method", ["tilt", "wavenumber"])
def test_a_noisy_basin_lying_south_up_is_mapped(survey, method):
    grid, depth = survey
    south_up = md.Grid.from_coordinates(grid.values[::-1], grid.easting_km + 400, grid.northing_km[::-1])
    found = md.basement_map(south_up, method, field=FIELD, bottom_km=30)
    known = ~np.isnan(found.depth_km.values)
    assert known.mean() > 0.9
    assert np.median(np.abs(found.depth_km.values / depth - 1)[known]) < 0.2
    assert np.corrcoef(found.depth_km.values[known], depth[known])[0, 1] > 0.8
    assert found.settings.continuation_km > 0
    rows = found.columns()
    assert set(rows["flags"][rows["status"] == "ok"]) == {""}
    assert "edge" in set(rows["flags"])


@pytest.mark.parametrize("method", ["tilt", "wavenumber"])
def test_height_bottom_and_seabed_are_all_from_the_datum(method):
    grid = md.Grid.from_coordinates(contact(EAST, 3.5, 12.5), EAST, NORTH)
    bottom = md.Grid(np.full((4, 4), 12.0), 50, 50, -100, 100)
    found = md.depth_solutions(
        grid, method, field=POLE, sensor_height_km=0.5, bottom_km=bottom, ground_km=1, contacts=True
    )
    rows = found.solutions.columns(found.solutions.ok)
    assert np.median(rows["zt_km"]) == pytest.approx(3, rel=0.03)
    assert np.median(rows["sed_km"]) == pytest.approx(2, rel=0.05)
    assert np.median(rows["zt_inf_km"]) < 2.5
    assert np.abs(np.median(rows["easting_km"])) < 0.1
    if method == "tilt":
        assert found.contacts.columns()["length_km"].sum() > 20
        assert np.nanmedian(found.band_km.values) == pytest.approx(3, rel=0.03)


def test_the_library_warns_and_refuses_as_the_toolbox_does():
    grid = md.Grid(contact(EAST, 2) + 50_000, 0.5, 0.5)
    said = " ".join(md.depth_solutions(grid, ground_km=5).warnings)
    for words in ("taken as reduced to the pole", "looks like the total field", "above the ground"):
        assert words in said
    assert "no finite model" in " ".join(md.depth_solutions(grid, "euler", bottom_km=20).warnings)
    for words, given_wrongly in (
        ("looks like metres", {"bottom_km": 20_000}),
        ("not below the sensor", {"bottom_km": np.full(grid.shape, -20.0)}),
        ("needs a ground", {"thickness_km": 2}),
        ('choose among "tilt"', {"method": "werner"}),
        ("no value under the data", {"bottom_km": md.Grid(np.full((4, 4), 9.0), 1, 1, 900, 900)}),
    ):
        with pytest.raises(md.InputError, match=words):
            md.basement_map(grid, **given_wrongly)


@given(st.lists(st.integers(1, 699), max_size=9))
def test_the_noise_does_not_depend_on_how_a_grid_is_read(cuts):
    values = np.random.default_rng(0).normal(0, 2, (700, 40))
    whole, parts = Roughness.of(md.Grid(values, 1, 1)), Roughness(700, 1, 1)
    for strip in np.split(values, sorted(set(cuts))):
        parts.see(strip)
    parts.finish(np.ptp(values))
    assert parts.noise == whole.noise == pytest.approx(2, rel=0.2)
    assert parts.steady_height_km(1) == whole.steady_height_km(1)


def strongest(section):
    rows = section.columns()
    best = np.argmax(np.where(rows["status"] == "ok", rows["grad_nt_km"], 0))
    return rows["dist_km"][best], rows["zt_km"][best]


@pytest.mark.parametrize("obliquity", [0, 50])
def test_a_line_across_a_grid_and_its_obliquity(obliquity):
    east, north = mesh(200, 160, 0.5)
    grid = md.Grid.from_coordinates(contact(east, 2, 15, inclination=40), east, north)
    rise = 35 * np.tan(np.radians(obliquity))
    section = md.grid_section(grid, [-35, 35], [-rise, rise], bottom_km=15, obliquity=obliquity)
    assert strongest(section) == pytest.approx((np.hypot(35, rise), 2), rel=0.03)


def test_a_track_is_split_where_it_turns_back():
    east = np.append(DISTANCE, DISTANCE[::-1][1:])
    section = md.track_section(
        contact(east, 3, 9),
        easting_km=east,
        northing_km=0 * east,
        ground_km=np.full(east.size, 2.5),
        thickness_km=6.5,
    )
    rows = section.columns()
    ok = rows["status"] == "ok"
    assert rows["segment"][ok].tolist() == [1, 2]
    assert rows["zt_km"][ok] == pytest.approx(3, rel=0.02)
    assert rows["dist_km"][ok] == pytest.approx([60, 179.6], abs=0.1)
    with pytest.raises(md.InputError, match="km apart, which cannot be"):
        md.track_section(contact(DISTANCE, 3), distance_km=1000 * DISTANCE)


@pytest.mark.parametrize("obliquity", [0, 45])
def test_a_section_is_inverted_for_the_contrast_of_its_block(obliquity):
    along = DISTANCE / np.cos(np.radians(obliquity))
    anomaly = line_dipoles(DISTANCE, -20, 20, 2, 10, 60, 0.02, 50_000)
    section = md.track_section(anomaly, distance_km=along, bottom_km=10, obliquity=obliquity)
    fit = md.invert_section(section.samples, section.solutions, md.Direction(60, 0), azimuth=0)
    blocks = fit.columns()
    inside = (blocks["start_km"] < 1) & (blocks["end_km"] > -1)
    contrast = blocks["suscept_si"][inside].mean() - blocks["suscept_si"][[0, -1]].mean()
    assert contrast == pytest.approx(0.02, rel=0.1)
    assert fit.rms_nt < 0.02 * np.ptp(anomaly)


def test_wells_undo_a_known_bias_whatever_the_kinds_of_input():
    truth = md.Grid.from_coordinates(3 + 0.02 * EAST + 0.03 * NORTH, EAST, NORTH)
    biased = truth.with_values(0.5 * truth.values + 0.2)
    east, north = np.random.default_rng(0).uniform(-20, 20, (2, 30))
    wells = (east, north, 3 + 0.02 * east + 0.03 * north)
    for estimates in (biased, (EAST, NORTH, biased.values)):
        for reference in (truth, wells):
            found = md.calibrate_depths(estimates, reference, radius_km=1)
            assert (found.statistics.slope, found.statistics.intercept_km) == pytest.approx(
                (2, -0.4), abs=0.02
            )
            assert found.calibrated(biased).values == pytest.approx(truth.values, abs=0.02)
    with pytest.raises(md.InputError, match="looks like metres"):
        md.calibrate_depths(biased, (east, north, 1000 * wells[2]))


def test_each_flank_of_a_ridge_has_its_own_rate():
    rows = md.spreading_ages([-10, 10, 30], 20, 10).columns()
    assert rows["age_ma"].tolist() == [1.0, 0.5, 1.5]
    assert rows["subchron"].tolist() == ["C1r.1n", "C1n", "C1r.2r"]
