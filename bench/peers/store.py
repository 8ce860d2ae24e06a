"""Keeps a slow peer's results between runs, if the command line names a folder for them."""

import datetime
import hashlib
import pickle
from collections.abc import Callable
from typing import TypeVar

from ..report import Report, machine
from ..settings import SETTINGS

Given = TypeVar("Given")
Result = TypeVar("Result")


def measured(report: Report, peer: str, work: Callable[[Given], Result], given: Given) -> Result:
    """`work(given)`, or what it returned earlier for this peer, this input and this machine.

    `peer` includes its version. A result of an earlier run is named as such in the report.
    """
    if SETTINGS.peers is None:
        return work(given)
    key = hashlib.sha256(repr((peer, given, machine())).encode()).hexdigest()
    path = SETTINGS.peers / f"{key[:20]}.pickle"
    result: Result
    if path.exists():
        day, result = pickle.loads(path.read_bytes())
        report.footnote(f"{peer} was measured there in an earlier run, on {day}.")
    else:
        result = work(given)
        SETTINGS.peers.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(".partial")
        partial.write_bytes(pickle.dumps((datetime.date.today(), result)))
        partial.rename(path)
    return result
