// What a node may have in braces: data, as in `a@{ shape: cyl }`, or a diagram of its own.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/readers/mermaid/diagram.hpp"
#include "io/readers/mermaid/scanner.hpp"

namespace upward::io {

struct MermaidDatum {
  std::string_view key;
  /// Without its quotes.
  std::string value;
};

/// Takes the pairs after `@{`, and the closing brace.
[[nodiscard]] std::vector<MermaidDatum> take_data(MermaidScanner& scanner);

/// Takes a block such as `mermaid id["title"] {` through its `}`, if one comes next, and returns
/// the node that stands for it. The diagram inside is left out.
std::optional<VertexId> take_embedded_diagram(MermaidScanner& scanner, MermaidDiagram& diagram);

}  // namespace upward::io
