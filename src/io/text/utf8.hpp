// Single characters of UTF-8 text.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace upward::io {

struct Character {
  char32_t code = 0;
  std::size_t bytes = 0;
};

/// The character that `text` starts with; nothing if it is empty or does not start as UTF-8.
[[nodiscard]] std::optional<Character> first_character(std::string_view text);

/// False for surrogates and for numbers past the end of Unicode.
[[nodiscard]] constexpr bool is_character(char32_t code) {
  return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// `code` must pass `is_character`.
void append_utf8(std::string& out, char32_t code);

/// The length of the longest start of `text` that is valid UTF-8.
[[nodiscard]] std::size_t valid_utf8_length(std::string_view text);

}  // namespace upward::io
