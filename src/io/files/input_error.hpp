// What is wrong with an input, and where.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace upward::io {

/// `what()` is the cause alone, and is safe on a terminal.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause, std::size_t line = 0)
      : std::runtime_error(cause), line_(line) {}

  /// From 1; or 0 if no line is to blame, as when the file does not exist.
  [[nodiscard]] std::size_t line() const noexcept { return line_; }

 private:
  std::size_t line_;
};

/// Something was assumed that the user may want to know.
struct Warning {
  std::size_t line = 0;
  std::string text;
};

/// The cause to give when there are more than `limit` of `things`.
[[nodiscard]] inline std::string past_limit(std::size_t limit, std::string_view things) {
  return "past the limit of " + std::to_string(limit) + ' ' + std::string(things);
}

/// The cause to give when a file calls `subject`, a graph or an edge, undirected.
[[nodiscard]] inline std::string undirected(std::string_view subject) {
  return std::string(subject) +
         " is undirected; --assume-directed reads each edge from its first end to its second";
}

}  // namespace upward::io
