// The start of a Mermaid text: its front matter, and the word that says which kind of diagram it
// is.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace upward::io {

struct MermaidHeading {
  enum class Kind : std::uint8_t { none, flowchart, state_diagram, other_diagram };

  Kind kind = Kind::none;
  /// Such as `flowchart` or `sequenceDiagram`.
  std::string_view keyword;
  /// What follows the keyword. Without a keyword, what follows the front matter and the comments.
  std::string_view body;
  std::string_view title;
  /// The names of other settings in the front matter and in directives.
  std::vector<std::string_view> settings;
};

[[nodiscard]] MermaidHeading read_mermaid_heading(std::string_view text);

/// Whether the text is Mermaid, and not an edge list whose first vertex is, say, `graph` or `pie`.
[[nodiscard]] bool starts_as_mermaid(std::string_view text);

}  // namespace upward::io
