"""The other layout programs, and a store for the results of those that take minutes."""
