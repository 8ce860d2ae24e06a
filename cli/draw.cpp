// `upward draw`, and the picture of `upward explain`.
#include <utility>

#include "commands.hpp"
#include "render/picture.hpp"
#include "results.hpp"
#include "text/escape.hpp"

namespace upward::cli {
namespace {

render::PictureOptions picture_options(const Settings& settings) {
  render::PictureOptions options{render::format_named(settings.picture_format)};
  if (!settings.direction.empty()) options.direction = render::direction_named(settings.direction);
  return options;
}

void warn_of(const std::vector<std::string>& warnings, const Job& job, Report& report) {
  for (const std::string& warning : warnings) report.warn_once(job.place, warning);
}

void deliver(render::Picture picture, const Job& job, Report& report) {
  warn_of(picture.warnings, job, report);
  report.add_picture(job.place, std::move(picture.bytes));
}

void note_missing_drawing(const Job& job, const Result& result, Report& report) {
  if (result.verdict == Verdict::no) {
    report.note(job.place, "not drawn: " + why_not(job, result) +
                               "; 'upward explain' shows the edges to blame");
  } else {
    report.note(job.place, "not drawn: " + why_not(job, result));
  }
}

void append_drawing(const Job& job, const LayoutResult& result, Report& report) {
  const io::NamedGraph& graph = job.graph;
  const Drawing& drawing = result.drawing;
  std::string& out = report.text;
  open_object(out, job, result);
  io::append_number(out += R"(,"width":)", drawing.size.width);
  io::append_number(out += R"(,"height":)", drawing.size.height);
  append_array(report, "vertices", drawing.boxes.size(), [&](std::size_t vertex) {
    const auto [center, size] = drawing.boxes[vertex];
    io::append_json_string(out += R"({"id":)", graph.names[vertex]);
    io::append_number(out += R"(,"x":)", center.x);
    io::append_number(out += R"(,"y":)", center.y);
    io::append_number(out += R"(,"width":)", size.width);
    io::append_number(out += R"(,"height":)", size.height);
    if (!graph.labels.empty()) io::append_json_string(out += R"(,"label":)", graph.labels[vertex]);
    out += '}';
  });
  append_edges(report, graph, [&](std::size_t edge) {
    const char* opening = R"(,"points":[[)";
    for (const Point point : drawing.routes[edge]) {
      io::append_number(out += std::exchange(opening, "],["), point.x);
      io::append_number(out += ',', point.y);
    }
    out += "]]";
  });
  out += "}\n";
}

void draw_json(const Job& job, Report& report) {
  const render::LabeledLayout result = render::layout_labeled(job.graph, job.options);
  report.count(result.verdict);
  if (result.verdict == Verdict::yes) {
    warn_of(result.warnings, job, report);
    return append_drawing(job, result, report);
  }
  append_verdict_object(report.text, job, result);
  note_missing_drawing(job, result, report);
}

}  // namespace

void draw_command(const Job& job, Report& report) {
  if (job.settings.json) return draw_json(job, report);
  render::Picture picture = render::draw(job.graph, picture_options(job.settings), job.options);
  report.count(picture.verdict);
  if (picture.verdict != Verdict::yes) return note_missing_drawing(job, picture, report);
  deliver(std::move(picture), job, report);
}

void draw_obstruction(const Job& job, const ExplainResult& result, Report& report) {
  render::Picture picture =
      render::draw_obstruction(job.graph, result, picture_options(job.settings), job.options);
  if (picture.bytes.empty()) {
    return report.note(job.place, "no picture is written, as the time limit came first");
  }
  deliver(std::move(picture), job, report);
}

}  // namespace upward::cli
