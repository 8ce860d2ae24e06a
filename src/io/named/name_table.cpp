// Open addressing with linear probing, at most half full.
#include "io/named/name_table.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>

#include "io/text/words.hpp"

namespace upward::io {
namespace {

constexpr int kind_shift = 56;
/// The kinds between these two are a short name's length plus one.
constexpr std::uint64_t decimal_kind = 0;
constexpr std::uint64_t hashed_kind = 0xFF;
constexpr std::size_t longest_short_name = 7;

constexpr std::uint64_t kind_of(std::uint64_t key) { return key >> kind_shift; }

/// The value of the `size` bytes in `word`, if they are all digits.
std::optional<std::uint64_t> decimal_value(Word word, std::size_t size) {
  Word digits = (word ^ repeated('0')) << 8 * (sizeof(Word) - size);
  if (((digits | (digits + repeated(6))) & repeated(0xF0)) != 0) return std::nullopt;
  // Join neighbours: eight digits, four pairs, two fours, one number.
  digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
  digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
  return (digits * 10000 + (digits >> 32)) & 0xFFFFFFFF;
}

}  // namespace

inline NameTable::Key NameTable::key_of(std::string_view name) const {
  if (name.size() <= sizeof(Word)) {
    const Word word = word_of(name);
    // Only the shortest spelling of a number counts as one: 007 is not 7.
    if (name.size() == 1 || (!name.empty() && name[0] != '0')) {
      const auto value = decimal_value(word, name.size());
      if (value && *value < array_limit_) return *value;
    }
    if (name.size() <= longest_short_name) return Key{name.size() + 1} << kind_shift | word;
  }
  return hashed_kind << kind_shift | std::hash<std::string_view>{}(name);
}

std::size_t NameTable::home_of(Key key) const {
  constexpr Key golden_ratio = 0x9E3779B97F4A7C15;
  key *= golden_ratio;
  return (key ^ key >> 32) * golden_ratio >> (64 - std::countr_zero(slots_.size()));
}

/// The slot that holds the name, or the vacant one where it belongs.
std::size_t NameTable::slot_of(Key key, std::string_view name) const {
  for (std::size_t index = home_of(key);; index = (index + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[index];
    if (slot.number == vacant) return index;
    if (slot.key == key && (kind_of(key) != hashed_kind || names_[slot.number] == name)) {
      return index;
    }
  }
}

void NameTable::grow_slots() {
  const Array<Slot> old = std::exchange(slots_, Array<Slot>(2 * slots_.size()));
  for (const Slot& slot : old) {
    if (slot.number == vacant) continue;
    std::size_t index = home_of(slot.key);
    while (slots_[index].number != vacant) index = (index + 1) & (slots_.size() - 1);
    slots_[index] = slot;
  }
}

VertexId NameTable::add(std::string_view name) {
  names_.push_back(name);
  return static_cast<VertexId>(names_.size() - 1);
}

inline VertexId NameTable::intern(Key key, std::string_view name) {
  if (kind_of(key) == decimal_kind) {
    if (key >= by_value_.size()) by_value_.resize(std::bit_ceil(key + 1), vacant);
    if (by_value_[key] == vacant) by_value_[key] = add(name);
    return by_value_[key];
  }
  Slot& slot = slots_[slot_of(key, name)];
  if (slot.number != vacant) return slot.number;
  const VertexId number = add(name);
  slot = {key, number};
  if (2 * ++used_slots_ > slots_.size()) grow_slots();
  return number;
}

VertexId NameTable::intern(std::string_view name) { return intern(key_of(name), name); }

void NameTable::intern(std::span<const std::string_view> names, std::span<VertexId> numbers) {
  std::array<Key, batch_size> keys;
  for (std::size_t index = 0; index < names.size(); ++index) {
    const Key key = keys[index] = key_of(names[index]);
    if (key < by_value_.size()) {
      __builtin_prefetch(&by_value_[key]);
    } else {
      __builtin_prefetch(&slots_[home_of(key)]);
    }
  }
  for (std::size_t index = 0; index < names.size(); ++index) {
    numbers[index] = intern(keys[index], names[index]);
  }
}

std::optional<VertexId> NameTable::find(std::string_view name) const {
  const Key key = key_of(name);
  VertexId number = vacant;
  if (kind_of(key) != decimal_kind) {
    number = slots_[slot_of(key, name)].number;
  } else if (key < by_value_.size()) {
    number = by_value_[key];
  }
  return number == vacant ? std::nullopt : std::optional(number);
}

}  // namespace upward::io
