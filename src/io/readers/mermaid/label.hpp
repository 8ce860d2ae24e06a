// The text of Mermaid's labels.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/readers/look/dropped_features.hpp"

namespace upward::io {

/// Plain text, with `\n` between its lines. It decodes entities such as `#quot;`, and drops the
/// quotes around the label, HTML's tags, Markdown's emphasis and icons.
[[nodiscard]] std::string mermaid_text(std::string_view label, DroppedFeatures& dropped);

/// Breaks long lines between words, as Mermaid does.
[[nodiscard]] std::string wrapped(std::string_view text, std::size_t longest_line = 40);

}  // namespace upward::io
