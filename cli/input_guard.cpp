#include "input_guard.hpp"

#include <sys/stat.h>

#include "io/files/output_file.hpp"
#include "io/text/escape.hpp"

namespace upward::cli {

void InputGuard::protect(const std::string& path) {
  struct stat output {};
  if (path == "-" || ::stat(path.c_str(), &output) != 0 || !S_ISREG(output.st_mode)) return;
  if (!identities_) {
    identities_.emplace();
    for (const std::string& file : files_) {
      struct stat input {};
      if (::stat(file == "-" ? "/dev/stdin" : file.c_str(), &input) != 0) continue;
      identities_->emplace(input.st_dev, input.st_ino);
    }
  }
  if (identities_->contains({output.st_dev, output.st_ino})) {
    throw io::OutputError(io::printable(path) + ": this is an input, and is not replaced");
  }
}

}  // namespace upward::cli
