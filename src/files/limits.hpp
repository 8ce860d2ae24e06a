// Past these sizes a file is refused, so that no input can exhaust the memory or the stack.
// docs/formats.md states them for users.
#pragma once

#include <cstddef>

namespace upward::io::limits {

/// Text held at once, after unpacking and decoding: a whole file, or one line of a stream.
inline constexpr std::size_t text_bytes = std::size_t{1} << 31;
inline constexpr std::size_t vertices = 30'000'000;
inline constexpr std::size_t edges = 30'000'000;
/// Graphs in a file that is read whole. Streams have no such limit.
inline constexpr std::size_t graphs = 1'000'000;
/// Brackets, elements or subgraphs inside one another.
inline constexpr std::size_t nesting = 256;
/// Values in JSON or GML, or tags and attributes in GraphML.
inline constexpr std::size_t values = 200'000'000;
/// Cells in a row of an edge list.
inline constexpr std::size_t cells = 1'000'000;

/// Graphviz takes quadratic time on one long string, or on many joined by `+`.
inline constexpr std::size_t dot_token_bytes = 1'000'000;
inline constexpr std::size_t dot_joined_strings = 1'000;
/// Graphviz's parser keeps a whole chain `a -> b -> ...` on a stack of fixed size.
inline constexpr std::size_t dot_chain = 2'000;
/// Each new attribute makes Graphviz visit every vertex or edge.
inline constexpr std::size_t dot_attribute_names = 1'000;
/// The estimated memory that Graphviz would need for one graph.
inline constexpr std::size_t dot_memory_bytes = std::size_t{8} << 30;

}  // namespace upward::io::limits
