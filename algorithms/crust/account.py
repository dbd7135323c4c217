"""What the log says of a fit and of its control."""

from __future__ import annotations

from ..messages import mark, tr
from ..notes import Notes
from .control import Control
from .fit import Fit
from .layer import CURIE, TOP
from .tie import MOST_MEASURED, Tied
from .validation import TELLING_SITES

KINDS = {"wells": (mark("wells"), "km"), "heat_flow": (mark("heat-flow points"), "mW/m\u00b2")}
"""The name and the unit of each kind of control that is cross-validated."""
_LISTED = 12
"""Outliers that a warning names."""
_USUAL_BETA = (2.0, 4.0)
"""The range of published values for continental crust."""


def log_fit(fit: Fit, tied: Tied, notes: Notes) -> None:
    mesh, wavelengths = fit.spectra.mesh, fit.spectra.bands.wavelength_km
    notes.info(
        tr(
            "The fit has {count} bands, of wavelengths {shortest:.3g} to {longest:.3g} km, on {columns} x "
            "{rows} nodes {spacing:.3g} km apart.",
            count=wavelengths.size,
            shortest=wavelengths[-1],
            longest=wavelengths[0],
            columns=mesh.shape[1],
            rows=mesh.shape[0],
            spacing=mesh.spacing_km,
        )
    )
    notes.info(
        tr(
            "The top is smooth over a range of {top:g} km, and the bottom over {bottom:g} km.",
            top=float(f"{fit.priors.range_km[TOP]:.2g}"),
            bottom=float(f"{fit.priors.range_km[CURIE]:.2g}"),
        )
    )
    notes.info(
        tr(
            "Beta is {beta:.2f} \u00b1 {error:.2f}. The layer misses the spectra by {doubt:.2f} in ln power "
            "beyond chance, and the intervals include that.",
            beta=tied.beta,
            error=tied.beta_error,
            doubt=fit.priors.doubt,
        )
    )
    if fit.layer.veneer:
        notes.info(
            tr(
                "Weak shallow sources or gridding noise lie over the basement, and are fitted apart from it. "
                "Beta and the mean bottom then lean on their priors."
            )
        )
    if not _USUAL_BETA[0] <= tied.beta <= _USUAL_BETA[1]:
        notes.warn(
            tr(
                "Beta is {beta:.1f}, outside the usual 2 to 4, so the rock is not the fractal that is "
                "assumed and the bottom is not to be trusted: check the top against contact depths.",
                beta=tied.beta,
            )
        )
    if not fit.settled:
        notes.warn(
            tr("The fit had not settled when it stopped: check it with a coarser mesh or fewer bands.")
        )


def log_control(tied: Tied, control: Control, notes: Notes) -> None:
    for key, (name, unit) in KINDS.items():
        kind, count, outliers = (
            tr(name),
            len(getattr(control, key)),
            sorted(tied.outliers[key].number.tolist()),
        )
        if count > MOST_MEASURED:
            notes.info(
                tr(
                    "The {count:,} {kind} are thinned to at most {most}, the median of each neighbourhood.",
                    count=count,
                    kind=kind,
                    most=MOST_MEASURED,
                )
            )
        if outliers:
            notes.warn(
                tr(
                    "Some {kind} disagree with all the other evidence, and are left out ({count:,} in all): "
                    "check the lines or features {numbers}.",
                    kind=kind,
                    count=len(outliers),
                    numbers=", ".join(map(str, outliers[:_LISTED])) + ", \u2026" * (len(outliers) > _LISTED),
                )
            )
        found = tied.validations.get(key)
        if found is None:
            if count:
                notes.info(tr("There are too few {kind} to cross-validate.", kind=kind))
            continue
        notes.info(
            tr(
                "With blocks of {kind} held out, the median error is {together:.3g} {unit}. It is "
                "{interpolated:.3g} for their interpolation alone, and {constant:.3g} for a constant.",
                kind=kind,
                unit=unit,
                **{way: found.error(getattr(found, way)) for way in ("together", "interpolated", "constant")},
            )
        )
        if found.measured.size < TELLING_SITES:
            notes.info(tr("There are too few {kind} to tell whether the magnetics add to them.", kind=kind))
        elif not found.magnetics_help:
            notes.warn(
                tr(
                    "The magnetics add nothing to the {kind}, beyond luck: use the {kind} alone where they "
                    "are dense.",
                    kind=kind,
                )
            )
