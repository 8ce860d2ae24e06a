// Keeps from Graphviz and the layout what would make them read a file, or take too much time or
// memory. docs/pictures.md states these limits for users.
#pragma once

#include <map>
#include <string>

#include "picture/style/attributes.hpp"

namespace upward::render {

inline constexpr double heaviest_weight = 10'000;

/// By the name of an attribute, a warning about the first of its values that was changed.
using ChangedValues = std::map<std::string, std::string>;

/// Brings each number into its range, and empties a value that should be a number but is none.
void bound_numbers(Attributes& attributes, ChangedValues& changed);

/// For a cluster. The margin of a node is a pair of numbers, and has no limit of its own.
void bound_margin(Attributes& attributes, ChangedValues& changed);

/// Bounds the numbers, removes the images, and returns whether there was one. Throws
/// `std::runtime_error` for a table or a record that is too large.
bool bring_within_limits(Attributes& attributes, ChangedValues& changed);

}  // namespace upward::render
