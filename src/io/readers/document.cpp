// Building a document, and looking up its members.
#include "io/readers/document.hpp"

#include <array>

#include "io/files/limits.hpp"
#include "io/text/escape.hpp"

namespace upward::io {

void Document::add(std::size_t offset, std::string_view key, Kind kind, std::string_view text) {
  const std::size_t index = nodes_.size();
  if (index == limits::values) source_.fail(offset, past_limit(limits::values, "values"));
  nodes_.push_back(
      {static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(index + 1), kind});
  strings_.push_back(key);
  strings_.push_back(text);
  if (kind < Kind::array) return;
  if (depth() == limits::nesting) {
    source_.fail(offset, past_limit(limits::nesting, "levels of nesting"));
  }
  open_.push_back(index);
}

void Document::close() {
  const std::size_t index = open_.back();
  nodes_[index].end = static_cast<std::uint32_t>(nodes_.size());
  open_.pop_back();
  if (depth() != 2 || !consumer_) return;
  consumer_(Value(this, open_.back()).key(), Value(this, index));
  nodes_.resize(index);
  strings_.truncate(2 * index);
}

std::optional<Document::Value> Document::Value::first(std::string_view key) const {
  for (const Value member : *this) {
    if (member.key() == key) return member;
  }
  return std::nullopt;
}

std::optional<Document::Value> Document::Value::find(std::string_view key) const {
  std::optional<Value> found;
  for (const Value member : *this) {
    if (member.key() != key) continue;
    if (found) member.fail(quote(key) + " is given twice");
    found = member;
  }
  return found;
}

Document::Value Document::Value::at(std::string_view key) const {
  if (const auto found = find(key)) return *found;
  fail(quote(key) + " is missing");
}

Document::Value Document::Value::as(Kind expected) const {
  if (kind() == expected) return *this;
  constexpr std::array names{"null",     "true or false", "a number",
                             "a string", "an array",      "an object"};
  fail((key().empty() ? "this value" : quote(key())) + " must be " +
       names[static_cast<int>(expected)]);
}

}  // namespace upward::io
