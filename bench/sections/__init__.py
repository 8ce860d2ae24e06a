"""Each module measures one section of docs/benchmarks.md, and returns its tables."""
