// Keeps an output from taking the place of an input.
#pragma once

#include <sys/types.h>

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace upward::cli {

class InputGuard {
 public:
  /// `files` must outlive this.
  explicit InputGuard(const std::vector<std::string>& files) : files_(files) {}

  /// Throws `io::OutputError` if `path` is one of the input files, under whatever name.
  void protect(const std::string& path);

 private:
  const std::vector<std::string>& files_;
  /// The inputs are looked up once, and only if some output exists already.
  std::optional<std::set<std::pair<dev_t, ino_t>>> identities_;
};

}  // namespace upward::cli
