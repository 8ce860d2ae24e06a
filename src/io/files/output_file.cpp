// A draft lives in its file's folder, so that renaming it is atomic.
#include "io/files/output_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <mutex>
#include <set>
#include <system_error>
#include <utility>

#include "io/text/escape.hpp"

namespace upward::io {
namespace {

namespace fs = std::filesystem;

struct Drafts {
  std::mutex mutex;
  std::set<std::string> paths;
  unsigned long created = 0;
};

/// Never destroyed, as a signal may come while the process exits.
Drafts& drafts() {
  static auto* const all = new Drafts;
  return *all;
}

/// The file that a chain of symbolic links ends in, whether or not it exists. Empty if the chain
/// names an open descriptor, as /dev/stdout does: such a file is not ours to replace.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  for (int link = 0; link < most_links; ++link) {
    if (path.native().starts_with("/proc/") || path.native().starts_with("/dev/fd/")) return {};
    std::error_code not_a_link;
    const fs::path target = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

}  // namespace

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path) {
  if (path == "-") {
    descriptor_ = ::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (descriptor_ < 0) fail();
    return;
  }
  struct stat status {};
  const bool exists = ::stat(path.c_str(), &status) == 0;
  if (!exists && errno != ENOENT) fail();
  destination_ = follow_links(path);
  if (destination_.empty() || (exists && !S_ISREG(status.st_mode))) {
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  if (exists && ::access(path.c_str(), W_OK) != 0) fail();
  open_draft();
  replaces_a_file_ = exists;
  // A failure is ignored, because some file systems have no permissions to copy.
  if (exists) ::fchmod(descriptor_, status.st_mode & 0777);
}

void OutputFile::open_draft() {
  const std::lock_guard lock(drafts().mutex);
  const std::string prefix = ".upward-" + std::to_string(::getpid()) + '-';
  do {
    draft_ = fs::path(destination_).replace_filename(prefix + std::to_string(drafts().created++));
    descriptor_ = ::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ < 0) fail();
  drafts().paths.insert(draft_);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (draft_.empty()) return;
  const std::lock_guard lock(drafts().mutex);
  ::unlink(draft_.c_str());
  drafts().paths.erase(draft_);
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      pollfd request{descriptor_, POLLOUT, 0};
      ::poll(&request, 1, -1);
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void OutputFile::close(Sync sync) {
  if (descriptor_ < 0) return;
  if (sync == Sync::yes && replaces_a_file_ && ::fsync(descriptor_) != 0 && errno != EINVAL) fail();
  if (::close(std::exchange(descriptor_, -1)) != 0) fail();
}

void OutputFile::commit(Sync sync) {
  close(sync);
  if (draft_.empty()) return;
  const std::lock_guard lock(drafts().mutex);
  if (std::rename(draft_.c_str(), destination_.c_str()) != 0) fail();
  drafts().paths.erase(std::exchange(draft_, {}));
}

std::string OutputFile::commit_beside(std::string_view suffix) {
  name_ = destination_ += suffix;
  commit();
  return destination_;
}

void OutputFile::fail() const {
  const std::string cause = std::generic_category().message(errno);
  throw OutputError(printable(name_) + ": cannot write: " + cause);
}

void write_file(const std::string& path, std::string_view bytes, Sync sync) {
  OutputFile file(path);
  file.write(bytes);
  file.commit(sync);
}

void abandon_output_files() {
  drafts().mutex.lock();
  for (const std::string& path : drafts().paths) ::unlink(path.c_str());
}

}  // namespace upward::io
