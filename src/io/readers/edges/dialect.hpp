// How one edge list is written, as its first rows and the options tell.
#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

struct Dialect {
  /// As in `ReadOptions`.
  char separator = any_blanks;
  /// The separator was not given by the user or the file.
  bool separator_is_guessed = true;
  Comments comments = Comments::always;
  /// The rows that follow another rule, by their offsets.
  std::map<std::size_t, Comments> comments_by_row;
  /// Where the rows of edges start.
  std::size_t start = 0;
  /// The source's and the target's, from 0.
  std::array<std::size_t, 2> columns{0, 1};

  /// Empty if there is none.
  std::vector<std::string> header;
  /// The column that says which edges are undirected.
  std::optional<std::size_t> kind_column;
};

/// Sets the separator, and moves the start past a line such as `sep=;`.
void find_separator(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                    std::vector<Warning>& warnings);

/// Finds the rows in which `#` or `%` is part of a name, unless the options settle that.
void find_comments(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                   std::vector<Warning>& warnings);

struct Row;

/// Whether the row has words such as `source` and `target`.
[[nodiscard]] bool has_header_words(const Row& row);

/// Sets the columns, and moves the start past a header and its title.
void find_header(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                 std::vector<Warning>& warnings);

}  // namespace upward::io
