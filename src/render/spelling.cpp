#include "render/spelling.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <unordered_set>

#include "text/escape.hpp"
#include "text/utf8.hpp"

namespace upward::render {
namespace {

bool is_showable(char32_t code) {
  if (code < 0x20) return code == '\t' || code == '\n' || code == '\r';
  return (code < 0x7F || code > 0x9F) && code != 0xFFFE && code != 0xFFFF;
}

}  // namespace

std::string visible(std::string_view text) {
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
  const long long hundredths = std::isfinite(number) ? std::llround(std::abs(number) * 100) : 0;
  if (number < 0 && hundredths != 0) out += '-';
  io::append_number(out, hundredths / 100);
  if (hundredths % 100 != 0) io::append_number(out += '.', hundredths % 100 / 10);
  if (hundredths % 10 != 0) io::append_number(out, hundredths % 10);
}

std::string hex(Color color) {
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[color.rgb >> shift & 15];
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
