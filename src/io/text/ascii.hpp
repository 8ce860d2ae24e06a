// Small questions about ASCII text, answered whatever the locale.
#pragma once

#include <algorithm>
#include <charconv>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace upward::io {

inline constexpr std::string_view white_space = " \t\n\r\f\v";
/// In UTF-8. Text that was copied from a web page often has it in the place of a blank.
inline constexpr std::string_view no_break_space = "\xC2\xA0";
inline constexpr std::size_t not_found = std::string_view::npos;

constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }
constexpr bool is_ascii(char byte) { return (byte & 0x80) == 0; }
constexpr char to_lower(char byte) {
  return is_letter(byte) ? static_cast<char>(byte | 0x20) : byte;
}

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& byte : lower) byte = to_lower(byte);
  return lower;
}

constexpr bool contains(std::string_view text, auto part) { return text.find(part) != not_found; }

constexpr bool contains_any(std::string_view text, std::string_view bytes) {
  return text.find_first_of(bytes) != not_found;
}

constexpr bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// Such as `-1`, `2.5`, `2,5` or `1e-3`.
constexpr bool is_number(std::string_view text) {
  const std::size_t first = text.find_first_not_of("+-.");
  return first != not_found && is_digit(text[first]) && std::ranges::all_of(text, [](char byte) {
           return is_digit(byte) || contains("+-.,eE", byte);
         });
}

/// The number of newlines. The inner loop is one that compilers turn into vector instructions.
inline std::size_t count_lines(std::string_view text) {
  constexpr std::size_t block = 128;
  std::size_t lines = 0;
  for (; text.size() >= block; text.remove_prefix(block)) {
    unsigned char in_block = 0;
    for (std::size_t index = 0; index < block; ++index) in_block += text[index] == '\n';
    lines += in_block;
  }
  return lines + std::ranges::count(text, '\n');
}

/// Whether `word`, in any letter case, is one of the lower-case `choices`.
constexpr bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::ranges::any_of(choices, [word](std::string_view choice) {
    return std::ranges::equal(word, choice, {}, to_lower);
  });
}

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// Removes the bytes that `text` starts with and that pass `test`, and returns them.
constexpr std::string_view take_while(std::string_view& text, auto test) {
  const std::string_view taken =
      text.substr(0, std::ranges::find_if_not(text, test) - text.begin());
  text.remove_prefix(taken.size());
  return taken;
}

/// Removes everything through the first `delimiter`, or all, and returns what stood before it.
constexpr std::string_view take_until(std::string_view& text, char delimiter) {
  const std::string_view taken = text.substr(0, text.find(delimiter));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

/// Removes `prefix` if `text` starts with it.
constexpr bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Nothing unless all of `text` is one integer that fits.
template <class Integer>
std::optional<Integer> parse_integer(std::string_view text, int base = 10) {
  Integer value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace upward::io
