"""Fields of QGIS layers, whose types are spelt differently from version to version."""

from __future__ import annotations

from qgis.core import QgsField, QgsVectorLayer

_TYPES = {"f": "double", "i": "long", "u": "long", "b": "integer"}


def new_field(name: str, kind: str) -> QgsField:
    """For a kind of numpy array. A memory layer's address is spelt the same in every version."""
    field = QgsField(
        QgsVectorLayer(f"None?field=name:{_TYPES.get(kind, 'string')}(0,0)", "", "memory").fields()[0]
    )
    field.setName(name)
    return field
