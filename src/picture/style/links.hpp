// Keeps links that could run a script out of pictures.
#pragma once

#include <string_view>

#include "picture/style/attributes.hpp"

namespace upward::render {

/// True for a relative address, and for one whose scheme is known to be harmless, such as `https`.
[[nodiscard]] bool is_safe_link(std::string_view address);

/// Such as `URL` or `headhref`.
[[nodiscard]] bool is_link_attribute(std::string_view name);

/// What the escapes in the attributes of one graph, cluster, vertex or edge stand for.
struct EscapeNames {
  std::string_view graph;
  /// A vertex, or the source of an edge.
  std::string_view tail{};
  std::string_view head{};
};

/// Empties each link that is not safe, those in HTML labels too. Returns whether there was one.
bool remove_unsafe_links(Attributes& attributes, const EscapeNames& names);

inline constexpr const char* unsafe_link_warning = "a link that could run a script is left out";

}  // namespace upward::render
