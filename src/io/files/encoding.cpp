// Every format read here starts with ASCII or nearly so, which makes its encoding easy to see.
#include "io/files/encoding.hpp"

#include <algorithm>
#include <array>

#include "io/text/ascii.hpp"
#include "io/text/utf8.hpp"

namespace upward::io {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  std::string_view meaning;
};

constexpr std::array binary_signatures{
    Signature{"PK\x03\x04", "a zip archive or a workbook; unpack it, or save it as CSV"},
    Signature{"\xD0\xCF\x11\xE0", "an Office document; save it as CSV"},
    Signature{"BZh91AY&SY", "packed with bzip2; pipe it through bzcat"},
    Signature{"\xFD\x37zXZ", "packed with xz; pipe it through xzcat"},
    Signature{"\x28\xB5\x2F\xFD", "packed with zstd; pipe it through zstdcat"},
    Signature{"\x89PNG", "a picture, not a graph"},
    Signature{"%PDF-", "a PDF document, not a graph"},
};

constexpr std::array byte_order_marks{
    Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"}, Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"},
    Signature{"\xFF\xFE", "UTF-16LE"}, Signature{"\xFE\xFF", "UTF-16BE"}};

/// Whether `start`, cut into units of `width` bytes, reads as text: no control codes, and a good
/// share of ASCII.
bool reads_as_text(std::string_view start, std::size_t width, bool big_endian) {
  std::size_t units = 0;
  std::size_t ascii = 0;
  for (; start.size() >= width; start.remove_prefix(width), ++units) {
    char32_t unit = 0;
    for (std::size_t byte = 0; byte < width; ++byte) {
      unit = unit << 8 | static_cast<unsigned char>(start[big_endian ? byte : width - 1 - byte]);
    }
    if (unit > 0x10FFFF || (unit < ' ' && !is_space(static_cast<char>(unit)))) return false;
    ascii += unit < 0x80;
  }
  return ascii >= 2 && 5 * ascii >= units;
}

/// The value after `key` and an equals sign; empty if there is none.
std::string_view value_of(std::string_view key, std::string_view text) {
  const std::size_t found = text.find(key);
  if (found == not_found) return {};
  text.remove_prefix(found + key.size());
  if (!contains(take_while(text, [](char byte) { return contains(" =\"'", byte); }), '='))
    return {};
  return take_while(
      text, [](char byte) { return is_letter(byte) || is_digit(byte) || contains("-_", byte); });
}

/// As an XML declaration or DOT's `charset` gives it.
std::string_view declared_encoding(std::string_view text) {
  if (text.starts_with("<?xml")) return value_of("encoding", text.substr(0, text.find('>')));
  const std::string_view charset = value_of("charset", text);
  if (is_one_of(charset, {"big5", "big-5"})) return "BIG5";
  return is_one_of(charset, {"latin1", "latin-1", "l1", "iso-8859-1"}) ? "ISO-8859-1" : "";
}

bool has_utf8_beyond_ascii(std::string_view text) {
  for (take_while(text, is_ascii); !text.empty(); take_while(text, is_ascii)) {
    if (first_character(text)) return true;
    text.remove_prefix(1);
  }
  return false;
}

}  // namespace

void refuse_known_binary(std::string_view start) {
  for (const auto& [bytes, meaning] : binary_signatures) {
    if (start.starts_with(bytes)) throw InputError("this is " + std::string(meaning), 1);
  }
}

std::optional<std::string> wide_encoding(std::string_view start) {
  for (const auto& [bytes, meaning] : byte_order_marks) {
    if (start.starts_with(bytes)) return std::string(meaning);
  }
  start = start.substr(0, 256);
  if (!contains(start, '\0')) return std::nullopt;
  if (reads_as_text(start, 4, false)) return "UTF-32LE";
  if (reads_as_text(start, 4, true)) return "UTF-32BE";
  if (reads_as_text(start, 2, false)) return "UTF-16LE";
  if (reads_as_text(start, 2, true)) return "UTF-16BE";
  return std::nullopt;
}

std::string legacy_encoding(std::string_view text, std::vector<Warning>& warnings) {
  std::string declared = lower_case(declared_encoding(text));
  if (!declared.empty() && !declared.starts_with("utf") && !contains(declared, "ascii")) {
    return declared;
  }
  const std::size_t line = 1 + count_lines(text.substr(0, valid_utf8_length(text)));
  const auto is_control = [](char byte) { return byte >= 0 && byte < ' ' && !is_space(byte); };
  if (std::ranges::any_of(text, is_control))
    throw InputError("this is binary data, not text", line);
  // A file that is partly UTF-8 is refused, because a name that it spells in both encodings would
  // become two vertices.
  if (has_utf8_beyond_ascii(text)) {
    throw InputError(
        "this line is not UTF-8, though other parts of the file are; mend it, or "
        "name the encoding with --encoding",
        line);
  }
  warnings.push_back({line, "not UTF-8, so read as Windows-1252; --encoding names another"});
  return "WINDOWS-1252";
}

}  // namespace upward::io
