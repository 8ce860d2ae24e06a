// nlohmann's parser does the work. It reads through a cursor of ours, which tells where each value
// lies and shows `null` in the place of `NaN` and `Infinity`, which Python writes but JSON lacks.
#include "io/readers/json_parser.hpp"

#include <iterator>
#include <nlohmann/json.hpp>
#include <string>

#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Json = nlohmann::json;
using Kind = Document::Kind;

class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) { replace_python_float(); }

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool at_end() const { return rest_.empty() && stand_in_.empty(); }
  [[nodiscard]] char current() const { return stand_in_.empty() ? rest_[0] : stand_in_[0]; }

  void advance() {
    const char byte = current();
    (stand_in_.empty() ? rest_ : stand_in_).remove_prefix(1);
    if (byte == '"' && !escaped_) in_string_ = !in_string_;
    escaped_ = byte == '\\' && !escaped_;
    if (!in_string_ && stand_in_.empty()) replace_python_float();
  }

 private:
  void replace_python_float() {
    if (take_prefix(rest_, "NaN") || take_prefix(rest_, "Infinity") ||
        take_prefix(rest_, "-Infinity")) {
      stand_in_ = "null";
    }
  }

  std::string_view rest_;
  std::string_view stand_in_;
  bool in_string_ = false;
  bool escaped_ = false;
};

/// Without a cursor, it marks the end.
struct CursorIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return cursor->current(); }
  CursorIterator& operator++() {
    cursor->advance();
    return *this;
  }
  bool operator==(const CursorIterator& /*end*/) const { return cursor->at_end(); }

  Cursor* cursor = nullptr;
};

class DocumentWriter {
 public:
  DocumentWriter(const SourceText& source, const Cursor& cursor, Document& document)
      : source_(source), cursor_(cursor), document_(document) {}

  bool null() { return add(Kind::null, "null"); }
  bool boolean(bool value) { return add(Kind::boolean, value ? "true" : "false"); }
  bool number_unsigned(Json::number_unsigned_t value) {
    return add(Kind::number, std::to_string(value));
  }
  /// Called only for a number with a minus sign.
  bool number_integer(Json::number_integer_t value) {
    return add(Kind::number, value == 0 ? "-0" : std::to_string(value));
  }
  bool number_float(double /*value*/, const std::string& text) { return add(Kind::number, text); }
  bool string(const std::string& text) { return add(Kind::string, text); }
  static bool binary(const Json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return add(Kind::object); }
  bool start_array(std::size_t /*size*/) { return add(Kind::array); }
  bool end_object() { return end_array(); }
  bool end_array() {
    document_.close();
    return true;
  }
  bool key(const std::string& text) {
    key_ = text;
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& error) {
    // The message starts with a code and a position, and may quote input of any length.
    std::string_view cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == not_found ? cause.find(' ') + 1 : dash + 3);
    constexpr std::size_t longest = 100;
    cause = cause.substr(0, std::min(cause.find("; last read"), longest));
    source_.fail(offset(), "not valid JSON: " + printable(cause));
  }

 private:
  /// That of the last byte read.
  [[nodiscard]] std::size_t offset() const {
    return std::max<std::size_t>(source_.offset_of(cursor_.rest()), 1) - 1;
  }

  bool add(Kind kind, std::string_view text = {}) {
    document_.add(offset(), key_, kind, text);
    key_.clear();
    return true;
  }

  const SourceText& source_;
  const Cursor& cursor_;
  Document& document_;
  std::string key_;
};

}  // namespace

Document parse_json(const SourceText& source, std::size_t& offset, Document::Consumer consumer) {
  Document document(source, std::move(consumer));
  Cursor cursor(source.text().substr(offset));
  DocumentWriter writer(source, cursor, document);
  Json::sax_parse(CursorIterator{&cursor}, CursorIterator{}, &writer, Json::input_format_t::json,
                  /*strict=*/false);
  std::string_view rest = cursor.rest();
  take_while(rest, is_space);
  offset = source.offset_of(rest);
  return document;
}

std::optional<Place> place_in_json(Document::Value object) {
  const auto holder =
      object.first("x")
          ? object
          : object.first("position").value_or(object.first("attributes").value_or(object));
  auto x = holder.first("x");
  auto y = holder.first("y");
  if (const auto pair = object.first("pos"); !x && pair && pair->begin() != pair->end()) {
    x = y = pair->begin();
    ++*y;
    if (y == pair->end()) return std::nullopt;
  }
  const auto across = parse_decimal(x ? x->text() : "");
  const auto down = parse_decimal(y ? y->text() : "");
  return across && down ? std::optional(Place{*across, *down}) : std::nullopt;
}

}  // namespace upward::io
