"""Each module measures a section of docs/benchmarks.md.

To add one, write `run(report: Report)`, which puts its tables and its thresholds into the report.
Name it in `SECTIONS` of `__main__.py`, and give it a place in the page: `<!-- NAME -->`, followed
by `<!-- end -->`.
"""
