// Between DOT's labels and plain text.
#pragma once

#include <string>
#include <string_view>

#include "io/named/named_graph.hpp"

namespace upward::io {

/// The text that a vertex with these attributes shows, with `\n` between its lines. Each field of a
/// record, and each row of a table, gets a line.
[[nodiscard]] std::string plain_label(const DotAttributes& attributes, std::string_view vertex_name,
                                      std::string_view graph_name);

/// The same for an edge; empty if it has no label.
[[nodiscard]] std::string edge_label(const NamedGraph& graph, EdgeId edge);

/// Drops the tags, and decodes the entities. A `<br/>` or a table's row ends a line.
[[nodiscard]] std::string text_of_html(std::string_view html);

/// The value of a `label` attribute that shows exactly `text`.
[[nodiscard]] std::string escaped_label(std::string_view text);

/// The value of a `tooltip` that shows the same as a label from `escaped_label`.
[[nodiscard]] std::string tooltip_like(std::string_view label);

/// The value of a `URL` that leads to exactly `address`.
[[nodiscard]] std::string escaped_link(std::string_view address);

/// With entities in the place of `&`, `<`, `>` and `"`.
[[nodiscard]] std::string escaped_markup(std::string_view text);

}  // namespace upward::io
