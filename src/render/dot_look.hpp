// The look that a DOT file asks for, from the attributes that `kept_style` has let through.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "render/figure.hpp"
#include "render/graphviz.hpp"

namespace upward::render {

/// False if Graphviz's defaults are all that it holds, but for the direction and the gaps.
[[nodiscard]] bool sets_a_look(const io::DotStyle& kept);

[[nodiscard]] std::optional<Direction> direction_of(const io::DotStyle& kept);

/// Sets the gaps that `nodesep` and `ranksep` ask for.
void read_gaps(const io::DotStyle& kept, Measures& measures);

[[nodiscard]] Measures measure_sheet(Sheet sheet, std::vector<std::string>& warnings);

}  // namespace upward::render
