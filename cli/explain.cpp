// `upward explain`: the edges to blame for a no, and with `--fix` a few edges to remove.
#include "planarity/explain/explain.hpp"

#include "commands.hpp"
#include "io/text/escape.hpp"
#include "results.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

void append_pairs(const Job& job, std::string_view key, const EdgeList& edges, Report& report) {
  append_array(report, key, edges.size(), [&](std::size_t index) {
    const Edge edge = job.graph.digraph.edges()[edges[index]];
    io::append_json_string(report.text += '[', job.graph.names[edge.source]);
    io::append_json_string(report.text += ',', job.graph.names[edge.target]);
    report.text += ']';
  });
}

void append_json(const Job& job, const ExplainedFix& answer, Report& report) {
  const auto& [result, removal] = answer;
  std::string& out = report.text;
  open_object(out, job, result);
  if (result.verdict == Verdict::no) {
    append_pairs(job, "obstruction", result.obstruction, report);
    out += result.minimal ? R"(,"minimal":true)" : R"(,"minimal":false)";
  }
  if (job.settings.fix && result.verdict != Verdict::unknown) {
    append_pairs(job, "remove", removal.edges, report);
    const bool is_minimal = removal.is_minimal || result.verdict == Verdict::yes;
    out += is_minimal ? R"(,"remove_minimal":true)" : R"(,"remove_minimal":false)";
  }
  out += "}\n";
}

void append_edge_lines(const Job& job, const EdgeList& edges, Report& report) {
  for (const EdgeId id : edges) {
    const Edge edge = job.graph.digraph.edges()[id];
    report.text += "  " + spoken_name(job.graph, edge.source) + " -> " +
                   spoken_name(job.graph, edge.target) + '\n';
    report.spill();
  }
}

void append_obstruction(const Job& job, const ExplainResult& result, Report& report) {
  std::string& out = report.text;
  const std::size_t count = result.obstruction.size();
  out += count == 1 ? "This edge" : "These " + std::to_string(count) + " edges together";
  out += " cannot be drawn rising and without a crossing";
  out += job.options.outer_edge ? ", given the outer edge:\n" : ":\n";
  append_edge_lines(job, result.obstruction, report);
  if (!result.minimal) {
    out += "The time limit ended the search, so fewer of them may be enough.\n";
    return;
  }
  out += count == 1 ? "Removing it" : "Removing any one of them";
  out += " clears this obstruction";
  out += count < job.graph.digraph.edge_count() ? "; the graph may have others.\n" : ".\n";
}

void append_removal(const Job& job, const Removal& removal, Report& report) {
  std::string& out = report.text;
  const std::size_t count = removal.edges.size();
  out += count == 1 ? "Without this edge" : "Without these " + std::to_string(count) + " edges";
  out += ", the whole graph is upward planar:\n";
  append_edge_lines(job, removal.edges, report);
  if (!removal.is_minimal) {
    out += "The time limit ended the search, so some of them may be able to stay.\n";
  }
}

void append_words(const Job& job, const ExplainedFix& answer, Report& report) {
  append_verdict_line(report.text, job, answer.explained);
  if (answer.explained.verdict != Verdict::no) return;
  append_obstruction(job, answer.explained, report);
  if (job.settings.fix) append_removal(job, answer.removal, report);
}

}  // namespace

void explain_command(const Job& job, Report& report) {
  const ExplainedFix answer = job.settings.fix
                                  ? explain_and_fix(job.graph.digraph, job.options)
                                  : ExplainedFix{explain(job.graph.digraph, job.options), {}};
  const Verdict verdict = answer.explained.verdict;
  report.count(verdict);
  (job.settings.json ? append_json : append_words)(job, answer, report);
  if (job.settings.picture_format.empty()) return;
  if (job.settings.fix && verdict != Verdict::unknown) {
    draw_with_marks(job, answer.removal.edges, report);
  } else if (verdict == Verdict::no) {
    draw_obstruction(job, answer.explained, report);
  } else {
    report.note(job.place, "no picture is written, as there is no obstruction to show");
  }
}

}  // namespace upward::cli
