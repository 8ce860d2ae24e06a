// Runs the whole command that the variable COMMAND names, from its arguments to its output files.
//
// The first bytes of an input choose the options. The rest is the file to read, or builds one. All
// files are in the folder that SCRATCH names. After a failure, `input` and `command` in that folder
// repeat it with the ordinary program.

#include <unistd.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "choices.hpp"
#include "dot_file.hpp"
#include "io/files/output_file.hpp"
#include "io/text/utf8.hpp"
#include "output.hpp"
#include "scheduler.hpp"
#include "settings.hpp"
#include "tasks.hpp"

namespace upward::fuzz {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;
using cli::ExitCode;

/// fuzz/run puts as many bytes before each sample.
constexpr std::size_t option_bytes = 16;

void require(bool condition, const char* claim) {
  if (condition) return;
  std::ofstream("failure") << claim << '\n';
  std::abort();
}

/// What `main` does, but without its signal handling, and without ending the process.
ExitCode run(Words words) {
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  const auto parsed = cli::parse_arguments(static_cast<int>(arguments.size()), arguments.data());
  const auto* settings = std::get_if<cli::Settings>(&parsed);
  if (settings == nullptr) return std::get<ExitCode>(parsed);
  try {
    cli::Output output(*settings);
    cli::TaskSource tasks(*settings);
    const auto deliver = [&](cli::Report& report) {
      for (const cli::Message& message : report.messages) {
        require(message.text.find(": internal error: ") == std::string::npos, message.text.c_str());
        require(message.text.find('\x1b') == std::string::npos, "no message steers a terminal");
      }
      output.deliver(report);
    };
    cli::run_in_order(
        1, [&] { return tasks.next(); }, deliver);
    return output.finish();
  } catch (const io::OutputError&) {
    return ExitCode::bad_input;
  }
}

void add(Words& words, const Words& more) { words.insert(words.end(), more.begin(), more.end()); }

void add_picture_options(const std::string& command, Choices& choices, Words& words) {
  std::string format = command == "explain"
                           ? choices.pick({"txt", "svg", "svg", "tex"})
                           : choices.pick({"json", "json", "svg", "svg", "gv", "graphml", "tex"});
  // These take far longer than the others, and spend that time outside our code.
  if (choices.one_in(64)) format = choices.pick({"png", "pdf"});
  add(words, {"-o", "output/result." + format});
  if (choices.one_in(3)) add(words, {"--direction", choices.pick({"up", "down", "left", "right"})});
  if (command == "explain" && choices.one_in(2)) add(words, {"--fix"});
  if (command == "explain" && choices.one_in(2)) add(words, {"--json"});
  if (command == "untangle" && choices.one_in(4)) add(words, {"--fewest-layers"});
  if (command == "untangle" && choices.one_in(8)) add(words, {"--effort", "2"});
  if (command == "untangle" && choices.one_in(4)) add(words, {"--edges", "orthogonal"});
  if (command == "untangle" && choices.one_in(8)) add(words, {"--aspect", "4:3"});
}

void add_reader_options(Choices& choices, Words& words) {
  if (choices.one_in(2)) add(words, {"--assume-directed"});
  if (!choices.one_in(8)) return;
  const std::vector<Words> options{{"--header"},         {"--no-header"},
                                   {"--columns", "2,1"}, {"--separator", "comma"},
                                   {"--from", "edges"},  {"--encoding", "CP1251"}};
  add(words, options[choices.below(options.size())]);
}

Words command_line(const std::string& command, Choices& choices) {
  Words words{"upward", command, "input"};
  if (command == "draw" || command == "untangle" || command == "explain") {
    add_picture_options(command, choices, words);
  } else {
    add(words, {"-o", command == "embed" ? "output/result.json" : "output/result.txt"});
    if (choices.one_in(2)) add(words, {"--json"});
  }
  if (command == "test" && choices.one_in(4)) {
    add(words, choices.one_in(2) ? Words{"--count"} : Words{"--only", choices.pick({"yes", "no"})});
  }
  if (command == "shapes") {
    add(words, {"--edge", "b", "c"});
  } else if (command != "untangle" && choices.one_in(3)) {
    add(words, {"--outer-edge", "b", "c"});
  }
  if (command != "shapes" && command != "verify" && choices.one_in(16)) {
    add(words, {"--time-limit", "0"});
  }
  if (command != "verify") add_reader_options(choices, words);
  return words;
}

std::string content_of(const fs::path& path) {
  std::string content(fs::file_size(path), '\0');
  std::ifstream(path, std::ios::binary).read(content.data(), std::ssize(content));
  return content;
}

/// Text is UTF-8, XML is well-formed, and an embedding or a drawing passes `verify`.
void check(const fs::path& path, ExitCode code) {
  const fs::path extension = path.extension();
  if (extension == ".png" || extension == ".pdf") return;
  const std::string content = content_of(path);
  require(io::valid_utf8_length(content) == content.size(), "the output is UTF-8");
  if (extension == ".svg" || extension == ".graphml") {
    require(pugi::xml_document().load_buffer(content.data(), content.size()), "the XML is sound");
  }
  if (extension == ".json" && code == ExitCode::yes && !content.empty()) {
    require(run({"upward", "verify", path}) == ExitCode::yes, "verify accepts the output");
  }
}

void try_command(const std::string& command, std::string_view bytes) {
  Choices choices(bytes.substr(0, option_bytes));
  bytes.remove_prefix(option_bytes);
  const bool builds_a_graph = choices.one_in(2) && command != "verify";
  const Words words = command_line(command, choices);

  // A new file is cheaper than a truncated one, which some file systems write out at once.
  for (const char* name : {"input", "command", "output"}) fs::remove_all(name);
  fs::create_directory("output");
  std::ofstream("input", std::ios::binary) << (builds_a_graph ? dot_file(Choices(bytes)) : bytes);
  std::string line;
  for (const std::string& word : words) line += word + ' ';
  std::ofstream("command") << line << '\n';

  const ExitCode code = run(words);
  for (const auto& entry : fs::directory_iterator("output")) check(entry.path(), code);
}

}  // namespace
}  // namespace upward::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const command = std::getenv("COMMAND");
  static const char* const scratch = std::getenv("SCRATCH");
  static const bool is_ready = command != nullptr && scratch != nullptr && ::chdir(scratch) == 0;
  if (!is_ready) {
    std::fputs("COMMAND must name a command, and SCRATCH a folder; see fuzz/run\n", stderr);
    std::_Exit(2);
  }
  if (size < upward::fuzz::option_bytes) return -1;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  // Messages quote the input, so these words in it would look like a fault.
  if (bytes.find("internal error") != std::string_view::npos) return -1;
  upward::fuzz::try_command(command, bytes);
  return 0;
}
