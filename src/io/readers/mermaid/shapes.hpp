// Mermaid's shapes of nodes, and the nearest shapes of DOT.
#pragma once

#include <optional>
#include <string_view>

namespace upward::io {

/// Takes a name such as `rounded` or `cyl`, and returns settings for `Look::set_all`.
[[nodiscard]] std::optional<std::string_view> mermaid_shape(std::string_view name);

}  // namespace upward::io
