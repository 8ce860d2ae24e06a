// Mermaid's `curve`, the one setting of a diagram's configuration that we honour.
#pragma once

#include <optional>
#include <string_view>

#include "io/readers/mermaid/diagram.hpp"
#include "io/readers/mermaid/heading.hpp"

namespace upward::io {

/// DOT's `splines` for a curve such as `stepAfter`.
[[nodiscard]] std::optional<std::string_view> splines_of_curve(std::string_view name);

/// Sets the diagram's curve, and reports the settings that hold anything else.
void read_settings(const MermaidHeading& heading, MermaidDiagram& diagram);

}  // namespace upward::io
