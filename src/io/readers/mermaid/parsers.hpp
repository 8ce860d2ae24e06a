// The two kinds of Mermaid diagram that are read. Each parser takes all that follows the keyword of
// the heading, and throws `InputError`.
#pragma once

#include "io/readers/mermaid/diagram.hpp"
#include "io/readers/mermaid/scanner.hpp"

namespace upward::io {

void parse_flowchart(MermaidScanner& scanner, MermaidDiagram& diagram);
void parse_state_diagram(MermaidScanner& scanner, MermaidDiagram& diagram);

}  // namespace upward::io
