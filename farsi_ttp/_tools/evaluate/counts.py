"""The arithmetic that both scorers share. Every rate is a percentage."""

from dataclasses import dataclass


def percent(part: int, whole: int) -> float | None:
    """Return None, and no flattering figure, when there is nothing to measure."""
    return round(100 * part / whole, 2) if whole else None


@dataclass
class Detections:
    """How many of something the gold has, how many were found, and how many of those are right."""

    gold: int = 0
    found: int = 0
    right: int = 0

    def add(self, gold: int, found: int, right: int) -> None:
        self.gold += gold
        self.found += found
        self.right += right

    def figures(self, name: str) -> dict[str, float | None]:
        return {
            f"{name}_precision": percent(self.right, self.found),
            f"{name}_recall": percent(self.right, self.gold),
            f"{name}_f1": percent(2 * self.right, self.gold + self.found),
        }
