// The one place where bytes become text: unpacked, in UTF-8, with `\n` ending every line.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/files/byte_stream.hpp"
#include "io/files/input_error.hpp"
#include "io/files/records.hpp"

namespace upward::io {

/// Every member throws `InputError` if the bytes cannot be read, are not text, or are too many.
class TextInput {
 public:
  explicit TextInput(Bytes bytes, const std::optional<std::string>& encoding = std::nullopt);

  /// The next record, without taking it; empty at the end. Valid until the next call.
  [[nodiscard]] std::string_view peek_record();

  /// The next `size` bytes or all that remain, without taking them. Valid until the next call.
  [[nodiscard]] std::string_view peek(std::size_t size);

  /// Takes the records of one line each that have arrived, and waits only if there is none yet. An
  /// empty result means the end of the input.
  /// Their text is not checked to be UTF-8.
  [[nodiscard]] Records take_lines();

  /// Takes the next value of a JSON stream as one record, without parsing it. An empty result
  /// means the end of the input.
  [[nodiscard]] Records take_json_value();

  /// Takes everything, as valid UTF-8.
  [[nodiscard]] std::string take_all(std::vector<Warning>& warnings);

 private:
  [[nodiscard]] std::string_view waiting() const { return std::string_view(text_).substr(taken_); }
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
  Records take(std::size_t size, std::size_t count);
  bool fill();
  void append(std::string_view chunk);

  Bytes bytes_;
  bool encoding_is_known_ = false;
  std::string chunk_;
  std::string text_;
  std::size_t taken_ = 0;
  /// The number of the line that starts at `taken_`.
  std::size_t line_ = 1;
  std::size_t records_taken_ = 0;
  bool after_carriage_return_ = false;
};

}  // namespace upward::io
