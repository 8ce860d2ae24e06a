// The plain text of a DOT label.
#pragma once

#include <string>
#include <string_view>

namespace upward::io {

/// Expands `\N`, `\G`, the line ends and character entities.
[[nodiscard]] std::string text_of_label(std::string_view label, std::string_view vertex,
                                        std::string_view graph);

/// Drops the tags. A `<br/>` or a table's row ends a line.
[[nodiscard]] std::string text_of_html_label(std::string_view label);

}  // namespace upward::io
