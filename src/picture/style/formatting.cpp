#include "picture/style/formatting.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <unordered_set>
#include <utility>

#include "io/readers/dot/label.hpp"
#include "io/text/escape.hpp"
#include "io/text/utf8.hpp"

namespace upward::render {
namespace {

bool is_showable(char32_t code) {
  if (code < 0x20) return code == '\t' || code == '\n' || code == '\r';
  return (code < 0x7F || code > 0x9F) && code != 0xFFFE && code != 0xFFFF;
}

}  // namespace

std::string visible(std::string_view text) {
  if (std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    return std::string(text);
  }
  std::string shown;
  while (!text.empty()) {
    const io::Character character = io::first_character(text).value_or(io::Character{0xFFFD, 1});
    text.remove_prefix(character.bytes);
    if (is_showable(character.code)) {
      io::append_utf8(shown, character.code);
    } else {
      std::array<char, 16> name{};
      std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(character.code));
      shown += name.data();
    }
  }
  return shown;
}

std::vector<std::string> lines_of(std::string_view label) {
  std::vector<std::string> lines(1);
  char previous = 0;
  for (const char byte : visible(label)) {
    if (byte != '\n' && byte != '\r') {
      lines.back() += byte == '\t' ? ' ' : byte;
    } else if (previous != '\r' || byte != '\n') {
      lines.emplace_back();
    }
    previous = byte;
  }
  if (lines.size() > 1 && lines.back().empty()) lines.pop_back();
  return lines;
}

std::vector<std::string> distinct_names(const io::StringList& names,
                                        const std::function<std::string(std::string_view)>& spell) {
  std::vector<std::string> spelled;
  std::vector<std::size_t> changed;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (spelled.emplace_back(spell(names[index])) != names[index]) changed.push_back(index);
  }
  if (changed.empty()) return spelled;
  std::unordered_set<std::string_view> taken;
  for (std::size_t index = 0; index < names.size(); ++index) taken.insert(names[index]);
  for (const std::size_t index : changed) {
    while (taken.contains(spelled[index])) spelled[index] += '\'';
    taken.insert(spelled[index]);
  }
  return spelled;
}

// In quotes, a backslash is itself, unless it is the odd one before a quote or a line end. DOT has
// no way to spell that one, so it gets a partner.
std::string dot_name(std::string_view name) {
  std::string spelled;
  bool odd = false;
  for (const char byte : visible(name)) {
    if (odd && (byte == '"' || byte == '\n')) spelled += '\\';
    spelled += byte;
    odd = !odd && byte == '\\';
  }
  return odd ? spelled + '\\' : spelled;
}

std::string dot_label(std::string_view text) {
  std::string shown;
  const char* separator = "";
  for (const std::string& line : lines_of(text)) shown += std::exchange(separator, "\n") + line;
  return io::escaped_label(shown);
}

void append_xml(std::string& out, std::string_view text) {
  for (const char byte : visible(text)) {
    if (byte == '&') {
      out += "&amp;";
    } else if (byte == '<') {
      out += "&lt;";
    } else if (byte == '>') {
      out += "&gt;";
    } else if (byte == '"' || byte == '\t' || byte == '\n' || byte == '\r') {
      io::append_number(out += "&#", int{byte});
      out += ';';
    } else {
      out += byte;
    }
  }
}

void append_decimal(std::string& out, double number) {
  const double scaled = std::abs(number) * 100;
  // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is not negative, and `llround` is a slow call
  const std::uint64_t hundredths = scaled < 1e18 ? static_cast<std::uint64_t>(scaled + 0.5) : 0;
  std::array<char, 24> text;
  char* end = text.data();
  if (number < 0 && hundredths != 0) *end++ = '-';
  end = std::to_chars(end, text.data() + 20, hundredths / 100).ptr;
  if (const auto decimals = static_cast<int>(hundredths % 100); decimals != 0) {
    *end++ = '.';
    *end++ = static_cast<char>('0' + decimals / 10);
    if (decimals % 10 != 0) *end++ = static_cast<char>('0' + decimals % 10);
  }
  out.append(text.data(), end - text.data());
}

std::string hex(std::uint32_t rgb) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[rgb >> shift & 15];
  return text;
}

std::string decimal(double number) {
  std::string text;
  append_decimal(text, number);
  return text;
}

void append_spot(std::string& out, Spot spot) {
  append_decimal(out, spot.x);
  append_decimal(out += ',', spot.y);
}

}  // namespace upward::render
