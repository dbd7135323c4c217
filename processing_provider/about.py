"""Where the plugin is, and which version."""

from __future__ import annotations

import configparser
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ICON = str(ROOT / "icon.svg")

_metadata = configparser.ConfigParser()
_metadata.read(ROOT / "metadata.txt", encoding="utf-8")
VERSION = _metadata["general"]["version"]
