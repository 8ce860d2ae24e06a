// The only file that includes CLI11, which is slow to compile.
#include "settings.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>
#include <filesystem>
#include <sstream>
#include <thread>
#include <utility>

#include "console.hpp"
#include "help.hpp"
#include "io/files/input_error.hpp"
#include "io/files/output_file.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"
#include "picture/style/structure.hpp"
#include "picture_output.hpp"

namespace upward::cli {
namespace {

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

Choices<std::string> spelled(std::initializer_list<const char*> words) {
  Choices<std::string> choices;
  for (const char* word : words) choices.emplace_back(word, word);
  return choices;
}

bool makes_pictures(Command command) {
  return command == Command::draw || command == Command::untangle || command == Command::explain;
}

/// Declares the options of one command. Of a repeated option, the last counts.
class OptionTable {
 public:
  OptionTable(CLI::App& app, Settings& settings) : app_(app), settings_(settings) {}

  void add_for(Command command) {
    app_.add_option("FILE", settings_.files, "Input files")->type_name("");
    add_text(
        "-o,--output", "FILE", "Write here, and replace FILE only when all is written",
        [&output = settings_.output](const std::string& path) { return !(output = path).empty(); });
    if (command == Command::test) add_filters();
    if (command == Command::explain) {
      app_.add_flag("--fix", settings_.fix,
                    "Also list a few edges to remove, and mark them in the picture");
    }
    if (makes_pictures(command)) add_picture(command);
    if (command == Command::untangle) add_search();
    app_.add_flag("--json", settings_.json, "One JSON object per graph, one per line");
    if (command == Command::shapes) {
      add_edge("--edge", "Root the tree at the edge U -> V")->required();
    } else {
      if (command != Command::untangle)
        add_edge("--outer-edge", "The edge U -> V must lie on the outer face");
      add_threads();
    }
    if (command == Command::verify) return;
    if (command != Command::shapes) add_time_limit(command);
    add_input();
    add_edge_list();
  }

 private:
  /// `store` says whether the value is good.
  CLI::Option* add_text(const std::string& names, const std::string& kind, const std::string& help,
                        const std::function<bool(const std::string&)>& store) {
    const auto checked = [store, kind,
                          name = names.substr(0, names.find(','))](const std::string& text) {
      if (!store(text))
        throw CLI::ValidationError(name + " takes " + kind + ", not \"" + text + '"');
    };
    return app_.add_option_function<std::string>(names, checked, help)
        ->type_name(kind)
        ->take_last();
  }

  template <class Value>
  CLI::Option* add_choice(const std::string& names, auto& target, const std::string& help,
                          const Choices<Value>& choices) {
    std::string kind;
    for (const auto& choice : choices) kind += (kind.empty() ? "" : "|") + choice.first;
    return add_text(names, kind, help, [&target, choices](const std::string& text) {
      const auto found =
          std::ranges::find(choices, io::lower_case(text), &Choices<Value>::value_type::first);
      if (found != choices.end()) target = found->second;
      return found != choices.end();
    });
  }

  CLI::Option* add_edge(const std::string& name, const std::string& help) {
    const auto store = [&edge = settings_.outer_edge](const CLI::results_t& ends) {
      if (ends.size() == 2) edge = {ends[0], ends[1]};
      return ends.size() == 2;
    };
    return app_.add_option(name, store, help)->type_size(2)->type_name("U V");
  }

  void add_filters() {
    CLI::Option* const only = add_choice<Verdict>(
        "--only", settings_.only,
        "Write the graphs with this verdict: digraph6 as it came, others as JSON",
        {{"yes", Verdict::yes}, {"no", Verdict::no}, {"unknown", Verdict::unknown}});
    app_.add_flag("--count", settings_.count, "Print only the totals")->excludes(only);
  }

