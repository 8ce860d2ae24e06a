"""The folders that the command line of the benchmarks names."""

from dataclasses import dataclass
from pathlib import Path


@dataclass
class Settings:
    north: Path | None = None
    real: Path | None = None
    tools: Path | None = None
    peers: Path | None = None


SETTINGS = Settings()
