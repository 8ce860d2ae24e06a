// Graphs in the fenced code blocks of Markdown, as people paste them from a page or a chat.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/named/format.hpp"

namespace upward::io {

struct CodeBlock {
  std::string_view text;
  std::size_t first_line = 1;
  /// Set if the fence names a language for graphs, such as `mermaid`.
  std::optional<Format> format;
};

/// The blocks that name a language for graphs. If none does, those that may hold data, with a
/// warning if any other text is skipped. Nothing if the text has no fence.
[[nodiscard]] std::optional<std::vector<CodeBlock>> graph_blocks_of(std::string_view text,
                                                                    std::vector<Warning>& warnings);

}  // namespace upward::io
