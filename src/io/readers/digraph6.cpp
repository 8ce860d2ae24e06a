// After its mark, a line holds the number of vertices and then the adjacency matrix, six bits to a
// character. digraph6 gives the whole matrix row by row, graph6 the upper triangle column by
// column.
#include "io/readers/digraph6.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/files/limits.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

constexpr int bits_per_character = 6;

constexpr bool is_data(char byte) { return byte >= '?' && byte <= '~'; }
constexpr unsigned bits_of(char byte) { return byte - '?'; }

/// Takes the number of vertices, which has one, three or six characters.
std::optional<std::uint64_t> take_size(std::string_view& data) {
  const std::size_t length = take_prefix(data, "~~") ? 6 : take_prefix(data, "~") ? 3 : 1;
  if (data.size() < length) return std::nullopt;
  std::uint64_t size = 0;
  for (const char byte : data.substr(0, length)) size = size << bits_per_character | bits_of(byte);
  data.remove_prefix(length);
  return size;
}

struct Matrix {
  std::uint64_t vertices = 0;
  std::string_view data;
};

/// Fills `matrix` and returns nothing, or returns what is wrong.
std::optional<std::string> take_apart(std::string_view data, bool directed, Matrix& matrix) {
  if (const std::string_view bad =
          data.substr(std::ranges::find_if_not(data, is_data) - data.begin());
      !bad.empty()) {
    return "unexpected " + quote(bad) + "; a digraph6 line holds one graph and no more";
  }
  const auto size = take_size(data);
  if (!size) return "the line is cut short in its number of vertices";
  if (*size > limits::vertices) return past_limit(limits::vertices, "vertices");
  const std::uint64_t bits = directed ? *size * *size : *size * (*size - 1) / 2;
  const std::uint64_t length = (bits + bits_per_character - 1) / bits_per_character;
  if (data.size() != length) {
    return std::to_string(*size) + " vertices need " + std::to_string(length) +
           " characters of data, but the line has " + std::to_string(data.size());
  }
  const std::uint64_t padding = length * bits_per_character - bits;
  if (padding > 0 && bits_of(data.back()) % (1U << padding) != 0) {
    return "the bits that pad the last character are not zero";
  }
  matrix = {*size, data};
  return std::nullopt;
}

bool is_well_formed(std::string_view data, bool directed) {
  Matrix matrix;
  return !take_apart(data, directed, matrix);
}

std::vector<Edge> edges_of(const Matrix& matrix, bool directed, std::size_t line_number) {
  std::size_t count = 0;
  for (const char byte : matrix.data) count += std::popcount(bits_of(byte));
  if (count > limits::edges) throw InputError(past_limit(limits::edges, "edges"), line_number);
  std::vector<Edge> edges;
  edges.reserve(count);

  VertexId row = 0;
  std::uint64_t row_start = 0;
  std::uint64_t last_bit = bits_per_character - 1;
  const auto row_length = [&] { return directed ? matrix.vertices : row; };
  for (const char byte : matrix.data) {
    for (unsigned bits = bits_of(byte); bits != 0; bits ^= std::bit_floor(bits)) {
      const std::uint64_t position = last_bit + 1 - std::bit_width(bits);
      for (; position >= row_start + row_length(); ++row) row_start += row_length();
      const auto column = static_cast<VertexId>(position - row_start);
      edges.push_back(directed ? Edge{row, column} : Edge{column, row});
    }
    last_bit += bits_per_character;
  }
  return edges;
}

}  // namespace

std::string_view without_nauty_header(std::string_view line) {
  line = trim(line);
  for (const std::string_view header : {">>digraph6<<", ">>graph6<<", ">>sparse6<<"}) {
    take_prefix(line, header);
  }
  return line;
}

bool looks_like_digraph6(std::string_view line) {
  if (without_nauty_header(line).size() < trim(line).size()) return true;
  if (!take_prefix(line, "&")) return false;
  // In an edge list, a second name would follow.
  return !contains_any(line, " \t,;>") || is_well_formed(take_while(line, is_data), true);
}

bool is_undirected_nauty(std::string_view line) {
  line = without_nauty_header(line);
  if (take_prefix(line, ":")) return !line.empty() && std::ranges::all_of(line, is_data);
  return is_well_formed(line, false);
}

NamedGraph read_digraph6(std::string_view line, std::size_t line_number,
                         const ReadOptions& options) {
  const auto fail = [line_number](const std::string& cause) {
    throw InputError(cause, line_number);
  };
  line = without_nauty_header(line);
  const bool directed = take_prefix(line, "&");
  if (!directed) {
    if (!is_undirected_nauty(line)) fail("a digraph6 line starts with &, unlike " + quote(line));
    if (line.starts_with(':')) {
      fail(
          "this is sparse6, which is undirected; orient it with nauty's directg, or convert it "
          "to graph6 with copyg -g and pass --assume-directed");
    }
    if (options.refuses_undirected()) {
      fail(
          "this is graph6, which is undirected; orient it with nauty's directg, or pass "
          "--assume-directed to point each edge at its larger vertex");
    }
  }
  Matrix matrix;
  if (const auto fault = take_apart(line, directed, matrix)) fail(*fault);

  NamedGraph graph;
  graph.digraph = Digraph(matrix.vertices, edges_of(matrix, directed, line_number));
  graph.names = StringList::numbers(matrix.vertices);
  graph.format = Format::digraph6;
  if (!directed && options.marks_undirected())
    graph.undirected_edges.assign(graph.digraph.edge_count(), true);
  return graph;
}

}  // namespace upward::io
