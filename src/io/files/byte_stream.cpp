// Bytes from a file and from memory.
#include "io/files/byte_stream.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "io/files/input_error.hpp"

namespace upward::io {
namespace {

[[noreturn]] void fail() {
  throw InputError("cannot read: " + std::generic_category().message(errno));
}

class FileStream final : public ByteStream {
 public:
  explicit FileStream(const std::string& path)
      : descriptor_(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)
                                : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) fail();
  }
  FileStream(const FileStream&) = delete;
  FileStream& operator=(const FileStream&) = delete;
  ~FileStream() override { ::close(descriptor_); }

  std::size_t read(std::span<char> space) override {
    // Never read past the end, because a terminal would then wait for the user again.
    while (!ended_) {
      const ssize_t count = ::read(descriptor_, space.data(), space.size());
      if (count > 0) return count;
      if (count == 0) {
        ended_ = true;
      } else if (errno == EAGAIN) {
        pollfd request{descriptor_, POLLIN, 0};
        ::poll(&request, 1, -1);
      } else if (errno != EINTR) {
        fail();
      }
    }
    return 0;
  }

  [[nodiscard]] std::size_t expected_size() const override {
    struct stat status {};
    return ::fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
  }

 private:
  int descriptor_;
  bool ended_ = false;
};

class MemoryStream final : public ByteStream {
 public:
  MemoryStream(std::string start, Bytes rest) : start_(std::move(start)), rest_(std::move(rest)) {}

  std::size_t read(std::span<char> space) override {
    if (position_ == start_.size()) return rest_ ? rest_->read(space) : 0;
    const std::size_t count = start_.copy(space.data(), space.size(), position_);
    position_ += count;
    return count;
  }

  [[nodiscard]] std::size_t expected_size() const override {
    return rest_ ? rest_->expected_size() : start_.size();
  }

 private:
  std::string start_;
  std::size_t position_ = 0;
  Bytes rest_;
};

}  // namespace

Bytes open_file(const std::string& path) { return std::make_unique<FileStream>(path); }

Bytes open_memory(std::string start, Bytes rest) {
  return std::make_unique<MemoryStream>(std::move(start), std::move(rest));
}

}  // namespace upward::io
