// The result of reading a file. It has one entry for each graph, which is either the graph or an
// error, so that one bad graph does not keep the others from being read.
#pragma once

#include <cstddef>
#include <variant>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/files/limits.hpp"
#include "io/named/named_graph.hpp"
#include "io/readers/look/dropped_features.hpp"

namespace upward::io {

struct Entry {
  /// Where the graph starts.
  std::size_t line = 1;
  std::variant<NamedGraph, InputError> content;
};

struct Contents {
  std::vector<Entry> entries;
  std::vector<Warning> warnings;
  /// `parse` turns these into one more warning.
  DroppedFeatures dropped{};

  /// Adds the graph that `read` returns, or the `InputError` that it throws.
  void add(std::size_t line, auto read) {
    if (entries.size() == limits::graphs) {
      throw InputError(past_limit(limits::graphs, "graphs in one file"), line);
    }
    try {
      entries.push_back({line, read()});
    } catch (const InputError& error) {
      entries.push_back({line, error});
    }
  }
};

}  // namespace upward::io
