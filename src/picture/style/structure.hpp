// The attributes that ask for ports, directions of clusters, shared lines and a shape.
#pragma once

#include <optional>
#include <string_view>

#include "picture/style/limits.hpp"
#include "picture/style/style.hpp"

namespace upward::render {

/// From `16:9` or `1.5`, if that is from 1:100 to 100:1.
[[nodiscard]] std::optional<double> parse_aspect(std::string_view text);

/// Removes those of them whose values we cannot read, and says so.
void check_structure(Attributes& attributes, ChangedValues& changed);

/// The figure must have its vertices, edges and clusters.
void add_structure(const Digraph& graph, const Style& style, Figure& figure);

}  // namespace upward::render
