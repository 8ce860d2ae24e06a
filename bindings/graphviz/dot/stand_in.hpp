// The command in the place of Graphviz's `dot`.
#pragma once

namespace upward::plugin {

/// Whether the program was called by the name `dot`, or with one of dot's flags first.
[[nodiscard]] bool is_called_as_dot(int count, char** arguments);

/// Does what `dot` does, with our layout in the place of its own. Returns the exit code.
[[nodiscard]] int run_as_dot(int count, char** arguments);

}  // namespace upward::plugin
