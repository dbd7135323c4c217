import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg

from magdepth.algorithms.thermal.geotherm import Crust, constrain
from magdepth.algorithms.thermal.halfspace import halfspace_depth
from magdepth.algorithms.thermal.layered import OCEAN, Layer, layered_geotherm

depths, conductivities, productions = st.floats(5, 35), st.floats(2, 4), st.floats(0, 1.8)


def conduct(bottom, conductivity, production, top_c, bottom_c, cells=2000):
    """Finite volumes for -(K T')' = A between two temperatures. Gives z, T and the surface heat flow."""
    z, step = np.linspace(0, bottom, cells + 1, retstep=True)
    middle = z[:-1] + step / 2
    k, source = conductivity(middle) / step, production(middle) * step
    right = (source[1:] + source[:-1]) / 2
    right[[0, -1]] += k[0] * top_c, k[-1] * bottom_c
    inner = linalg.solve_banded((1, 1), [-k[:-1], k[:-1] + k[1:], -k[1:]], right)
    return z, np.concatenate([[top_c], inner, [bottom_c]]), k[0] * (inner[0] - top_c) + source[0] / 2


@given(depths, conductivities, productions, st.none() | st.floats(3, 20))
def test_closed_forms_solve_the_heat_equation_and_round_trip(depth, conductivity, production, decay):
    crust = Crust(conductivity, 12.0, production, decay)
    z, temperature, flow = conduct(
        depth, lambda z: conductivity + 0 * z, lambda z: production * np.exp(-z / (decay or np.inf)), 12, 580
    )
    assert crust.heat_flow(depth) == pytest.approx(flow, rel=1e-5)
    assert crust.temperature(flow, z) == pytest.approx(temperature, abs=0.01)
    assert crust.depth_to(crust.heat_flow(depth), 580) == pytest.approx(depth, rel=1e-6)


def test_a_temperature_that_is_never_reached():
    assert np.isnan(Crust(2.5, 0, 3).depth_to(40.0, 580))


@given(depths, conductivities, productions)
def test_any_two_give_the_third(depth, conductivity, production):
    known = {
        "heat_flow": Crust(conductivity, 0, production).heat_flow(depth),
        "conductivity": conductivity,
        "production": production,
    }
    for name, value in known.items():
        found = constrain(depth, **{**known, name: np.nan})
        assert getattr(found, name) == pytest.approx(value, abs=1e-8)
        assert found.least_conductivity <= conductivity <= found.greatest_conductivity + 1e-9


@pytest.mark.parametrize("cooling", [0, 50])
def test_layers_solve_the_heat_equation(cooling):
    layers = [Layer(2, 1.5, 2.0), Layer(6, 2.7, 1.0), Layer(np.inf, 2.4, 0.4)]
    geotherm, depth = layered_geotherm(layers, np.array([110.0]), surface_c=20, cooling_c_ma=cooling)
    released = cooling / 3.15576e13 * 2900 * 1000 * 1e6 / depth[0]
    z, temperature, flow = conduct(
        depth[0],
        lambda z: np.select([z < 2, z < 8], [1.5, 2.7], 2.4),
        lambda z: np.select([z < 2, z < 8], [2, 1], 0.4) + released * z,
        20,
        580,
    )
    assert flow == pytest.approx(110, rel=1e-3)
    assert geotherm.at(z)[0] == pytest.approx(temperature, abs=0.3)


def test_cooling_deepens_the_red_sea_curie_depth_by_a_few_percent():
    layers = [Layer(2, 1.25, 1.25), *OCEAN[1:]]
    steady, cooling = (
        layered_geotherm(layers, np.array([160.0]), surface_c=22, cooling_c_ma=rate)[1] for rate in (0, 50)
    )
    assert 1.02 < cooling / steady < 1.07


def test_halfspace_matches_a_numerical_cooling():
    z, step = np.linspace(0, 150, 301, retstep=True)
    temperature = np.where(z > 0, 1350.0, 0)
    for _ in range(5000):
        temperature[1:-1] += 31.5576 * 10 / 5000 * np.diff(temperature, 2) / step**2
    assert halfspace_depth(10.0) == pytest.approx(np.interp(580, temperature, z), rel=1e-3)
    assert halfspace_depth(10.0) == pytest.approx(14.26, abs=0.005)
