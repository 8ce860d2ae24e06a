// What the user may say about a file where the file itself does not.
#pragma once

#include <array>
#include <optional>
#include <string>

namespace upward::io {

enum class Format { edges, dot, graphml, gml, json, digraph6 };

/// Separators of an edge list that are not one literal character.
inline constexpr char any_blanks = ' ';
inline constexpr char any_arrow = '>';

/// Whatever is unset is told from the content and the name.
struct ReadOptions {
  std::optional<Format> format{};
  /// A name that iconv knows.
  std::optional<std::string> encoding{};
  /// Read an undirected edge from its first end to its second, instead of refusing it.
  bool assume_directed = false;
  /// Fill `NamedGraph::style`.
  bool keep_style = false;
  /// An empty input whose name tells nothing is a stream of no graphs, not one empty graph.
  bool empty_is_stream = false;

  /// Edge lists: what stands between two cells.
  std::optional<char> separator{};
  /// Edge lists: whether a row of column names comes first.
  std::optional<bool> header{};
  /// Edge lists: the source's and the target's column, by name or by number from 1.
  std::optional<std::array<std::string, 2>> columns{};
};

}  // namespace upward::io
