#include "picture/style/links.hpp"

#include <algorithm>
#include <string>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"

namespace upward::render {
namespace {

/// Follows Graphviz's escapes as far as they could spell a scheme, as in `URL="\N"`.
std::string expand_escapes(std::string_view text, const EscapeNames& names,
                           const Attributes& attributes, bool is_label = false) {
  std::string expanded;
  while (true) {
    expanded += io::take_until(text, '\\');
    if (text.empty()) return expanded;
    const char letter = text[0];
    text.remove_prefix(1);
    if (letter == 'G') {
      expanded += names.graph;
    } else if (letter == 'N' || letter == 'T' || letter == 'H') {
      expanded += letter == 'H' ? names.head : names.tail;
    } else if (letter == 'E') {
      expanded.append(names.tail) += attribute_value(attributes, "tailport").empty() ? "->" : ":";
    } else if (letter == 'L' && !is_label) {
      const Attribute* const label = io::find_attribute(attributes, "label");
      expanded += expand_escapes(label != nullptr ? label->value : "\\N", names, attributes, true);
    } else {
      expanded.append(1, '\\') += letter;
    }
  }
}

/// Graphviz may decode entities once, and the viewer of its SVG does so again.
bool stays_safe(std::string_view address, const EscapeNames& names, const Attributes& attributes) {
  const std::string expanded = expand_escapes(io::decode_entities(address), names, attributes);
  return is_safe_link(io::decode_entities(io::decode_entities(expanded)));
}

/// Puts blanks in the place of each unsafe `HREF="…"`.
bool blank_unsafe_cells(std::string& html, const EscapeNames& names, const Attributes& attributes) {
  const std::string lower = io::lower_case(html);
  bool found = false;
  for (std::size_t at = 0; (at = lower.find("href", at)) != io::not_found; ++at) {
    std::string_view rest = std::string_view(html).substr(at + 4);
    io::take_while(rest, io::is_space);
    if (!io::take_prefix(rest, "=")) continue;
    io::take_while(rest, io::is_space);
    if (rest.empty() || !io::contains("\"'", rest[0])) continue;
    const char quote = rest[0];
    rest.remove_prefix(1);
    if (stays_safe(io::take_until(rest, quote), names, attributes)) continue;
    std::fill_n(html.data() + at, html.size() - rest.size() - at, ' ');
    found = true;
  }
  return found;
}

}  // namespace

// Browsers skip blanks before a scheme, and some control characters within it. An entity there
// could stand for either. A single letter is a drive of Windows.
bool is_safe_link(std::string_view address) {
  const std::size_t end = address.find_first_of(":/?#");
  if (end == io::not_found || address[end] != ':') return true;
  std::string start(address.substr(0, end));
  std::erase_if(start, [](char byte) { return io::is_ascii(byte) && byte < ' '; });
  const std::string_view scheme = io::trim(start);
  const bool is_scheme = std::ranges::all_of(scheme, [](char byte) {
    return io::is_letter(byte) || io::is_digit(byte) || io::contains("+-.", byte);
  });
  return !io::contains(scheme, '&') &&
         (!is_scheme || scheme.size() < 2 ||
          io::is_one_of(scheme, {"http", "https", "ftp", "ftps", "file", "mailto", "tel"}));
}

bool is_link_attribute(std::string_view name) {
  return name.ends_with("URL") || name.ends_with("href");
}

bool remove_unsafe_links(Attributes& attributes, const EscapeNames& names) {
  bool found = false;
  for (auto& [name, value, is_html] : attributes) {
    if (is_link_attribute(name)) {
      if (stays_safe(value, names, attributes)) continue;
      value.clear();
      is_html = false;
      found = true;
    } else if (is_html) {
      found |= blank_unsafe_cells(value, names, attributes);
    }
  }
  return found;
}

}  // namespace upward::render
