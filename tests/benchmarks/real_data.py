"""The figures that the manual gives for real surveys. The tests in ``reference`` hold the same measures."""

from checkout import headless_qgis
from support import crust_surveys, surveys

from .measuring import DATA


def real(folder):
    """The Appalachian Basin, Britain, the Pacific ridge and the Ross Sea"""
    if not DATA.is_dir():
        print("Skipped: no reference data.")
        return
    with headless_qgis():
        from support.running import Runner

        run = Runner(folder)
        for measure in (*crust_surveys.MEASURES, *surveys.MEASURES):
            print(measure.__doc__)
            for name, figures in measure(run, DATA).items():
                print(
                    f"  {name}: " + ", ".join(f"{key} {value:.3g}" for key, value in figures.items()),
                    flush=True,
                )


JOBS = {"real": real}
