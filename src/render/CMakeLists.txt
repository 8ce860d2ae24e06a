# The picture formats.
