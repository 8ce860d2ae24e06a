// Letting go of Python's global interpreter lock, and taking it back, safely at exit too.
#pragma once

#include <nanobind/nanobind.h>

namespace upward::python {

/// Other Python threads run while one of these lives.
class GilRelease {
 public:
  GilRelease();
  GilRelease(const GilRelease&) = delete;
  GilRelease& operator=(const GilRelease&) = delete;
  ~GilRelease();

  /// Within the life of one: runs Python's signal handlers, and throws what they raise.
  static void check_signals();

 private:
  /// That of a call around this one, as a signal handler may call us again.
  PyThreadState* outer_state_;
};

}  // namespace upward::python
