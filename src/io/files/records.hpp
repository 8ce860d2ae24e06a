// A part of a stream that holds one graph or certificate after another.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/text/ascii.hpp"

namespace upward::io {

struct Records {
  std::string text;
  std::size_t first_line = 1;
  /// How many records of the stream came before these.
  std::size_t first_index = 0;
  std::size_t count = 0;
};

/// Whether a line is neither blank, nor a comment, nor one of nauty's headers alone.
[[nodiscard]] constexpr bool is_record(std::string_view line) {
  line = trim(line);
  return !line.empty() && line.front() != '#' && line != ">>digraph6<<";
}

/// Calls `visit(line, number)` for each line that is a record.
void for_each_line(const Records& records, auto visit) {
  std::string_view rest = records.text;
  for (std::size_t number = records.first_line; !rest.empty(); ++number) {
    const std::string_view line = take_until(rest, '\n');
    if (is_record(line)) visit(line, number);
  }
}

}  // namespace upward::io
