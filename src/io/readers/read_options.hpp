// What the user may say about a file where the file itself does not.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "io/named/format.hpp"

namespace upward::io {

/// Separators of an edge list that are not one literal character.
inline constexpr char any_blanks = ' ';
inline constexpr char any_arrow = '>';

/// Where `#` and `%` start a comment in an edge list.
enum class Comments {
  /// At the start of a line; and `#` also after a blank, but for one before a digit in a table.
  always,
  /// In those places, but only if a blank or the same sign follows.
  spaced,
  never
};

/// Whatever is unset is told from the content and the name.
struct ReadOptions {
  std::optional<Format> format{};
  /// A name that iconv knows.
  std::optional<std::string> encoding{};
  /// Read an undirected edge from its first end to its second, instead of refusing it.
  bool assume_directed = false;
  /// Without `assume_directed`: mark an edge as undirected, instead of refusing it.
  bool keep_undirected = false;
  /// Fill `NamedGraph::style`, and warn about any part of the file's look that it cannot hold.
  bool keep_style = false;
  /// With `keep_style`: a node that holds other nodes is only a cluster, and not also a vertex.
  bool groups_as_clusters = false;
  /// With `keep_style`: give each vertex that has a position a `pos`, as in DOT.
  bool keep_places = false;
  /// An empty input whose name tells nothing is a stream of no graphs, not one empty graph.
  bool empty_is_stream = false;

  /// Edge lists: what stands between two cells.
  std::optional<char> separator{};
  /// Edge lists: whether a row of column names comes first.
  std::optional<bool> header{};
  /// Edge lists: the source's and the target's column, by name or by number from 1.
  std::optional<std::array<std::string, 2>> columns{};
  std::optional<Comments> comments{};

  [[nodiscard]] bool refuses_undirected() const { return !assume_directed && !keep_undirected; }
  [[nodiscard]] bool marks_undirected() const { return !assume_directed && keep_undirected; }
};

}  // namespace upward::io
