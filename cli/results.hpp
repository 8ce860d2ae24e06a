// The parts that the results of all commands share, in words and in JSON.
#pragma once

#include <string>
#include <string_view>

#include "commands.hpp"
#include "io/text/escape.hpp"

namespace upward::cli {

[[nodiscard]] std::string_view name_of(Verdict verdict);

/// Why the verdict is not a yes, in the user's names. Safe on a terminal.
[[nodiscard]] std::string why_not(const Job& job, const Result& result);

/// Appends `file: yes` or `file: no: why not`, and a newline.
void append_verdict_line(std::string& out, const Job& job, const Result& result);

/// Appends `{"file":…,"index":…`. The caller adds members, each after a comma, and then `}\n`.
void open_object(std::string& out, const Place& place);

/// The same, with the verdict, the class and, unless it is a yes, the reason.
void open_object(std::string& out, const Job& job, const Result& result);

/// Appends the whole line that `test --json` writes.
void append_verdict_object(std::string& out, const Job& job, const Result& result);

/// Appends `,"key":[…]`, with `append_item(index)` for each of `count` items.
void append_array(Report& report, std::string_view key, std::size_t count, auto append_item) {
  report.text.append(",\"").append(key).append("\":[");
  for (std::size_t index = 0; index < count; ++index) {
    if (index > 0) report.text += ',';
    append_item(index);
    report.spill();
  }
  report.text += ']';
}

/// Appends `,"edges":[…]`. Each object has its ends, and then what `append_members(edge)` adds.
void append_edges(Report& report, const io::NamedGraph& graph, auto append_members) {
  // The names lie scattered in memory, so those of later edges are fetched early.
  constexpr std::size_t lead = 12;
  const std::span<const Edge> edges = graph.digraph.edges();
  append_array(report, "edges", edges.size(), [&](std::size_t edge) {
    if (edge + 2 * lead < edges.size()) {
      for (const auto end : {&Edge::source, &Edge::target}) {
        graph.names.prefetch_place(edges[edge + 2 * lead].*end);
        graph.names.prefetch_text(edges[edge + lead].*end);
      }
    }
    io::append_json_string(report.text += R"({"source":)", graph.names[edges[edge].source]);
    io::append_json_string(report.text += R"(,"target":)", graph.names[edges[edge].target]);
    append_members(edge);
    report.text += '}';
  });
}

}  // namespace upward::cli
