#include "gil.hpp"

#include <chrono>
#include <thread>
#include <utility>

namespace upward::python {
namespace {

thread_local PyThreadState* released_state = nullptr;

/// Before version 3.14, CPython ends a daemon thread that asks for the lock at exit by unwinding
/// its stack. That aborts the process at the first `noexcept` function. So the unwinding is stopped
/// here, and the thread sleeps until the process ends, as it does in later versions. This must not
/// be inlined, as a compiler may skip the destructors within a `noexcept` caller.
[[gnu::noinline]] void take_gil(PyThreadState* state) {
  struct SleepIfUnwound {
    bool unwound = true;
    ~SleepIfUnwound() {
      while (unwound) std::this_thread::sleep_for(std::chrono::hours(1));
    }
  } guard;
  PyEval_RestoreThread(state);
  guard.unwound = false;
}

}  // namespace

GilRelease::GilRelease() : outer_state_(std::exchange(released_state, PyEval_SaveThread())) {}

GilRelease::~GilRelease() { take_gil(std::exchange(released_state, outer_state_)); }

void GilRelease::check_signals() {
  take_gil(released_state);
  struct ReleaseAgain {
    ~ReleaseAgain() { PyEval_SaveThread(); }
  } const guard;
  if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
}

}  // namespace upward::python
