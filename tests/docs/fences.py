"""The fenced code blocks of the manual."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@dataclass(frozen=True)
class Fence:
    language: str
    code: str


def fences(page):
    found = re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)
    return [Fence(*groups) for groups in found]


def code_in(page, language):
    return [fence.code for fence in fences(page) if fence.language == language]


def programs(page):
    """Each C++ block, with what it prints: the block that follows it."""
    blocks = fences(page)
    return [(a.code, blocks[i + 1].code) for i, a in enumerate(blocks) if a.language == "cpp"]
