"""What ``scripts/package`` does once the machine is set up."""

from __future__ import annotations

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from build_manual import page
from checkout import ROOT

CONTENTS = (
    "__init__.py",
    "metadata.txt",
    "icon.svg",
    "LICENSE",
    "README.md",
    "algorithms",
    "processing_provider",
    "plugin",
    "docs",
)


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    target = folder / f"magdepth-{metadata['general']['version']}.zip"
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        with zipfile.ZipFile(Path(scratch) / target.name, "w", zipfile.ZIP_DEFLATED) as archive:
            for name in CONTENTS:
                for path in sorted([ROOT / name, *(ROOT / name).rglob("*")]):
                    if path.is_file() and "__pycache__" not in path.parts:
                        archive.write(path, Path("magdepth") / path.relative_to(ROOT))
            for source in sorted((ROOT / "docs").glob("*.md")):
                archive.writestr(
                    f"magdepth/docs/{source.stem}.html", page(source.read_text(encoding="utf-8"))
                )
            for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
                compiled = Path(scratch) / f"{catalogue.stem}.qm"
                subprocess.run([lrelease, "-silent", catalogue, "-qm", compiled], check=True)
                archive.write(compiled, f"magdepth/i18n/{compiled.name}")
        (Path(scratch) / target.name).replace(target)
    print(target)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
