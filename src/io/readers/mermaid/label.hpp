// The text of Mermaid's labels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "io/readers/look/dropped_features.hpp"

namespace upward::io {

/// How much of Markdown a label may use. One in "`backquotes`" may always use all.
enum class Markup : std::uint8_t { plain, emphasis, markdown };

/// Plain text, with `\n` between its lines. It decodes entities such as `#quot;`, and drops the
/// quotes around the label, HTML's tags, Markdown's marks and icons.
[[nodiscard]] std::string mermaid_text(std::string_view label, DroppedFeatures& dropped,
                                       Markup markup = Markup::plain);

/// In a tooltip, only entities have a meaning.
[[nodiscard]] std::string mermaid_tooltip(std::string_view tooltip);

/// Breaks long lines between words, as Mermaid does.
[[nodiscard]] std::string wrapped(std::string_view text, std::size_t longest_line = 40);

}  // namespace upward::io
