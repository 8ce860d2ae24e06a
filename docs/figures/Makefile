# Draws the figures of the README and the manual again: run `make` here, after `make` at the top.
upward := ../../build/upward

.PHONY: all
all:
	$(upward) untangle ../../examples/bakery.dot -o ../img/bakery.svg
	dot -Tsvg ../../examples/bakery.dot -o ../img/bakery-dot.svg
	$(upward) explain ../../examples/release.csv -o ../img/release.svg || test $$? = 1
	$(upward) draw three-paths.txt -o ../img/three-paths.svg
	$(upward) untangle spq-tree.dot -o ../img/spq-tree.svg
	$(upward) draw spiral.txt -o ../img/spiral.svg
	$(upward) explain wheel.txt -o ../img/wheel.svg || test $$? = 1
