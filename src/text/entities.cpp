// The names are those of HTML, from which GML takes them.
#include "text/entities.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "text/ascii.hpp"
#include "text/utf8.hpp"

namespace upward::io {
namespace {

constexpr char32_t first_latin1 = 0xA0;
constexpr std::array<std::string_view, 96> latin1_names{
    "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar", "sect",   "uml",
    "copy",   "ordf",   "laquo",  "not",    "shy",    "reg",    "macr",   "deg",    "plusmn",
    "sup2",   "sup3",   "acute",  "micro",  "para",   "middot", "cedil",  "sup1",   "ordm",
    "raquo",  "frac14", "frac12", "frac34", "iquest", "Agrave", "Aacute", "Acirc",  "Atilde",
    "Auml",   "Aring",  "AElig",  "Ccedil", "Egrave", "Eacute", "Ecirc",  "Euml",   "Igrave",
    "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde", "Ograve", "Oacute", "Ocirc",  "Otilde",
    "Ouml",   "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",  "Uuml",   "Yacute", "THORN",
    "szlig",  "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",  "aelig",  "ccedil",
    "egrave", "eacute", "ecirc",  "euml",   "igrave", "iacute", "icirc",  "iuml",   "eth",
    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",   "divide", "oslash", "ugrave",
    "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};

std::optional<char32_t> character_of(std::string_view entity) {
  if (take_prefix(entity, "#")) {
    const int base = take_prefix(entity, "x") || take_prefix(entity, "X") ? 16 : 10;
    const auto code = parse_integer<std::uint32_t>(entity, base);
    if (!code || *code == 0 || !is_character(*code)) return std::nullopt;
    return *code;
  }
  if (entity == "amp") return '&';
  if (entity == "lt") return '<';
  if (entity == "gt") return '>';
  if (entity == "quot") return '"';
  if (entity == "apos") return '\'';
  const auto* const found = std::ranges::find(latin1_names, entity);
  if (found == latin1_names.end()) return std::nullopt;
  return first_latin1 + static_cast<char32_t>(found - latin1_names.begin());
}

}  // namespace

std::string decode_entities(std::string_view text) {
  constexpr std::size_t longest = 12;
  std::string out;
  while (true) {
    out += take_while(text, [](char byte) { return byte != '&'; });
    if (!take_prefix(text, "&")) return out;
    const std::size_t end = text.substr(0, longest).find(';');
    if (const auto code = end == not_found ? std::nullopt : character_of(text.substr(0, end))) {
      append_utf8(out, *code);
      text.remove_prefix(end + 1);
    } else {
      out += '&';
    }
  }
}

}  // namespace upward::io
