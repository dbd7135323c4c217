"""Run by ``qgis --code``: installs the zip as a user does, runs the cases beside this file, and quits."""

import os
import site
import sys
import traceback

from qgis.PyQt.QtCore import QTimer


def main():
    status = 1
    try:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        site.addsitedir(os.environ["MAGDEPTH_TOOLS"])
        sys.path.append(os.environ["MAGDEPTH_INSIDE"])
        import pyplugin_installer
        import pytest

        pyplugin_installer.instance().installFromZipFile(os.environ["MAGDEPTH_ZIP"])
        status = pytest.main(
            [
                *os.environ["MAGDEPTH_CASES"].split(os.pathsep),
                "-q",
                "--tb=short",
                "-p",
                "no:cacheprovider",
                "-p",
                "no:faulthandler",
                "-p",
                "errors",
            ]
        )
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(status)


QTimer.singleShot(0, main)
