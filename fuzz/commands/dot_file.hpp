// Random bytes seldom spell a graph with clusters, ranks and ports, so they can build one instead.
#pragma once

#include <string>

#include "choices.hpp"

namespace upward::fuzz {

/// A well-formed DOT file, whose wishes may contradict each other. It has the edge b -> c, which
/// the command line can name.
[[nodiscard]] std::string dot_file(Choices choices);

}  // namespace upward::fuzz
