# Draws the figures of ../algorithm.md again: run `make` here, after `make` at the top.
upward := ../../build/upward

.PHONY: all
all:
	$(upward) draw three-paths.txt -o ../img/three-paths.svg
	$(upward) untangle spq-tree.dot -o ../img/spq-tree.svg
	$(upward) draw spiral.txt -o ../img/spiral.svg
	$(upward) explain wheel.txt -o ../img/wheel.svg || test $$? = 1
