// Turns a fuzzer's bytes into decisions.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace upward::fuzz {

/// Each decision takes one byte. When the bytes run out, every decision is the first alternative.
class Choices {
 public:
  explicit Choices(std::string_view bytes) : bytes_(bytes) {}

  [[nodiscard]] bool empty() const { return bytes_.empty(); }

  std::size_t below(std::size_t count) {
    if (bytes_.empty()) return 0;
    const auto byte = static_cast<unsigned char>(bytes_.front());
    bytes_.remove_prefix(1);
    return byte % count;
  }

  bool one_in(std::size_t count) { return below(count) == count - 1; }

  std::string pick(std::initializer_list<const char*> words) {
    return words.begin()[below(words.size())];
  }

 private:
  std::string_view bytes_;
};

}  // namespace upward::fuzz