  void add_picture(Command command) {
    if (command != Command::explain) {
      add_choice("-T", settings_.picture_format, "By default from the name after -o, or else svg",
                 spelled({"svg", "png", "pdf", "dot", "graphml", "tikz", "json"}));
    } else {
      add_choice("-T", settings_.picture_format,
                 "Draw the obstruction; by default if the name after -o ends so",
                 spelled({"svg", "png", "pdf", "tikz"}));
    }
    add_choice("--direction", settings_.direction, "Where the edges point",
               spelled({"up", "down", "left", "right"}));
    if (command == Command::explain) return;
    Choices<EdgeShape> shapes{{"curved", EdgeShape::curved}, {"polyline", EdgeShape::polyline}};
    if (command == Command::untangle) shapes.emplace_back("orthogonal", EdgeShape::orthogonal);
    add_choice("--edges", settings_.edge_shape, "By default the file decides", shapes);
    if (command != Command::untangle) return;
    add_text("--aspect", "W:H", "Come near this shape, from 1:100 to 100:1",
             [&aspect = settings_.aspect](const std::string& text) {
               return (aspect = render::parse_aspect(text)).has_value();
             });
  }

  void add_search() {
    app_.add_flag("--allow-crossings", settings_.allow_crossings,
                  "Let rows and order cost a crossing even in an upward planar graph");
    app_.add_flag("--fewest-crossings", settings_.fewest_crossings,
                  "Only crossings count; with --time-limit, prove that they are the fewest");
    add_text(
        "--like", "FILE",
        "Keep the order of an earlier picture: our JSON, or a graph with positions",
        [&file = settings_.like_file](const std::string& path) { return !(file = path).empty(); });
    app_.add_flag("--fewest-layers", settings_.fewest_layers,
                  "Keep the edges as short as dot does, even where that costs crossings");
    add_text("--effort", "N", "Search N times as long for fewer crossings (default 1)",
             [&effort = settings_.effort](const std::string& text) {
               return CLI::detail::lexical_cast(text, effort) && std::isfinite(effort) &&
                      effort > 0;
             });
  }

  void add_threads() {
    static constexpr unsigned most = 1024;
    add_text("-j,--jobs", "N", "Threads; 0 for one per processor (default 1)",
             [&threads = settings_.threads](const std::string& text) {
               const auto number = io::parse_integer<unsigned>(text);
               threads = std::clamp(
                   number == 0U ? std::thread::hardware_concurrency() : number.value_or(1), 1U,
                   most);
               return number.has_value();
             });
  }

  void add_time_limit(Command command) {
    add_text("--time-limit", "SECONDS",
             command == Command::untangle ? "Per graph; then take the best picture so far"
                                          : "Per graph; past it the verdict is unknown",
             [&limit = settings_.time_limit](const std::string& text) {
               double seconds = 0;
               if (!CLI::detail::lexical_cast(text, seconds)) return false;
               limit.emplace(seconds);
               return std::isfinite(seconds) && seconds >= 0;
             });
  }

  void add_input() {
    using enum io::Format;
    const std::string group = "Input";
    add_choice<io::Format>("--from", settings_.read.format,
                           "By default the content and the name tell",
                           {{"edges", edges},
                            {"dot", dot},
                            {"graphml", graphml},
                            {"gml", gml},
                            {"json", json},
                            {"mermaid", mermaid},
                            {"digraph6", digraph6}})
        ->group(group);
    add_text("--encoding", "NAME", "For text that is not UTF-8 and has no mark, such as CP1251",
             [&encoding = settings_.read.encoding](const std::string& name) {
               return !encoding.emplace(name).empty();
             })
        ->group(group);
    app_.add_flag("--assume-directed", settings_.read.assume_directed,
                  "Read an undirected edge from its first end to its second")
        ->group(group);
  }

  void add_edge_list() {
    const std::string group = "Edge lists";
    io::ReadOptions& read = settings_.read;
    add_text("--columns", "SOURCE,TARGET", "The columns to read, by name or by number from 1",
             [&read](const std::string& text) {
               std::string_view target = text;
               const std::string_view source = io::take_until(target, ',');
               read.columns = {std::string(io::trim(source)), std::string(io::trim(target))};
               return !source.empty() && !target.empty() && source != target;
             })
        ->group(group);
    CLI::Option* const header =
        app_.add_flag_callback(
                "--header", [&read] { read.header = true; }, "The first full row names the columns")
            ->group(group);
    app_.add_flag_callback(
            "--no-header", [&read] { read.header = false; }, "Every row is an edge or a vertex")
        ->excludes(header)
        ->group(group);
    add_choice<char>("--separator", read.separator, "What stands between two cells",
                     {{"blank", io::any_blanks},
                      {"tab", '\t'},
                      {"comma", ','},
                      {"semicolon", ';'},
                      {"bar", '|'},
                      {"arrow", io::any_arrow}})
        ->group(group);
    add_choice<io::Comments>("--comments", read.comments,
                             "When # and % start a comment; spaced: only before a blank",
                             {{"always", io::Comments::always},
                              {"spaced", io::Comments::spaced},
                              {"never", io::Comments::never}})
        ->group(group);
  }

