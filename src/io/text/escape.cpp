// JSON and terminals fear the same characters, so one routine escapes for both.
#include "io/text/escape.hpp"

#include <algorithm>

#include "io/text/utf8.hpp"

namespace upward::io {
namespace {

enum class Audience { json, terminal };

bool is_plain(char byte) { return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'; }

/// Controls, line separators, and the marks that reorder the text around them.
bool steers_terminal(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069);
}

void append_hex(std::string& out, std::string_view prefix, char32_t value, int digits) {
  out += prefix;
  while (digits-- > 0) out += "0123456789abcdef"[value >> 4 * digits & 15];
}

void append_control(std::string& out, char32_t code) {
  switch (code) {
    case '\n':
      out += "\\n";
      break;
    case '\r':
      out += "\\r";
      break;
    case '\t':
      out += "\\t";
      break;
    default:
      append_hex(out, "\\u", code, 4);
  }
}

void append_escaped(std::string& out, std::string_view text, Audience audience) {
  while (true) {
    const std::size_t plain = std::ranges::find_if_not(text, is_plain) - text.begin();
    out.append(text.data(), plain);
    text.remove_prefix(plain);
    if (text.empty()) return;

    const auto character = first_character(text);
    if (!character && audience == Audience::json) {
      out += "\\ufffd";
    } else if (!character) {
      append_hex(out, "\\x", static_cast<unsigned char>(text[0]), 2);
    } else if (steers_terminal(character->code)) {
      append_control(out, character->code);
    } else {
      if (audience == Audience::json && character->bytes == 1) out += '\\';
      out.append(text.data(), character->bytes);
    }
    text.remove_prefix(character ? character->bytes : 1);
  }
}

}  // namespace

void append_json_string(std::string& out, std::string_view text) {
  // Most names are short and plain, and then one append does.
  std::array<char, 32> quoted{'"'};
  if (text.size() + 2 <= quoted.size()) {
    bool all_plain = true;
    std::size_t size = 1;
    for (const char byte : text) all_plain &= is_plain(quoted[size++] = byte);
    quoted[size++] = '"';
    if (all_plain) return void(out.append(quoted.data(), size));
  }
  out += '"';
  append_escaped(out, text, Audience::json);
  out += '"';
}

void append_printable(std::string& out, std::string_view text) {
  append_escaped(out, text, Audience::terminal);
}

std::string printable(std::string_view text) {
  std::string out;
  append_printable(out, text);
  return out;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  if (text.size() <= longest) return '"' + printable(text) + '"';
  return '"' + printable(text.substr(0, valid_utf8_length(text.substr(0, longest)))) + "...\"";
}

}  // namespace upward::io
