"""A plugin for pytest: an error in a Qt slot fails the case, where QGIS would only show it."""

import sys

import pytest
from qgis.PyQt.QtTest import QTest


@pytest.fixture(autouse=True)
def no_python_errors(monkeypatch):
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    yield
    QTest.qWait(50)
    for error in errors:
        raise error
