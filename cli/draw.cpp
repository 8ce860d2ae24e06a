// `upward draw`, `upward untangle`, and the pictures of `upward explain`.
#include <algorithm>
#include <utility>

#include "commands.hpp"
#include "console.hpp"
#include "drawing_json.hpp"
#include "picture/obstruction.hpp"
#include "picture/picture.hpp"
#include "results.hpp"
#include "threads.hpp"

namespace upward::cli {
namespace {

std::optional<PageDirection> direction_of(const Settings& settings) {
  if (settings.direction.empty()) return std::nullopt;
  return render::direction_named(settings.direction);
}

render::PictureOptions picture_options(const Settings& settings) {
  return {.direction = direction_of(settings),
          .edge_shape = settings.edge_shape,
          .aspect = settings.aspect};
}

void warn_of(const std::vector<std::string>& warnings, const Job& job, Report& report) {
  for (const std::string& warning : warnings) report.warn_once(job.place, warning);
}

/// Only for a person at a terminal, and only once.
void hint_at_aspect(const Job& job, const render::Picture& picture, Report& report) {
  constexpr Coordinate most_slender = 10;
  const auto [short_side, long_side] =
      std::minmax(picture.page().size.width, picture.page().size.height);
  if (picture.figure().aspect || long_side <= most_slender * short_side || short_side == 0 ||
      !has_terminal())
    return;
  report.note(job.place,
              "hint: the picture is " + std::to_string(picture.page().size.width) + " by " +
                  std::to_string(picture.page().size.height) +
                  " points; --aspect 16:9 staggers wide fans and packs components into rows");
  report.messages.back().once_key = "--aspect";
}

/// Empty if only JSON is wanted.
std::string file_of(const Job& job, render::Picture& picture) {
  const std::string& format = job.settings.picture_format;
  return format.empty() ? "" : picture.write(render::format_named(format));
}

Verdict untangle_picture(const Job& job, render::Picture& picture) {
  SearchOptions search;
  search.aim = job.settings.fewest_crossings  ? Aim::fewest_crossings
               : job.settings.allow_crossings ? Aim::allow_crossings
                                              : Aim::readable;
  search.fewest_layers = job.settings.fewest_layers;
  if (job.place.alone) search.share_out = share_among(job.settings.threads);
  search.effort = job.settings.effort;
  search.time_limit = job.options.time_limit;
  search.on_progress = job.options.on_progress;
  if (const std::vector<io::EarlierPicture>& like = job.settings.like; !like.empty())
    search.like = like[std::min(job.place.index, like.size() - 1)].places_for(job.graph);
  return picture.untangle(search);
}

}  // namespace

void draw_command(const Job& job, Report& report) {
  render::Picture picture(job.graph, render::Method::draw, picture_options(job.settings));
  const Result result = picture.draw(job.options);
  if (result.verdict != Verdict::yes) {
    report.count(result.verdict);
    if (job.settings.json) append_verdict_object(report.text, job, result);
    std::string words =
        "not drawn: " + why_not(job, result) + "; 'upward untangle' draws it all the same";
    if (result.verdict == Verdict::no) words += ", and 'upward explain' shows the edges to blame";
    return report.note(job.place, words);
  }
  std::string bytes = file_of(job, picture);
  report.count(Verdict::yes);
  warn_of(picture.warnings(), job, report);
  if (job.settings.json) return append_planar_drawing(job, result, picture, report);
  report.add_picture(job.place, std::move(bytes));
}

void untangle_command(const Job& job, Report& report) {
  render::Picture picture(job.graph, render::Method::untangle, picture_options(job.settings));
  const Verdict verdict = untangle_picture(job, picture);
  std::string bytes = file_of(job, picture);

  // Every graph that is drawn is a success, whatever its verdict.
  report.count(Verdict::yes);
  const UntangledDrawing& drawing = picture.drawing();
  report.tally.crossings += drawing.crossings;
  report.tally.bounded += picture.lower_bound().has_value();
  report.tally.lower_bound += picture.lower_bound().value_or(0);
  for (EdgeId edge = 0; edge < drawing.flows.size(); ++edge) {
    if (drawing.flows[edge] == Flow::backward && !job.graph.is_undirected(edge))
      ++report.tally.backward_edges;
  }
  warn_of(picture.warnings(), job, report);
  hint_at_aspect(job, picture, report);
  if (job.settings.json) return append_untangled_drawing(job, verdict, picture, report);
  report.add_picture(job.place, std::move(bytes));
}

void draw_obstruction(const Job& job, const ExplainResult& result, Report& report) {
  render::ObstructionPicture picture =
      render::draw_obstruction(job.graph, result, render::format_named(job.settings.picture_format),
                               direction_of(job.settings), job.options);
  if (picture.bytes.empty()) {
    return report.note(job.place, "no picture is written, as the time limit came first");
  }
  warn_of(picture.warnings, job, report);
  report.add_picture(job.place, std::move(picture.bytes));
}

void draw_with_marks(const Job& job, const std::vector<EdgeId>& marked, Report& report) {
  render::Picture picture(job.graph, render::Method::untangle,
                          {direction_of(job.settings), marked});
  (void)untangle_picture(job, picture);
  report.add_picture(job.place, file_of(job, picture));
  warn_of(picture.warnings(), job, report);
}

}  // namespace upward::cli
