// Turns Graphviz's complaints into our warnings.
#pragma once

#include <string>
#include <vector>

#include "picture/graphviz/libgvc.hpp"

namespace upward::render {

/// While one of these lives, Graphviz prints nothing. Hold the lock on Graphviz meanwhile.
///
/// A handler set by `agseterrf` would be simpler, but Graphviz 2.42 reuses a spent `va_list`, and
/// crashes, when it passes a message of 1,024 bytes or more to one. So we ask for the last message
/// after each step.
class MessageCollector {
 public:
  explicit MessageCollector(std::vector<std::string>& warnings);
  MessageCollector(const MessageCollector&) = delete;
  MessageCollector& operator=(const MessageCollector&) = delete;
  ~MessageCollector();

  void collect();
  /// Throws `std::runtime_error` with the last message.
  [[noreturn]] void fail();

 private:
  std::vector<std::string>& warnings_;
  agerrlevel_t level_before_;
  std::string last_;
};

}  // namespace upward::render
