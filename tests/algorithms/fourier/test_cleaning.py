import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from magdepth import algorithms as md
from support.sources import across, contact, mesh
from support.stripes import geology, line_errors

EAST, NORTH = mesh(160, 160, 1.0)


@settings(max_examples=15)
@given(st.floats(5, 25), st.floats(0, 180), st.integers(2, 10))
def test_a_wave_has_butterworths_gain(wavelength, azimuth, order):
    wave = np.cos(2 * np.pi * across(EAST, NORTH, azimuth) / wavelength)
    passed = md.band_pass(md.Grid(wave, 1, 1), 8, 16, order=order).values
    gain = 1 / (1 + (8 / wavelength) ** order) / (1 + (wavelength / 16) ** order)
    np.testing.assert_allclose(passed[50:-50, 50:-50], gain * wave[50:-50, 50:-50], atol=0.02)


def test_the_two_sides_of_a_cut_add_up():
    grid = md.Grid(geology("fractal", 160, 0) + 300 + NORTH, 1, 1)
    grid.values[:20, :30] = np.nan
    low, high = md.band_pass(grid, shortest_km=20), md.band_pass(grid, longest_km=20)
    np.testing.assert_allclose(low.values + high.values, grid.values, atol=1e-3)


@pytest.mark.parametrize(("azimuth", "spacing"), [(0, 4), (90, 5), (33, 4.5), (121, 6)])
def test_stripes_are_found_and_removed_to_the_wavelength_of_the_geology(azimuth, spacing):
    clean, errors = geology("bodies", 160, 1), 30 * line_errors(EAST.shape, azimuth, spacing, 2, "heading")
    clean[np.hypot(EAST - 40, NORTH) < 15] = np.nan
    result = md.decorrugate(md.Grid(clean + errors, 1, 1))
    assert (result.lines.azimuth - azimuth + 90) % 180 == pytest.approx(90, abs=1)
    assert result.lines.spacing_km == pytest.approx(spacing, rel=0.05)
    np.testing.assert_array_equal(np.isnan(result.grid.values), np.isnan(clean))
    # A quarter of these errors is unrelated from line to line, and most of that is as long as geology.
    assert np.nanstd(result.grid.values - clean) < 0.3 * errors.std()


@pytest.mark.parametrize("azimuth", [None, 0])
@pytest.mark.parametrize("kind", ["bodies", "fractal", "contacts"])
def test_a_clean_grid_is_left_alone(kind, azimuth):
    clean = geology(kind, 160, 3)
    result = md.decorrugate(md.Grid(clean, 1, 1), azimuth)
    assert np.std(result.grid.values - clean) < 0.02 * clean.std()
    assert "No stripes" in result.warnings[0]


def test_a_contact_is_not_taken_for_the_lines():
    clean = contact(across(EAST, NORTH, 50), 2)
    result = md.decorrugate(md.Grid(clean + 5 * line_errors(EAST.shape, 90, 4, 0), 1, 1))
    assert result.lines.azimuth == pytest.approx(90, abs=1)


@settings(max_examples=8)
@given(st.sampled_from([0.1, 0.2, 0.4, 2.0]), st.floats(0, 90), st.integers(5, 30))
def test_the_cell_is_a_quarter_of_the_line_spacing(spacing, azimuth, readings):
    along, off = np.meshgrid(np.arange(20 * readings) * spacing / readings, np.arange(15) * spacing)
    off += np.random.default_rng(0).normal(0, 0.02 * spacing, (15, 1))
    places = ((along + 1j * off) * np.exp(1j * np.radians(azimuth))).ravel()
    result = md.grid_points(places.real, places.imag, 3 * places.real)
    assert result.cell_km == pytest.approx(spacing / 4)
    middle = places.mean()
    assert result.grid.at(middle.real, middle.imag) == pytest.approx(3 * middle.real, abs=0.1 * spacing)
