// Reads a text as the commands do, and describes the result in lines that a test can compare.
#pragma once

#include <string>
#include <vector>

#include "io/readers/graph_input.hpp"

namespace upward::testing {

/// The options of `upward untangle`.
inline const io::ReadOptions for_pictures{
    .keep_undirected = true, .keep_style = true, .groups_as_clusters = true};

/// The first graph of `text`. Throws the `InputError` if it is bad.
[[nodiscard]] io::NamedGraph graph_of(const std::string& text,
                                      const io::ReadOptions& options = for_pictures);

/// One line for each warning.
[[nodiscard]] std::string warnings_of(const std::string& text,
                                      const io::ReadOptions& options = for_pictures);

/// `line: cause`, or "accepted".
[[nodiscard]] std::string error_of(const std::string& text,
                                   const io::ReadOptions& options = for_pictures);

/// Such as `a b c: a>b b-c`, where `-` marks an undirected edge.
[[nodiscard]] std::string structure_of(const io::NamedGraph& graph);

/// Such as `color=red label=<<b>x</b>>`.
[[nodiscard]] std::string text_of(const io::DotAttributes& attributes);

/// Such as `outer(a b) inner<outer(b)`.
[[nodiscard]] std::string subgraphs_of(const io::NamedGraph& graph);

/// Throws if the graph has no style.
[[nodiscard]] const io::DotStyle& style_of(const io::NamedGraph& graph);

}  // namespace upward::testing
