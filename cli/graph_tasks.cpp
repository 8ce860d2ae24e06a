// A task takes a batch of digraph6 lines, or parses a whole file and hands its graphs on to further
// tasks, so that threads share the work in either case.
#include <exception>
#include <memory>
#include <utility>

#include "commands.hpp"
#include "console.hpp"
#include "io/readers/digraph6.hpp"
#include "io/readers/graph_input.hpp"
#include "tasks.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

void run_command(const Settings& settings, const Place& place, const io::NamedGraph& graph,
                 std::string_view digraph6, Report& report) {
  Job job{settings, place, graph, {}, digraph6};
  job.options.time_limit = settings.time_limit;
  if (settings.outer_edge) job.options.outer_edge = find_edge(graph, *settings.outer_edge);
  if (shows_progress()) job.options.on_progress = note_progress;
  switch (settings.command) {
    case Command::embed:
      return embed_command(job, report);
    case Command::draw:
      return draw_command(job, report);
    case Command::untangle:
      return untangle_command(job, report);
    case Command::explain:
      return explain_command(job, report);
    case Command::shapes:
      return shapes_command(job, report);
    default:
      return test_command(job, report);
  }
}

/// One graph at a time, which keeps the memory that they use in the cache.
void run_lines(const Settings& settings, std::string_view file, const io::Records& lines,
               Report& report) {
  Place place{file, lines.first_index};
  io::for_each_line(lines, [&](std::string_view line, std::size_t number) {
    place.line = number;
    try {
      line = io::without_nauty_header(line);
      run_command(settings, place, io::read_digraph6(line, number, settings.read), line, report);
    } catch (const std::exception&) {
      report_exception(place, report);
    }
    ++place.index;
  });
}

void run_entry(const Settings& settings, const Place& place, const io::Entry& entry,
               Report& report) {
  try {
    if (const auto* error = std::get_if<io::InputError>(&entry.content)) throw *error;
    run_command(settings, place, std::get<io::NamedGraph>(entry.content), {}, report);
  } catch (const std::exception&) {
    report_exception(place, report);
  }
}

std::size_t size_of(const io::Entry& entry) {
  const auto* graph = std::get_if<io::NamedGraph>(&entry.content);
  return 1 + (graph != nullptr ? graph->digraph.edge_count() : 0);
}

std::vector<Task> tasks_for(const Settings& settings, std::string_view file,
                            std::vector<io::Entry> all) {
  constexpr std::size_t edges_per_task = 256;
  const auto entries = std::make_shared<const std::vector<io::Entry>>(std::move(all));
  std::vector<Task> tasks;
  for (std::size_t begin = 0, end = 0; begin < entries->size(); begin = end) {
    for (std::size_t size = 0; size < edges_per_task && end < entries->size(); ++end) {
      size += size_of((*entries)[end]);
    }
    tasks.push_back({[&settings, file, entries, begin, end](Report& report) {
      for (std::size_t index = begin; index < end; ++index) {
        const io::Entry& entry = (*entries)[index];
        run_entry(settings, {file, index, entry.line, entries->size() == 1}, entry, report);
      }
      return std::vector<Task>();
    }});
  }
  return tasks;
}

std::vector<Task> run_piece(const Settings& settings, std::string_view file, const io::Piece& piece,
                            Report& report) {
  if (piece.format == io::Format::digraph6 && piece.records.count > 0) {
    run_lines(settings, file, piece.records, report);
    return {};
  }
  try {
    io::Contents contents = io::parse(piece, settings.read);
    for (const io::Warning& warning : contents.warnings)
      report.warn({file, 0, warning.line}, warning.text);
    return tasks_for(settings, file, std::move(contents.entries));
  } catch (const std::exception&) {
    report_exception({file}, report);
    return {};
  }
}

}  // namespace

FileTasks graph_tasks(const Settings& settings, const std::string& file) {
  const auto input = std::make_shared<io::GraphInput>(io::open_file(file), file, settings.read);
  return [&settings, &file, input]() -> std::optional<Task> {
    auto piece = input->next();
    if (!piece) return std::nullopt;
    return Task{[&settings, &file, piece = std::move(*piece)](Report& report) {
      return run_piece(settings, file, piece, report);
    }};
  };
}

}  // namespace upward::cli
