// The statements of Mermaid that change the look of a diagram, but not its graph.
#pragma once

#include "io/readers/mermaid/diagram.hpp"
#include "io/readers/mermaid/scanner.hpp"

namespace upward::io {

/// Takes a statement such as `style`, `classDef` or `click`. False if another kind comes next.
/// `group` is the look of the group around the statement, or null.
bool take_styling_statement(MermaidScanner& scanner, MermaidDiagram& diagram, Look* group);

/// Takes `:::name` after a node or the id of a link, if it is there.
void take_class_suffix(MermaidScanner& scanner, MermaidStyle& style);

}  // namespace upward::io
