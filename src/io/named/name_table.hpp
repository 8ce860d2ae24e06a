// Numbers vertex names in the order of their first appearance.
//
// On a large shuffled file nearly all the time goes into cache misses here. So plain decimals index
// an array, names of up to seven bytes are their own hash key, and a batch of names fetches all its
// slots before it reads the first.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "graph/array.hpp"
#include "io/text/string_list.hpp"
#include "upward/graph.hpp"

namespace upward::io {

class NameTable {
 public:
  /// The most names that `intern` takes at once.
  static constexpr std::size_t batch_size = 64;

  /// Names that are decimals below `array_limit` index an array instead of the hash table. The
  /// array takes four bytes for each number up to the largest one seen.
  explicit NameTable(std::size_t array_limit = 0) : array_limit_(array_limit) {}

  /// The name's number, which is `size()` before the call if the name is new.
  VertexId intern(std::string_view name);
  /// The same for at most `batch_size` names.
  void intern(std::span<const std::string_view> names, std::span<VertexId> numbers);

  [[nodiscard]] std::optional<VertexId> find(std::string_view name) const;
  [[nodiscard]] std::size_t size() const { return names_.size(); }
  [[nodiscard]] const StringList& names() const { return names_; }
  [[nodiscard]] StringList release() && { return std::move(names_); }

 private:
  static constexpr VertexId vacant = ~VertexId{0};

  /// Its top byte says what the others hold: a decimal's value, a short name, or a long one's hash.
  using Key = std::uint64_t;

  struct [[gnu::packed, gnu::aligned(4)]] Slot {
    Key key = 0;
    VertexId number = vacant;
  };

  [[nodiscard]] Key key_of(std::string_view name) const;
  [[nodiscard]] std::size_t home_of(Key key) const;
  [[nodiscard]] std::size_t slot_of(Key key, std::string_view name) const;
  VertexId intern(Key key, std::string_view name);
  VertexId add(std::string_view name);
  void grow_slots();

  StringList names_;
  std::size_t array_limit_;
  Array<VertexId> by_value_;
  Array<Slot> slots_ = Array<Slot>(16);
  std::size_t used_slots_ = 0;
};

}  // namespace upward::io
