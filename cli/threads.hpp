// Lends the threads of `-j` to the layout of a single graph.
#pragma once

#include "upward/untangle.hpp"

namespace upward::cli {

/// It never has more than `threads` at work, however its calls are nested.
[[nodiscard]] ShareOut share_among(unsigned threads);

}  // namespace upward::cli
