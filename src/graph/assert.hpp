// UPWARD_ASSERT states an invariant. The tests and the sanitizer build check it; the release build
// compiles the condition but never evaluates it.
#pragma once

#include <cstdio>
#include <cstdlib>

namespace upward {

#ifdef UPWARD_ASSERTIONS
inline constexpr bool assertions_on = true;
#else
inline constexpr bool assertions_on = false;
#endif

[[noreturn]] inline void assertion_failed(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "%s:%d: broken invariant: %s\n", file, line, condition);
  std::abort();
}

}  // namespace upward

#define UPWARD_ASSERT(...)                   \
  (!::upward::assertions_on || (__VA_ARGS__) \
       ? void()                              \
       : ::upward::assertion_failed(#__VA_ARGS__, __FILE__, __LINE__))
