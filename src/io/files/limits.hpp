// Past these sizes a file is refused, so that no input can exhaust the memory or the stack.
// docs/formats.md states them for users.
#pragma once

#include <cstddef>
#include <cstdint>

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

/// Attributes of one vertex, edge or subgraph in DOT.
inline constexpr std::size_t dot_attributes = 1'000;
/// The size of one value in a DOT file that is to be drawn, and so is handed to Graphviz.
inline constexpr std::size_t dot_value_bytes = 1'000'000;
/// The attributes and subgraphs of one graph, with every inherited copy counted.
inline constexpr std::uint64_t style_bytes = std::uint64_t{sizeof(std::size_t) < 8 ? 1 : 8} << 30;

}  // namespace upward::io::limits