  CLI::App& app_;
  Settings& settings_;
};

/// Empty if the name has no extension.
std::string picture_format_of(const std::string& path) {
  const std::string extension = io::lower_case(std::filesystem::path(path).extension().string());
  if (extension == ".gv") return "dot";
  if (extension == ".tex") return "tikz";
  if (extension == ".jsonl") return "json";
  return extension.empty() ? "" : extension.substr(1);
}

void choose_picture_format(Settings& settings) {
  std::string& format = settings.picture_format;
  const std::string named = names_folder(settings.output) ? "" : picture_format_of(settings.output);
  if (settings.command == Command::explain) {
    if (format.empty() && io::is_one_of(named, {"svg", "png", "pdf", "tikz"})) format = named;
    if (!format.empty() && settings.output == "-")
      throw CLI::ValidationError("-T needs -o, as the words go to standard output");
    return;
  }
  if (settings.json && !format.empty() && format != "json")
    throw CLI::ValidationError("--json excludes -T " + format);
  if (format.empty()) format = settings.json ? "json" : named.empty() ? "svg" : named;
  if (!io::is_one_of(format, {"svg", "png", "pdf", "dot", "graphml", "tikz", "json"})) {
    throw CLI::ValidationError("no picture format is named \"" + format + "\"; choose one with -T");
  }
  settings.json = format == "json";
  if (settings.json) format.clear();
}

/// Fills in what follows from the options together.
void complete(Settings& settings) {
  if (settings.files.empty()) settings.files = {"-"};
  settings.read.empty_is_stream = settings.count || settings.only;
  settings.read.keep_undirected = settings.read.groups_as_clusters =
      settings.command == Command::untangle;
  if (makes_pictures(settings.command)) {
    choose_picture_format(settings);
    settings.read.keep_style =
        settings.command != Command::explain || !settings.picture_format.empty();
  }
}

ExitCode print(const std::string& text) {
  io::write_file("-", text);
  return ExitCode::yes;
}

}  // namespace

std::variant<Settings, ExitCode> parse_arguments(int count, char** arguments) {
  Settings settings;
  CLI::App app(program_summary, "upward");
  app.set_version_flag("--version", "upward " UPWARD_VERSION);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->column_width(28);
  app.require_subcommand(0, 1);

  std::string usage = "upward";
  // CLI11 2.5 and later would reflow a footer, and so break the examples in it.
  std::string footer = program_footer;
  for (const CommandHelp& help : command_help) {
    CLI::App* const command = app.add_subcommand(help.name, help.summary)->group("Commands");
    command->preparse_callback([&, command](std::size_t /*remaining*/) {
      settings.command = help.command;
      footer = help.examples;
      usage += ' ' + command->get_name();
      OptionTable(*command, settings).add_for(help.command);
    });
  }

  try {
    if (count > 1 && arguments[1][0] != '-' &&
        std::ranges::find(command_help, std::string_view(arguments[1]), &CommandHelp::name) ==
            command_help.end()) {
      throw CLI::ValidationError("\"" + std::string(arguments[1]) +
                                 "\" is not a command, such as test or draw");
    }
    app.parse(count, arguments);
    if (app.get_subcommands().empty())
      throw CLI::ValidationError("a command is needed, such as test or draw");
    complete(settings);
    if (!settings.like_file.empty()) settings.like = io::read_earlier_pictures(settings.like_file);
    return settings;
  } catch (const io::InputError& error) {
    say(io::printable(settings.like_file) +
        (error.line() > 0 ? ':' + std::to_string(error.line()) : "") + ": " + error.what());
    return ExitCode::bad_input;
  } catch (const CLI::CallForHelp&) {
    return print(std::string(io::trim(app.help())) + "\n\n" + footer + '\n');
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    return print(text.str());
  } catch (const CLI::ParseError& error) {
    say("upward: " + io::printable(error.what()) + "\nTry '" + usage + " --help'.");
    return ExitCode::bad_input;
  }
}

}  // namespace upward::cli
