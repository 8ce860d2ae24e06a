// Keeps from Graphviz those attributes of a DOT file that it must not see, or could not bear.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "named/named_graph.hpp"

namespace upward::render {

/// The attributes that change how things look, within safe bounds. None of them names a file.
/// `warnings` gets a line for each kind of thing that is left out.
[[nodiscard]] io::DotStyle kept_style(const io::DotStyle& style,
                                      std::vector<std::string>& warnings);

/// Whether `name` is in `list`, which has a blank on both sides of each name.
[[nodiscard]] bool lists(std::string_view list, const std::string& name);

/// Empty if the attribute is not set.
[[nodiscard]] std::string_view value_of(const io::DotAttributes& attributes, std::string_view name);

/// The number that the text starts with, as Graphviz reads it, but within safe bounds.
[[nodiscard]] double number_in(std::string_view text, double otherwise);

}  // namespace upward::render
