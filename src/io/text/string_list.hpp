// Many short strings in one block of memory, at four bytes each on top of their text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace upward::io {

class StringList {
 public:
  StringList() = default;
  StringList(std::initializer_list<std::string_view> strings) {
    for (const std::string_view string : strings) push_back(string);
  }

  /// "0", "1", and so on.
  [[nodiscard]] static StringList numbers(std::size_t count) {
    StringList list;
    list.ends_.reserve(count);
    for (std::size_t number = 0; number < count; ++number) list.push_back(std::to_string(number));
    return list;
  }

  [[nodiscard]] std::size_t size() const noexcept { return ends_.size(); }
  [[nodiscard]] bool empty() const noexcept { return ends_.empty(); }

  /// All the strings, with nothing between them.
  [[nodiscard]] std::string_view text() const { return text_; }

  /// Valid until the next `push_back`.
  [[nodiscard]] std::string_view operator[](std::size_t index) const {
    const std::uint32_t begin = index == 0 ? 0 : ends_[index - 1];
    return {text_.data() + begin, ends_[index] - begin};
  }

  /// These load a string into the cache ahead of its use. Call the first some time before the
  /// second, which needs to know where the text is.
  void prefetch_place(std::size_t index) const { __builtin_prefetch(&ends_[index]); }
  void prefetch_text(std::size_t index) const { __builtin_prefetch((*this)[index].data()); }

  /// Throws `std::length_error` when the strings together would pass 4 GiB.
  void push_back(std::string_view string) {
    if (string.size() > std::numeric_limits<std::uint32_t>::max() - text_.size()) {
      throw std::length_error("names or labels take more than 4 GiB");
    }
    text_.append(string);
    ends_.push_back(static_cast<std::uint32_t>(text_.size()));
  }

  /// Keeps the first `count` strings.
  void truncate(std::size_t count) {
    ends_.resize(count);
    text_.resize(count == 0 ? 0 : ends_.back());
  }

  friend bool operator==(const StringList&, const StringList&) = default;

 private:
  std::string text_;
  std::vector<std::uint32_t> ends_;
};

}  // namespace upward::io
