// The formats that we spell out ourselves, one file each.
#pragma once

#include <string>
#include <string_view>

#include "render/figure.hpp"
#include "render/graphviz.hpp"
#include "render/scene.hpp"

namespace upward::render {

[[nodiscard]] std::string write_svg(const Scene& scene);
[[nodiscard]] std::string write_tikz(const Scene& scene);
[[nodiscard]] std::string write_graphml(const io::NamedGraph& graph, const Figure& figure);
[[nodiscard]] std::string write_dot(const Sheet& sheet);

/// The nearest name to this one that DOT can hold in quotes.
[[nodiscard]] std::string dot_name(std::string_view name);

}  // namespace upward::render
