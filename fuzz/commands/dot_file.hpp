// Random bytes seldom spell a graph with clusters, ranks and ports, so they can build one instead.
#pragma once

#include <string>

#include "choices.hpp"

namespace upward::fuzz {

/// A well-formed DOT file, whose wishes may contradict each other. Its first edge is a -> b.
[[nodiscard]] std::string dot_file(Choices choices);

}  // namespace upward::fuzz
