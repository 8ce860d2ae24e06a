// nauty's format of one graph to a line.
#pragma once

#include <cstddef>
#include <string_view>

#include "io/named/named_graph.hpp"
#include "io/readers/read_options.hpp"

namespace upward::io {

/// `line` without surrounding blanks and without a header such as `>>digraph6<<`.
[[nodiscard]] std::string_view without_nauty_header(std::string_view line);

/// Whether `line` is, or is clearly meant to be, digraph6.
[[nodiscard]] bool looks_like_digraph6(std::string_view line);

/// Whether `line` is well-formed graph6 or sparse6, which are nauty's undirected formats.
[[nodiscard]] bool is_undirected_nauty(std::string_view line);

/// Reads digraph6; if the options allow undirected edges also graph6, each edge rising to its
/// larger number. Edges are ordered as their bits are. Throws `InputError`.
[[nodiscard]] NamedGraph read_digraph6(std::string_view line, std::size_t line_number,
                                       const ReadOptions& options);

}  // namespace upward::io
