// What each command does with one graph. These run on any thread, and speak only through their
// report. An exception is reported as bad input at the graph's place, and the run goes on.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/named/named_graph.hpp"
#include "report.hpp"
#include "settings.hpp"
#include "upward/planarity.hpp"

namespace upward::cli {

struct Job {
  const Settings& settings;
  Place place;
  const io::NamedGraph& graph;
  /// The outer edge (for `shapes`, the root edge), the time limit and the progress meter.
  Options options;
  /// The graph's own line, if it came as digraph6.
  std::string_view digraph6;
};

void test_command(const Job& job, Report& report);
void embed_command(const Job& job, Report& report);
void draw_command(const Job& job, Report& report);
void untangle_command(const Job& job, Report& report);
void explain_command(const Job& job, Report& report);
void shapes_command(const Job& job, Report& report);

/// Adds the picture that goes with the words of `explain`, in `Settings::picture_format`.
void draw_obstruction(const Job& job, const ExplainResult& result, Report& report);
/// Adds a picture of the whole graph, untangled, with these edges marked.
void draw_with_marks(const Job& job, const std::vector<EdgeId>& marked, Report& report);

}  // namespace upward::cli
