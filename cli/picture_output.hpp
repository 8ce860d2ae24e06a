// Where pictures go. One graph gets the name after `-o`; several get a file each.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "input_guard.hpp"
#include "io/files/output_file.hpp"
#include "report.hpp"
#include "settings.hpp"

namespace upward::cli {

/// Whether `path` is a folder, or ends in a slash and so asks for one.
[[nodiscard]] bool names_folder(const std::string& path);

/// Commits the draft beside the file that it would replace, and says so.
void keep_old_file(const std::string& path, io::OutputFile& draft);

/// Every member throws `io::OutputError`.
class PictureOutput {
 public:
  PictureOutput(const Settings& settings, InputGuard& inputs);

  /// `picture.number` counts all graphs of the run.
  void add(PictureFile picture);
  /// Says how many graphs the run has had so far, drawn or not.
  void note_graphs(std::size_t count);
  /// Only now do pictures take the place of existing files, and only if all input was good.
  void finish(bool had_bad_input);

 private:
  [[nodiscard]] std::string path_in_folder(const Place& place);
  [[nodiscard]] std::string numbered_path(std::size_t number) const;
  void write(const std::string& path, const PictureFile& picture);

  const Settings& settings_;
  InputGuard& inputs_;
  bool into_folder_;
  /// The first graph's picture waits here until it is known whether there is a second graph.
  std::optional<PictureFile> first_;
  bool wrote_to_stream_ = false;
  std::set<std::string> used_names_;
  /// The drafts that would replace a file, by its path.
  std::vector<std::pair<std::string, std::unique_ptr<io::OutputFile>>> waiting_;
};

}  // namespace upward::cli
