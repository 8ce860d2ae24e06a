// Each name is reduced to a plain spelling. Most names have it already, and cost only a look.
#include "io/readers/similar_names.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <vector>

#include "io/files/encoding.hpp"
#include "io/named/name_table.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

/// NFC, in which an e with a combining accent is the one character é.
std::string normal_form(std::string_view name) {
  utf8proc_uint8_t* bytes = nullptr;
  const auto size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                   static_cast<utf8proc_ssize_t>(name.size()), &bytes,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return size < 0 ? std::string(name) : std::string(bytes, bytes + size);
}

std::string with_visible_blanks(std::string_view name) {
  constexpr std::string_view zero_width_space = "\xE2\x80\x8B";
  std::string text;
  while (!name.empty()) {
    if (take_prefix(name, no_break_space)) {
      text += ' ';
    } else if (!take_prefix(name, zero_width_space) && !take_prefix(name, byte_order_mark)) {
      text += name[0];
      name.remove_prefix(1);
    }
  }
  return text;
}

/// A table's column of integers is written like this once it has had an empty cell.
bool is_integer_with_point(std::string_view name) {
  return name.ends_with(".0") && is_digits(name.substr(0, name.size() - 2));
}

bool is_surely_plain(std::string_view name) {
  // Normalizing a run of combining marks takes quadratic time, and no real name is this long.
  constexpr std::size_t longest = 1000;
  return name.size() > longest ||
         (trim(name).size() == name.size() && !is_integer_with_point(name) &&
          std::ranges::all_of(name, is_ascii));
}

std::string plain_spelling(std::string_view name) {
  if (is_integer_with_point(name)) return std::string(name.substr(0, name.size() - 2));
  return normal_form(trim(with_visible_blanks(name)));
}

std::string similar_names_warning(std::string_view one, std::string_view other) {
  const std::string start = quote(one) + " and " + quote(other) + " are two vertices";
  if (normal_form(one) != normal_form(other)) return start + "; if they are one, spell them alike";
  return start +
         ", as Unicode has two ways to spell that name; to make them one, normalize the file, for "
         "example with uconv -x nfc";
}

}  // namespace

std::optional<std::string> find_similar_names(const StringList& names) {
  if (is_digits(names.text())) return std::nullopt;  // as in most very large files
  // The plain spellings of the names that are not plain, each with the first such name.
  std::optional<NameTable> spellings;
  std::vector<std::string_view> originals;
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (is_surely_plain(names[index])) continue;
    const std::string plain = plain_spelling(names[index]);
    if (plain == names[index]) continue;
    const VertexId number = (spellings ? *spellings : spellings.emplace()).intern(plain);
    if (number < originals.size()) return similar_names_warning(originals[number], names[index]);
    originals.push_back(names[index]);
  }
  for (std::size_t index = 0; spellings && index < names.size(); ++index) {
    if (const auto number = spellings->find(names[index]))
      return similar_names_warning(names[index], originals[*number]);
  }
  return std::nullopt;
}

}  // namespace upward::io
