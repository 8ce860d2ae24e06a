// UTF-8 as RFC 3629 defines it: no overlong forms, no surrogates.
#include "io/text/utf8.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace upward::io {
namespace {

/// The smallest character that needs one, two, three and four bytes.
constexpr std::array<char32_t, 4> first_of_length{0, 0x80, 0x800, 0x10000};

using FourWords = std::array<std::uint64_t, 4>;

bool starts_with_ascii_block(std::string_view text) {
  FourWords block;
  if (text.size() < sizeof block) return false;
  std::memcpy(block.data(), text.data(), sizeof block);
  return ((block[0] | block[1] | block[2] | block[3]) & 0x8080808080808080) == 0;
}

}  // namespace

std::optional<Character> first_character(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return Character{lead, 1};
  const std::size_t bytes = std::countl_one(lead);
  if (bytes < 2 || bytes > 4 || bytes > text.size()) return std::nullopt;
  char32_t code = lead & (0x7F >> bytes);
  for (const char byte : text.substr(1, bytes - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (byte & 0x3F);
  }
  if (code < first_of_length[bytes - 1] || !is_character(code)) return std::nullopt;
  return Character{code, bytes};
}

void append_utf8(std::string& out, char32_t code) {
  int trailing = 3;
  while (code < first_of_length[trailing]) --trailing;
  const unsigned marker = trailing == 0 ? 0 : 0xFF80U >> trailing;
  out += static_cast<char>(marker | code >> 6 * trailing);
  while (trailing-- > 0) out += static_cast<char>(0x80 | (code >> 6 * trailing & 0x3F));
}

std::size_t valid_utf8_length(std::string_view text) {
  std::string_view rest = text;
  while (true) {
    while (starts_with_ascii_block(rest)) rest.remove_prefix(sizeof(FourWords));
    for (std::size_t step = 0; step < sizeof(FourWords); ++step) {
      const auto character = first_character(rest);
      if (!character) return text.size() - rest.size();
      rest.remove_prefix(character->bytes);
    }
  }
}

}  // namespace upward::io
