"""The benchmarks and the cross-check. `make bench` and `make crosscheck` run them."""
