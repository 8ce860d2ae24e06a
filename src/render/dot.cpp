// DOT that `neato -n2` renders as it is.

#include <algorithm>
#include <utility>

#include "render/spelling.hpp"
#include "render/writers.hpp"

namespace upward::render {
namespace {

/// Graphviz's scanner takes no longer string in one piece.
constexpr std::size_t longest_piece = 8000;

/// `text` must be as `dot_name` returns it.
void append_quoted(std::string& out, std::string_view text) {
  out += '"';
  std::size_t piece = 0;
  char previous = 0;
  for (const char byte : text) {
    const bool starts_character = (byte & 0xC0) != 0x80;
    if (++piece > longest_piece && starts_character && previous != '\\') {
      out += "\" + \"";
      piece = 0;
    }
    if (byte == '"') out += '\\';
    out += byte;
    previous = previous == '\\' ? '\0' : byte;
  }
  out += '"';
}

/// Those that are not `shared`, and a line end.
void append_attributes(std::string& out, const io::DotAttributes& attributes,
                       const io::DotAttributes& shared = {}) {
  const char* separator = " [";
  for (const io::DotAttribute& attribute : attributes) {
    if (std::ranges::count(shared, attribute) != 0) continue;
    out.append(std::exchange(separator, ", ")).append(attribute.name) += '=';
    if (attribute.is_html) {
      out.append("<").append(attribute.value) += '>';
    } else {
      append_quoted(out, dot_name(attribute.value));
    }
  }
  out += *separator == ',' ? "];\n" : ";\n";
}

/// Appends as defaults, and returns, the attributes that all of several objects have.
io::DotAttributes append_defaults(std::string& out, std::string_view kind,
                                  const std::vector<io::DotAttributes>& objects) {
  if (objects.size() < 2) return {};
  io::DotAttributes shared = objects[0];
  for (const io::DotAttributes& object : objects) {
    std::erase_if(shared,
                  [&](const auto& wanted) { return std::ranges::count(object, wanted) == 0; });
  }
  if (!shared.empty()) append_attributes(out.append("  ").append(kind), shared);
  return shared;
}

}  // namespace

// In quotes, a backslash is itself, unless it is the odd one before a quote or a line end. DOT has
// no way to spell that one, so it gets a partner.
std::string dot_name(std::string_view name) {
  std::string spelled;
  bool odd = false;
  for (const char byte : visible(name)) {
    if (odd && (byte == '"' || byte == '\n')) spelled += '\\';
    spelled += byte;
    odd = !odd && byte == '\\';
  }
  return odd ? spelled + '\\' : spelled;
}

std::string write_dot(const Sheet& sheet) {
  std::string out = "digraph ";
  append_quoted(out, sheet.title);
  append_attributes(out += " {\n  graph", sheet.style.graph);
  const io::DotAttributes of_vertices = append_defaults(out, "node", sheet.style.vertices);
  const io::DotAttributes of_edges = append_defaults(out, "edge", sheet.style.edges);
  for (VertexId vertex = 0; vertex < sheet.names.size(); ++vertex) {
    append_quoted(out += "  ", sheet.names[vertex]);
    append_attributes(out, sheet.style.vertices[vertex], of_vertices);
  }
  for (EdgeId edge = 0; edge < sheet.edges.size(); ++edge) {
    append_quoted(out += "  ", sheet.names[sheet.edges[edge].source]);
    append_quoted(out += " -> ", sheet.names[sheet.edges[edge].target]);
    append_attributes(out, sheet.style.edges[edge], of_edges);
  }
  return out + "}\n";
}

}  // namespace upward::render
