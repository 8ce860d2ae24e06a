// Keeps from Graphviz what would make it read a file, or take too much time or memory.
#pragma once

#include "picture/style/attributes.hpp"

namespace upward::render {

/// Bounds the numbers and removes the images. Returns whether there was an image. Throws
/// `std::runtime_error` for a table or a record that is too large.
bool bring_within_limits(Attributes& attributes);

}  // namespace upward::render
