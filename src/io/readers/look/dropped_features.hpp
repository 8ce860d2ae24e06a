// The parts of a file's look that no picture will show.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/text/escape.hpp"

namespace upward::io {

class DroppedFeatures {
 public:
  /// `word` is the file's own word for the feature.
  void add(std::string_view word) {
    if (word.empty() || std::ranges::find(words_, word) != words_.end()) return;
    if (words_.size() < most_words) {
      words_.emplace_back(word);
    } else {
      has_more_ = true;
    }
  }

  /// One warning that names them all.
  [[nodiscard]] std::optional<Warning> warning() const {
    if (words_.empty()) return std::nullopt;
    std::string list;
    for (const std::string& word : words_)
      list.append(list.empty() ? "" : ", ").append(quote(word));
    return Warning{0, "the picture leaves out " + list + (has_more_ ? " and more" : "")};
  }

 private:
  static constexpr std::size_t most_words = 20;

  std::vector<std::string> words_;
  bool has_more_ = false;
};

}  // namespace upward::io
