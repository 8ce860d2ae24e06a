// Finds where a value ends in a stream of JSON, by its brackets alone.
#pragma once

#include <cstddef>
#include <string_view>

namespace upward::io {

class JsonSplitter {
 public:
  /// `text` starts with the value. If that goes on past it, the answer is `not_found`: then call
  /// again with a longer text. A damaged value ends with its line, where that can be told.
  [[nodiscard]] std::size_t size_of_value(std::string_view text);

 private:
  std::size_t position_ = 0;
  std::size_t depth_ = 0;
  bool in_string_ = false;
  /// The last byte outside strings that was not a blank.
  char last_ = 0;
};

}  // namespace upward::io
