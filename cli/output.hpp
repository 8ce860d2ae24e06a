// The end of a run: reports become output, messages and an exit code.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "io/files/output_file.hpp"
#include "picture_output.hpp"
#include "report.hpp"
#include "settings.hpp"

namespace upward::cli {

/// Every member throws `io::OutputError`.
class Output {
 public:
  explicit Output(const Settings& settings);

  /// Writes the report out, and empties it.
  void deliver(Report& report);
  [[nodiscard]] ExitCode finish();

 private:
  void write(std::string_view text);
  void write_totals();
  void say_closing_line() const;
  void close_file();

  const Settings& settings_;
  InputGuard inputs_;
  std::string path_;
  io::OutputFile file_;
  bool shares_screen_;
  PictureOutput pictures_;
  Tally tally_;
  std::set<std::string> said_;
};

}  // namespace upward::cli
