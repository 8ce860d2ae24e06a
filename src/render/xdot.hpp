// Graphviz's drawing operations, as marks of a scene.
#pragma once

#include <vector>

#include "render/scene.hpp"

namespace upward::render {

/// Appends what the value of an attribute such as `_draw_` draws.
void read_xdot(char* operations, std::vector<Mark>& marks);

}  // namespace upward::render
