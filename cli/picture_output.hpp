// Where pictures go. One graph gets the name after `-o`; several get a file each.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>

#include "input_guard.hpp"
#include "report.hpp"
#include "settings.hpp"

namespace upward::cli {

/// Whether `path` is a folder, or ends in a slash and so asks for one.
[[nodiscard]] bool names_folder(const std::string& path);

/// Every member throws `io::OutputError`.
class PictureOutput {
 public:
  PictureOutput(const Settings& settings, InputGuard& inputs);

  /// `picture.number` counts all graphs of the run.
  void add(PictureFile picture);
  /// Says how many graphs the run has had so far, drawn or not.
  void note_graphs(std::size_t count);
  void finish();

 private:
  [[nodiscard]] std::string path_in_folder(const Place& place);
  [[nodiscard]] std::string numbered_path(std::size_t number) const;
  void write(const std::string& path, const PictureFile& picture) const;

  const Settings& settings_;
  InputGuard& inputs_;
  bool into_folder_;
  /// The first graph's picture waits here until it is known whether there is a second graph.
  std::optional<PictureFile> first_;
  bool wrote_to_stream_ = false;
  std::set<std::string> used_names_;
};

}  // namespace upward::cli
