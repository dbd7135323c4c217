from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.flags import flag_where
from ...algorithms.messages import mark, tr
from ...algorithms.thermal import units
from ...algorithms.thermal.geotherm import Crust, constrain
from .. import sources
from ..base import Algorithm, Group
from ..parameters.outputs import REPORT, FeatureOutput
from ..parameters.simple import Number
from ..parameters.tables import Field, NumberOrField
from ..run import Run
from ..styles.qml import VectorStyle
from ..styles.ramps import HEAT
from . import properties
from .geotherms import GEOTHERMS, HEAT_FLOW_FIELD, INPUT, SURFACE, Flag, write_geotherms

_OWN, _UNKNOWN = (
    mark("In place of the single value."),
    mark("Give two of heat flow, conductivity and heat production, and leave the third blank."),
)
DEPTH = NumberOrField(
    Number(
        "CURIE_DEPTH_KM",
        mark("Curie depth (km)"),
        mark("Below the ground or seabed."),
        optional=True,
        positive=True,
    ),
    Field("CURIE_DEPTH_FIELD", mark("Curie depth field (km)"), _OWN, optional=True),
)
HEAT_FLOW = NumberOrField(
    Number("HEAT_FLOW_MW_M2", mark("Surface heat flow (mW/m2)"), _UNKNOWN, optional=True, positive=True),
    replace(HEAT_FLOW_FIELD, optional=True, help=_OWN),
)
CONDUCTIVITY = NumberOrField(
    replace(properties.CONDUCTIVITY, default=None, optional=True, help=_UNKNOWN),
    Field("CONDUCTIVITY_FIELD", mark("Conductivity field (W/m/K)"), _OWN, optional=True),
)
PRODUCTION = NumberOrField(
    replace(properties.PRODUCTION, default=None, optional=True, help=_UNKNOWN),
    Field("PRODUCTION_FIELD", mark("Heat production field (uW/m3)"), _OWN, optional=True),
)
OUTPUT = FeatureOutput(
    "OUTPUT",
    mark("Constrained properties"),
    mark("The input with all three, the basal heat flow and the possible range of conductivity."),
)


class ConstrainedGeotherm(Algorithm):
    NAME = "constrainedgeotherm"
    TITLE = mark("Geotherm through the Curie depth")
    GROUP = Group.TEMPERATURE
    HELP = (
        mark(
            "Finds heat flow, conductivity or heat production from the other two and the Curie depth. With "
            "only one given, the conductivity is taken as 2.5."
        ),
        mark(
            "It assumes one uniform layer in a steady state. Under a continent the basal heat flow should "
            "be about 20 to 35 mW/m2."
        ),
    )
    SOURCE = sources.DEFRACTAL
    PARAMETERS = (
        INPUT,
        DEPTH,
        HEAT_FLOW,
        CONDUCTIVITY,
        PRODUCTION,
        SURFACE,
        properties.CURIE_C,
        OUTPUT,
        GEOTHERMS,
        REPORT,
    )

    def compute(self, run: Run) -> None:
        given = [
            choice
            for choice in (DEPTH, HEAT_FLOW, CONDUCTIVITY, PRODUCTION)
            if any(p.given(run) for p in choice.parameters)
        ]
        if DEPTH not in given or not {HEAT_FLOW, PRODUCTION} & set(given):
            raise InputError(
                tr("Too little is given: set the Curie depth, and the heat flow or the heat production.")
            )
        table = INPUT.read(run, [choice.field.read(run) for choice in given], keep_all=True, placed=False)
        depth, flow, conductivity, production, surface = (
            choice.read(run, table) for choice in (DEPTH, HEAT_FLOW, CONDUCTIVITY, PRODUCTION, SURFACE)
        )
        if len(given) == 2:
            conductivity[:] = CONDUCTIVITY.number.read(run, properties.CONDUCTIVITY.default)
        if np.isfinite(flow + conductivity + production).any():
            run.warn(tr("Where all three are given, the heat production is found afresh from the other two."))
        checks = (
            units.CURIE_DEPTH,
            units.HEAT_FLOW,
            units.CONDUCTIVITY,
            units.PRODUCTION,
            units.SURFACE_TEMPERATURE,
        )
        for quantity, values in zip(checks, (depth, flow, conductivity, production, surface)):
            quantity.check(values)
        depth = np.where((flow <= 0) | (conductivity <= 0) | ~table.accepted(), np.nan, depth)
        found = constrain(
            depth,
            heat_flow=flow,
            conductivity=conductivity,
            production=production,
            surface_c=surface,
            curie_c=properties.CURIE_C.read(run),
        )
        flags = flag_where(np.isnan(found.production), Flag.MISSING_VALUE) | flag_where(
            found.production < 0, Flag.NEGATIVE_PRODUCTION
        )
        flags |= flag_where(found.basal_heat_flow < 0, Flag.NEGATIVE_BASAL_FLOW)
        added = {
            "a_uw_m3": found.production,
            "q0_mw_m2": found.heat_flow,
            "k_w_m_k": found.conductivity,
            "qb_mw_m2": found.basal_heat_flow,
            "k_min": found.least_conductivity,
            "k_max": found.greatest_conductivity,
        }
        crust = Crust(np.where(found.conductivity > 0, found.conductivity, np.nan), surface, found.production)
        style = VectorStyle("a_uw_m3", "\u00b5W/m\u00b3", HEAT, 2.6)
        write_geotherms(
            run,
            OUTPUT,
            style,
            table,
            added,
            flags,
            depth,
            lambda z: (crust.temperature(found.heat_flow, z), found.heat_flow - crust.produced(z)),
        )
