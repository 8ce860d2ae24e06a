// `upward test`: the verdict, as words, as JSON, or as a filter.
#include "commands.hpp"
#include "io/text/escape.hpp"
#include "results.hpp"

namespace upward::cli {
namespace {

/// One line of node-link JSON holds any names, and both NetworkX and this program read it back.
void append_node_link(const Job& job, Report& report) {
  const io::NamedGraph& graph = job.graph;
  std::string& out = report.text;
  open_object(out, job.place);
  out += R"(,"directed":true,"multigraph":true)";
  append_array(report, "nodes", graph.names.size(), [&](std::size_t vertex) {
    out += R"({"id":)";
    io::append_json_string(out, graph.names[vertex]);
    if (!graph.labels.empty()) io::append_json_string(out += R"(,"label":)", graph.labels[vertex]);
    out += '}';
  });
  append_edges(report, graph, [](std::size_t /*edge*/) {});
}

}  // namespace

void test_command(const Job& job, Report& report) {
  const Settings& settings = job.settings;
  const Result result = test(job.graph.digraph, job.options);
  report.count(result.verdict);
  if (settings.count || (settings.only && settings.only != result.verdict)) return;

  if (settings.json) {
    append_verdict_object(report.text, job, result);
  } else if (!settings.only) {
    append_verdict_line(report.text, job, result);
  } else if (!job.digraph6.empty()) {
    report.text.append(job.digraph6) += '\n';
  } else {
    append_node_link(job, report);
    report.text.append(R"(,"verdict":")").append(name_of(result.verdict)).append("\"}\n");
  }
}

}  // namespace upward::cli
