// The links of a flowchart, such as `-->`, `-. text .->` and `<==>|text|`.
#pragma once

#include <optional>

#include "io/readers/mermaid/diagram.hpp"
#include "io/readers/mermaid/scanner.hpp"

namespace upward::io {

/// Takes a link with its label, if one comes next. The caller fills in its ends.
[[nodiscard]] std::optional<MermaidLink> take_link(MermaidScanner& scanner,
                                                   DroppedFeatures& dropped);

}  // namespace upward::io
