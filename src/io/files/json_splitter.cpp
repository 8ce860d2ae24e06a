// In valid JSON no string holds a newline, and an inner object follows a comma, a colon or a square
// bracket. Where either fails at a line's end, the value was cut short and the next one starts.
#include "io/files/json_splitter.hpp"

#include "io/text/ascii.hpp"

namespace upward::io {

std::size_t JsonSplitter::size_of_value(std::string_view text) {
  for (; position_ < text.size(); ++position_) {
    const char byte = text[position_];
    if (byte == '\n' && (in_string_ || depth_ == 0)) return position_;
    if (in_string_) {
      in_string_ = byte != '"';
      position_ += byte == '\\';
      continue;
    }
    if (byte == '{' && depth_ > 0 && text[position_ - 1] == '\n' && !contains(",:[", last_)) {
      return position_;
    }
    if (byte == '{' || byte == '[') ++depth_;
    if ((byte == '}' || byte == ']') && depth_ > 0 && --depth_ == 0) return position_ + 1;
    in_string_ = byte == '"';
    if (!is_space(byte)) last_ = byte;
  }
  return not_found;
}

}  // namespace upward::io
