// A renderer for Graphviz that keeps what is painted as a display list.
#pragma once

#include <functional>

#include "picture/graphviz/libgvc.hpp"
#include "picture/writers/display_list.hpp"

namespace upward::render {

/// Pass a pointer to one of these to `gvRenderContext`, with the format `recorder_format`.
struct Recording {
  DisplayList list;
  /// The title of the graph, or of one of its clusters, nodes or edges.
  std::function<std::string(void* object)> title_of;
  /// How many links are open in the last group.
  std::size_t open_links = 0;
};

inline constexpr const char* recorder_format = "upward_list";

/// Makes the format known to the context.
void add_recorder(GVC_t* context);

}  // namespace upward::render
