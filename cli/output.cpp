// Bad input loses nothing: the results of a run with a fault never take an existing file's place.
#include "output.hpp"

#include <unistd.h>

#include <utility>

#include "console.hpp"

namespace upward::cli {
namespace {

/// With pictures, `-o` is theirs.
std::string text_path(const Settings& settings, InputGuard& inputs) {
  inputs.protect(settings.output);
  return settings.picture_format.empty() ? settings.output : "-";
}

}  // namespace

Output::Output(const Settings& settings)
    : settings_(settings),
      inputs_(settings.files),
      path_(text_path(settings, inputs_)),
      file_(path_),
      shares_screen_(shows_progress() && path_ == "-" && ::isatty(STDOUT_FILENO) != 0),
      pictures_(settings, inputs_) {}

void Output::deliver(Report& report) {
  const std::string_view text = report.text;
  std::size_t written = 0;
  for (const Message& message : report.messages) {
    if (!message.once_key.empty() && !said_.insert(message.once_key).second) continue;
    write(text.substr(written, message.position - written));
    written = message.position;
    say(message.text);
  }
  write(text.substr(written));
  report.text.clear();
  report.messages.clear();

  for (PictureFile& picture : std::exchange(report.pictures, {})) {
    picture.number += tally_.verdicts() + tally_.faults;
    pictures_.add(std::move(picture));
  }
  tally_.add(std::exchange(report.tally, {}));
  pictures_.note_graphs(tally_.verdicts() + tally_.faults);
  note_graphs_done(tally_.verdicts());
}

void Output::write(std::string_view text) {
  if (text.empty()) return;
  const auto room = shares_screen_ ? make_room_for(text) : std::unique_lock<std::mutex>();
  file_.write(text);
}

void Output::write_totals() {
  const std::string yes = std::to_string(tally_.yes);
  const std::string no = std::to_string(tally_.no);
  const std::string unknown = std::to_string(tally_.unknown);
  write(settings_.json ? R"({"yes":)" + yes + R"(,"no":)" + no + R"(,"unknown":)" + unknown + "}\n"
                       : yes + " yes, " + no + " no, " + unknown + " unknown\n");
}

void Output::say_closing_line() const {
  if (tally_.yes == 0 || ::isatty(STDERR_FILENO) == 0) return;
  const std::string crossings = counted(tally_.crossings, "crossing");
  const std::string graphs = tally_.yes > 1 ? " in " + counted(tally_.yes, "graph") : "";
  if (tally_.bounded == tally_.yes)
    return say("upward: " + crossings + graphs +
               words_on_bound(tally_.crossings, tally_.lower_bound));
  say("upward: " + crossings + " and " + counted(tally_.backward_edges, "backward edge") + graphs);
}

void Output::close_file() {
  if (tally_.faults > 0 && tally_.verdicts() == 0) return;
  if (tally_.faults == 0 || !file_.replaces_a_file()) return file_.commit();
  keep_old_file(path_, file_);
}

ExitCode Output::finish() {
  if (settings_.count) write_totals();
  pictures_.finish(tally_.faults > 0);
  close_file();
  if (settings_.command == Command::untangle) say_closing_line();
  if (tally_.faults > 0) return ExitCode::bad_input;
  if (tally_.unknown > 0) return ExitCode::unknown;
  return tally_.no > 0 ? ExitCode::no : ExitCode::yes;
}

}  // namespace upward::cli
