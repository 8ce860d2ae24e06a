// A text being parsed. Readers point at its bytes, and lines are counted only for a message.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "io/files/input_error.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {

class SourceText {
 public:
  explicit SourceText(std::string_view text, std::size_t first_line = 1)
      : text_(text), line_(first_line) {}

  [[nodiscard]] std::string_view text() const { return text_; }

  /// Where `part`, a view into the text, begins.
  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return part.data() - text_.data();
  }

  /// Takes time in proportion to the distance from the offset last asked for.
  [[nodiscard]] std::size_t line_at(std::size_t offset) const {
    offset = std::min(offset, text_.empty() ? 0 : text_.size() - 1);
    const auto [from, to] = std::minmax(offset, offset_);
    const std::size_t lines = count_lines(text_.substr(from, to - from));
    line_ = offset < offset_ ? line_ - lines : line_ + lines;
    offset_ = offset;
    return line_;
  }

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
    throw InputError(cause, line_at(offset));
  }

 private:
  std::string_view text_;
  mutable std::size_t offset_ = 0;
  mutable std::size_t line_;
};

}  // namespace upward::io
