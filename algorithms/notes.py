"""What a workflow has to tell its user, beside its numbers."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Notes:
    """Translated sentences: what was chosen and found, and what should not be overlooked."""

    log: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def info(self, text: str) -> None:
        self.log.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)
