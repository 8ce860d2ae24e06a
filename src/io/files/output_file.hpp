// Output that replaces a file only once it is complete.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace upward::io {

/// Whether a file must be on the disk before it replaces another. That guards the old one against a
/// power cut too, but can take longer than drawing a picture.
enum class Sync { yes, no };

/// Its message has the form `file: cause`.
class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Writes to a draft beside the file, and renames it on `commit`. Without a commit the draft is
/// removed and the file stays as it was. Standard output (`-`), devices and pipes are written
/// directly. Nothing is buffered, and every failure throws `OutputError`.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  /// Ends the writing, so that any number of drafts can wait for their commit.
  void close(Sync sync);
  void commit(Sync sync = Sync::yes);
  /// Commits a draft under the file's name plus `suffix`, and returns that path.
  std::string commit_beside(std::string_view suffix);

  /// A commit would take the place of an existing file.
  [[nodiscard]] bool replaces_a_file() const { return replaces_a_file_; }

 private:
  void open_draft();
  [[noreturn]] void fail() const;

  std::string name_;
  std::string destination_;
  std::string draft_;
  int descriptor_ = -1;
  bool replaces_a_file_ = false;
};

/// Creates or replaces the file, whole or not at all.
void write_file(const std::string& path, std::string_view bytes, Sync sync = Sync::yes);

/// For a process about to die: removes all drafts. Any thread that then opens, commits or drops
/// one waits forever. Not for use in a signal handler.
void abandon_output_files();

}  // namespace upward::io
