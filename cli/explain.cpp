// `upward explain`: the edges to blame for a no.
#include "commands.hpp"
#include "results.hpp"
#include "text/escape.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

void append_json(const Job& job, const ExplainResult& result, Report& report) {
  std::string& out = report.text;
  open_object(out, job, result);
  if (result.verdict == Verdict::no) {
    append_array(report, "obstruction", result.obstruction.size(), [&](std::size_t index) {
      const Edge edge = job.graph.digraph.edges()[result.obstruction[index]];
      io::append_json_string(out += '[', job.graph.names[edge.source]);
      io::append_json_string(out += ',', job.graph.names[edge.target]);
      out += ']';
    });
    out += result.minimal ? R"(,"minimal":true)" : R"(,"minimal":false)";
  }
  out += "}\n";
}

void append_words(const Job& job, const ExplainResult& result, Report& report) {
  std::string& out = report.text;
  append_verdict_line(out, job, result);
  if (result.verdict != Verdict::no) return;

  const std::size_t count = result.obstruction.size();
  out += count == 1 ? "This edge" : "These " + std::to_string(count) + " edges together";
  out += " cannot be drawn rising and without a crossing";
  out += job.options.outer_edge ? ", given the outer edge:\n" : ":\n";
  for (const EdgeId id : result.obstruction) {
    const Edge edge = job.graph.digraph.edges()[id];
    out += "  " + spoken_name(job.graph, edge.source) + " -> " +
           spoken_name(job.graph, edge.target) + '\n';
    report.spill();
  }
  if (!result.minimal) {
    out += "The time limit ended the search, so fewer of them may be enough.\n";
    return;
  }
  out += count == 1 ? "Removing it" : "Removing any one of them";
  out += " clears this obstruction";
  out += count < job.graph.digraph.edge_count() ? "; the graph may have others.\n" : ".\n";
}

}  // namespace

void explain_command(const Job& job, Report& report) {
  const ExplainResult result = explain(job.graph.digraph, job.options);
  report.count(result.verdict);
  (job.settings.json ? append_json : append_words)(job, result, report);
  if (job.settings.picture_format.empty()) return;
  if (result.verdict == Verdict::no) {
    draw_obstruction(job, result, report);
  } else {
    report.note(job.place, "no picture is written, as there is no obstruction to show");
  }
}

}  // namespace upward::cli
