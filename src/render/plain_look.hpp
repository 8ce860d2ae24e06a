// The look of a graph that asks for none: labels in rounded boxes. It is simple enough to be drawn
// without Graphviz, which is several times faster.
#pragma once

#include <string>
#include <string_view>

#include "named/named_graph.hpp"
#include "render/figure.hpp"
#include "render/scene.hpp"

namespace upward::render {

[[nodiscard]] Measures measure_plain(const io::NamedGraph& graph);

/// Its groups are as in `Typeset::scene`.
[[nodiscard]] Scene plain_scene(const io::NamedGraph& graph, const Figure& figure);

/// The same look in DOT's terms.
[[nodiscard]] io::DotStyle plain_style(const io::NamedGraph& graph, const Measures& measures);

/// The value of a `label` attribute that shows exactly this text.
[[nodiscard]] std::string dot_label(std::string_view text);

}  // namespace upward::render
