// A parsed JSON or GML document: nested values with keys, stored flat in the order of the text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/readers/source_text.hpp"
#include "io/text/string_list.hpp"

namespace upward::io {

class Document {
 public:
  enum class Kind : std::uint8_t { null, boolean, number, string, array, object };

 private:
  struct Node {
    std::uint32_t offset;
    /// The index just past the last value inside this one.
    std::uint32_t end;
    Kind kind;
  };

 public:
  /// A view of one value. As a range, it yields the values inside it.
  class Value {
   public:
    [[nodiscard]] Kind kind() const { return node().kind; }
    [[nodiscard]] bool is_container() const { return kind() >= Kind::array; }
    /// Empty unless the value is a member of an object.
    [[nodiscard]] std::string_view key() const { return document_->strings_[2 * index_]; }
    /// A string's content, or how a number, `true`, `false` or `null` was spelled.
    [[nodiscard]] std::string_view text() const { return document_->strings_[2 * index_ + 1]; }
    [[nodiscard]] std::size_t offset() const { return node().offset; }

    /// The first member with that key.
    [[nodiscard]] std::optional<Value> first(std::string_view key) const;
    /// The member with that key. Throws `InputError` if there are two.
    [[nodiscard]] std::optional<Value> find(std::string_view key) const;
    /// As `find`, but also throws if there is none.
    [[nodiscard]] Value at(std::string_view key) const;

    /// This value. Throws `InputError` if it is of another kind.
    [[nodiscard]] Value as(Kind expected) const;
    /// Throws an `InputError` that points at this value.
    [[noreturn]] void fail(const std::string& cause) const {
      document_->source_.fail(offset(), cause);
    }

    [[nodiscard]] Value begin() const { return {document_, index_ + 1}; }
    [[nodiscard]] Value end() const { return {document_, node().end}; }
    Value operator*() const { return *this; }
    void operator++() { index_ = node().end; }
    friend bool operator==(const Value&, const Value&) = default;

   private:
    friend class Document;
    Value(const Document* document, std::size_t index) : document_(document), index_(index) {}
    [[nodiscard]] const Node& node() const { return document_->nodes_[index_]; }

    const Document* document_;
    std::size_t index_;
  };

  /// Takes a container that is an item of the root's member `list`.
  using Consumer = std::function<void(std::string_view list, Value item)>;

  /// A `consumer` gets each such item as soon as it is complete, and the document does not keep it.
  explicit Document(const SourceText& source, Consumer consumer = {})
      : source_(source), consumer_(std::move(consumer)) {}

  /// Adds a value to the innermost open container. An array or object stays open until `close`.
  /// Throws `InputError` past the limits on values and nesting.
  void add(std::size_t offset, std::string_view key, Kind kind, std::string_view text = {});
  void close();

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] Value root() const { return {this, 0}; }

 private:
  const SourceText& source_;
  Consumer consumer_;
  std::vector<Node> nodes_;
  /// Each node's key, then its text.
  StringList strings_;
  std::vector<std::size_t> open_;
};

}  // namespace upward::io
