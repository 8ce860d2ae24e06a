// Users' text stays text: spelling it for JSON and for a terminal.
#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <string>
#include <string_view>

namespace upward::io {

/// Appends `text` as a JSON string, with its quotes. Bytes that are not UTF-8 become U+FFFD.
/// The result is also safe on a terminal.
void append_json_string(std::string& out, std::string_view text);

/// Appends `text` so that it stays on one line and cannot steer a terminal: control characters,
/// direction overrides and bytes that are not UTF-8 appear as `\n`, `\u001b` or `\xff`.
void append_printable(std::string& out, std::string_view text);
[[nodiscard]] std::string printable(std::string_view text);

/// `text` in quotes for a message, cut short if it is long.
[[nodiscard]] std::string quote(std::string_view text);

/// Appends a number in decimal, whatever the locale.
void append_number(std::string& out, std::integral auto number) {
  std::array<char, 20> digits;
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  out.append(digits.data(), end - digits.data());
}

}  // namespace upward::io
