// A Mermaid text holds one diagram. Its heading chooses the parser.
#include <utility>

#include "io/readers/mermaid/curve.hpp"
#include "io/readers/mermaid/heading.hpp"
#include "io/readers/mermaid/parsers.hpp"
#include "io/readers/readers.hpp"

namespace upward::io {
namespace {

NamedGraph read_diagram(const SourceText& source, const ReadOptions& options,
                        DroppedFeatures& dropped) {
  const MermaidHeading heading = read_mermaid_heading(source.text());
  MermaidScanner scanner(source, heading.body);
  MermaidDiagram diagram(source, options, dropped);
  diagram.title = heading.title;
  switch (heading.kind) {
    case MermaidHeading::Kind::other_diagram:
      scanner.fail("this is a Mermaid " + quote(heading.keyword) +
                   "; only flowcharts and state diagrams are read");
    case MermaidHeading::Kind::state_diagram:
      parse_state_diagram(scanner, diagram);
      break;
    case MermaidHeading::Kind::flowchart:
      if (!scanner.at_statement_end() && !diagram.set_direction(scanner.take_word()))
        scanner.fail("only a direction such as TD or LR may follow " + quote(heading.keyword));
      parse_flowchart(scanner, diagram);
      break;
    case MermaidHeading::Kind::none:
      scanner.expected("a first line such as \"flowchart TD\" or \"stateDiagram-v2\"");
  }
  read_settings(heading, diagram);
  return std::move(diagram).finish();
}

}  // namespace

void read_mermaid(const SourceText& source, const ReadOptions& options, Contents& contents) {
  contents.add(source.line_at(0), [&] { return read_diagram(source, options, contents.dropped); });
}

}  // namespace upward::io
