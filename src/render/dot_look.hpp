// The look that a DOT file asks for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "render/figure.hpp"
#include "render/graphviz.hpp"

namespace upward::render {

/// The attributes that change how things look, within safe bounds. None of them names a file.
/// `warnings` gets a line for each kind of thing that is left out.
[[nodiscard]] io::DotStyle kept_style(const io::DotStyle& style,
                                      std::vector<std::string>& warnings);

/// False if Graphviz's defaults are all that it holds, but for the direction and the gaps.
[[nodiscard]] bool sets_a_look(const io::DotStyle& kept);

[[nodiscard]] std::optional<Direction> direction_of(const io::DotStyle& kept);

/// Sets the gaps that `nodesep` and `ranksep` ask for.
void read_gaps(const io::DotStyle& kept, Measures& measures);

[[nodiscard]] Measures measure_sheet(Sheet sheet, std::vector<std::string>& warnings);

}  // namespace upward::render
