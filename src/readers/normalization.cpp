#include "readers/normalization.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <set>

#include "text/escape.hpp"

namespace upward::io {
namespace {

/// Text below U+0300, the first combining mark, is always in normal form.
bool may_change(std::string_view name) {
  return std::ranges::any_of(name, [](unsigned char byte) { return byte >= 0xCC; });
}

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

}  // namespace

std::optional<std::string> find_equivalent_names(const StringList& names) {
  // Sorting a long run of combining marks takes quadratic time, and no real name is so long.
  constexpr std::size_t longest = 1000;
  // Each normal form that some name differs from.
  std::set<std::string, std::less<>> changed;
  const auto warning = [](std::string_view name) {
    return "two vertices are named " + quote(name) +
           ", as Unicode has several ways to spell it; to make them one, normalize the file, for "
           "example with uconv -x nfc";
  };
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].size() > longest || !may_change(names[index])) continue;
    std::string normal = normal_form(names[index]);
    if (normal != names[index] && !changed.emplace(std::move(normal)).second)
      return warning(names[index]);
  }
  for (std::size_t index = 0; index < names.size() && !changed.empty(); ++index) {
    if (changed.contains(names[index])) return warning(names[index]);
  }
  return std::nullopt;
}

}  // namespace upward::io
