# The readers and the JSON writers.
