// Graphviz keeps its parser, its defaults and its error handler in global variables.
#pragma once

#include <mutex>

namespace upward::render {

/// Hold one around every call into cgraph or gvc. It is not recursive.
class GraphvizLock {
 public:
  GraphvizLock() = default;

 private:
  static inline std::mutex mutex_;
  std::lock_guard<std::mutex> guard_{mutex_};
};

}  // namespace upward::render
