// The sums of a member of one set and a member of another, as far as they fall in a window.
#pragma once

#include "planarity/shapes/int_set.hpp"
#include "planarity/shapes/tuning.hpp"

namespace upward {

/// Takes whichever method below is the cheapest for these sets.
IntSet sumset(const IntSet& one, const IntSet& other, Range window, Methods& methods);

/// Shifts `other` once per run of consecutive members in `one`, after widening it by doubling.
IntSet sumset_by_runs(const IntSet& one, const IntSet& other, Range window);

/// Adds `other` to each distinct word of `one` just once, and shifts the result to every place of
/// that word. A periodic set has many runs, but few distinct words.
IntSet sumset_by_words(const IntSet& one, const IntSet& other, Range window);

/// Multiplies the sets as polynomials. Near-linear for any sets.
IntSet sumset_by_product(const IntSet& one, const IntSet& other, Range window);

}  // namespace upward
