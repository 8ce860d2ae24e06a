// The words of `--help` that belong to no single option.
#pragma once

#include <array>

#include "settings.hpp"

namespace upward::cli {

struct CommandHelp {
  Command command;
  const char* name;
  const char* summary;
  const char* examples;
};

inline constexpr const char* program_summary =
    "Can a digraph be drawn with every edge rising and no crossing?";

inline constexpr const char* program_footer = R"(Examples:
  upward test graph.dot                  yes or no
  upward draw graph.dot -o graph.svg     the picture of a yes
  upward untangle graph.dot -o any.svg   a picture of any graph
  upward explain graph.dot               the edges to blame for a no
  upward -Tsvg graph.dot -o graph.svg    in the place of dot, with its flags
  upward draw --help                     the options of one command

Input: edge lists and CSV, DOT, Mermaid, GraphML, GML, JSON and digraph6,
plain or gzipped. No FILE, or -, is standard input.

Exit status: 0 every graph is upward planar, 1 some graph is not,
2 bad input or usage, 3 some graph is undecided.)";

inline constexpr std::array command_help{
    CommandHelp{Command::test, "test", "Is it upward planar?", R"(Examples:
  printf 'a b\na c\nb d\nc d\n' | upward test
  upward test --json --time-limit 10 *.graphml
  upward test --columns caller,callee calls.csv
  geng -c 6 | directg -a | upward test --count -j 2
  geng -c 6 | directg -a | upward test --only no)"},
    CommandHelp{Command::embed, "embed", "The proof of a yes, as JSON", R"(Examples:
  upward embed graph.dot -o proof.json
  upward embed --outer-edge a b graph.dot | upward verify)"},
    CommandHelp{Command::draw, "draw", "A picture with no crossing and every edge rising",
                R"(Examples:
  upward draw graph.dot -o graph.svg
  upward draw --direction right -T tikz edges.csv
  upward draw -T png *.graphml -o pictures/
  upward draw -T dot graph.dot | neato -n2 -Tpdf > graph.pdf)"},
    CommandHelp{Command::untangle, "untangle", "A picture of any graph, with few crossings",
                R"(Examples:
  upward untangle graph.dot -o graph.svg
  upward untangle --effort 10 --direction right imports.csv -o imports.pdf
  upward untangle --fewest-layers lattice.txt -o lattice.png
  upward untangle -j 2 *.dot -o pictures/

Exit status: 0 every graph was drawn, 2 bad input or usage.)"},
    CommandHelp{Command::explain, "explain", "The edges to blame for a no", R"(Examples:
  upward explain graph.dot
  upward explain graph.dot -o why.svg
  upward explain --fix graph.dot -o fixed.svg
  upward explain --json --time-limit 60 large.csv)"},
    CommandHelp{Command::verify, "verify", "Check the JSON of embed, draw or untangle", R"(Examples:
  upward verify proof.json
  upward draw -T json graph.dot | upward verify)"},
    CommandHelp{Command::shapes, "shapes",
                "The SPQ-tree rooted at an edge, with each node's feasible set", R"(Examples:
  printf 'a b\na c\nc b\n' | upward shapes --edge a b
  upward shapes --json --edge a b graph.dot)"},
};

}  // namespace upward::cli
