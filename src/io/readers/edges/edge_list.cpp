// An edge list is read in three steps: find its dialect, read its rows, and check that the result
// is its only sensible meaning. A file of plain pairs skips most of the last step.
#include <algorithm>
#include <array>
#include <utility>

#include "graph/array.hpp"
#include "io/named/name_table.hpp"
#include "io/readers/edges/checks.hpp"
#include "io/readers/edges/dialect.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/readers/look/look.hpp"
#include "io/readers/readers.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

/// The SNAP and KONECT collections say what kind of graph a file holds in a comment at its top.
bool is_called_undirected(const SourceText& source, const ReadOptions& options) {
  bool is_undirected = false;
  for (std::string_view text = source.text(); text.starts_with('#') || text.starts_with('%');) {
    const std::size_t offset = source.offset_of(text);
    const std::string comment = lower_case(trim(take_until(text, '\n').substr(1)));
    is_undirected |= comment.starts_with("undirected graph") || comment.starts_with("sym ");
    if (is_undirected && options.refuses_undirected())
      source.fail(offset, undirected("this comment says that the graph"));
    if (comment.starts_with("bip ")) {
      source.fail(offset,
                  "this bipartite graph numbers each side from 1, so a number names two vertices; "
                  "give the two sides different names, and remove this comment");
    }
  }
  return is_undirected;
}

class EdgeListReader {
 public:
  EdgeListReader(const SourceText& source, const ReadOptions& options, const Dialect& dialect,
                 Contents& contents)
      : source_(source),
        options_(options),
        dialect_(dialect),
        contents_(contents),
        names_(std::min(source.text().size(), 2 * limits::vertices)) {
    edges_.reserve(std::min(count_lines(source.text()), limits::edges));
    advise_huge_pages(edges_.data(), edges_.capacity() * sizeof(Edge));
  }

  NamedGraph read() && {
    read_rows();
    check({source_, dialect_, names_, edges_, contents_.warnings});
    NamedGraph graph;
    graph.digraph = Digraph(names_.size(), std::move(edges_));
    graph.names = std::move(names_).release();
    if (!undirected_edges_.empty()) undirected_edges_.resize(graph.digraph.edge_count());
    graph.undirected_edges = std::move(undirected_edges_);
    if (!edge_looks_.empty()) graph.style = complete_style(graph, {}, {}, std::move(edge_looks_));
    return graph;
  }

 private:
  void read_rows() {
    const bool pairs_are_edges = dialect_.columns == Dialect().columns;
    for (Row row;;) {
      if (waiting_ == batch_.size()) flush();
      if (pairs_are_edges)
        waiting_ += reader_.take_plain_pairs(std::span(batch_).subspan(waiting_));
      if (waiting_ == batch_.size()) continue;
      if (!reader_.next(row)) break;
      add_row_with_look(row);
    }
    flush();
  }

  /// When several files were joined, their header appears again between the edges.
  void drop_repeated_headers() {
    const auto [source, target] = dialect_.columns;
    if (std::max(source, target) >= dialect_.header.size()) return;
    std::size_t kept = 0;
    for (std::size_t end = 0; end < waiting_; end += 2) {
      if (batch_[end] == dialect_.header[source] && batch_[end + 1] == dialect_.header[target] &&
          !options_.header)
        continue;
      batch_[kept++] = batch_[end];
      batch_[kept++] = batch_[end + 1];
    }
    waiting_ = kept;
  }

  void add_row_with_look(const Row& row) {
    const bool is_marked = is_undirected(row);
    Look look = options_.keep_style ? look_of(row) : Look();
    if (!is_marked && look.empty()) return add_row(row);
    flush();
    const std::size_t first = edges_.size();
    add_row(row);
    flush();
    if (is_marked) {
      undirected_edges_.resize(first);
      undirected_edges_.resize(edges_.size(), true);
    }
    if (!look.empty() && edges_.size() > first) {
      edge_looks_.resize(first);
      edge_looks_.push_back(std::move(look));
    }
  }

  /// The header names the further columns, such as `label`.
  Look look_of(const Row& row) {
    Look look;
    for (std::size_t column = 0; column < std::min(row.size(), dialect_.header.size()); ++column) {
      const bool is_structure = std::ranges::count(dialect_.columns, column) > 0 ||
                                (column == dialect_.kind_column &&
                                 is_one_of(row[column].text, {"directed", "undirected", "mutual"}));
      if (!is_structure && !row[column].missing())
        add_edge_data(dialect_.header[column], row[column].text, look, contents_.dropped);
    }
    return look;
  }

  void add_row(const Row& row) {
    has_further_cells_ |= row.size() > 2 || (row.size() == 2 && contains("[{", row[1].text[0]));
    has_odd_names_ = has_odd_names_ || std::ranges::any_of(row.cells, [](const Cell& cell) {
                       return !std::ranges::all_of(cell.text, [](char byte) {
                         return is_digit(byte) || is_letter(byte) || byte == '.' || byte == '_';
                       });
                     });
    if (dialect_.separator == any_arrow && row.size() > 2) {
      for (std::size_t link = 1; link < row.size(); ++link) add_edge(row, row[link - 1], row[link]);
      return;
    }
    if (!dialect_.header.empty() && !options_.columns && row.size() > dialect_.header.size() &&
        !row[dialect_.header.size()].text.starts_with('{')) {
      source_.fail(row.offset,
                   "this row has more cells than the header; quote its names, or choose two "
                   "columns by number with --columns");
    }
    const Cell source = row[dialect_.columns[0]];
    const Cell target = row[dialect_.columns[1]];
    // A table with a header may list a root with no parent, as well as a leaf with no child.
    const bool is_lone =
        source.missing() ? !target.missing() && !dialect_.header.empty() : target.missing();
    if (!is_lone) return add_edge(row, source, target);
    flush();
    names_.intern(source.missing() ? target.text : source.text);
    check_limits();
  }

  /// Throws `InputError` unless the options allow an undirected edge.
  [[nodiscard]] bool is_undirected(const Row& row) const {
    if (row.backward) source_.fail(row.offset, "arrows must point to the right, as in a -> b");
    if (options_.assume_directed) return false;
    const std::size_t column = dialect_.kind_column.value_or(not_found);
    const bool is_flag = column != not_found && is_one_of(dialect_.header[column], {"directed"});
    const bool says_so = row.undirected || is_one_of(row[column].text, {"undirected", "mutual"}) ||
                         (is_flag && is_one_of(row[column].text, {"false", "no", "0"}));
    if (says_so && options_.refuses_undirected()) source_.fail(row.offset, undirected("this edge"));
    return says_so;
  }

  void add_edge(const Row& row, const Cell& source, const Cell& target) {
    if (source.missing() || target.missing()) {
      source_.fail(row.offset, std::string("this row has no ") +
                                   (source.missing() ? "source" : "target") +
                                   "; --header and --columns say where the edges are");
    }
    if (waiting_ == batch_.size()) flush();
    batch_[waiting_++] = source.text;
    batch_[waiting_++] = target.text;
  }

  void flush() {
    std::array<VertexId, NameTable::batch_size> numbers;
    if (!dialect_.header.empty()) drop_repeated_headers();
    names_.intern(std::span(batch_).first(waiting_), numbers);
    for (std::size_t end = 0; end < waiting_; end += 2)
      edges_.push_back({numbers[end], numbers[end + 1]});
    waiting_ = 0;
    check_limits();
  }

  void check_limits() const {
    if (edges_.size() > limits::edges)
      source_.fail(reader_.offset(), past_limit(limits::edges, "edges"));
    if (names_.size() > limits::vertices)
      source_.fail(reader_.offset(), past_limit(limits::vertices, "vertices"));
  }

  void check(const EdgeTable& table) const {
    const bool columns_are_guessed = dialect_.header.empty() && !options_.columns;
    if (has_odd_names_) check_separator(table);
    check_not_total(table);
    if (columns_are_guessed && dialect_.separator != any_arrow) {
      if (has_further_cells_) check_further_cells(table);
      check_not_rules(table);
    }
    if (columns_are_guessed && !options_.header) check_not_counts(table);
    if (edges_.empty() && names_.size() != 1) {
      table.warnings.push_back(
          {source_.line_at(0), names_.size() == 0
                                   ? "the file has no vertices, so this is the empty graph"
                                   : "no row has two names, so the graph has no edges"});
    }
  }

  const SourceText& source_;
  const ReadOptions& options_;
  const Dialect& dialect_;
  Contents& contents_;
  RowReader reader_{source_, dialect_, dialect_.start};
  NameTable names_;
  std::vector<Edge> edges_;
  /// Each of these ends at the last edge that it says something about.
  std::vector<bool> undirected_edges_;
  std::vector<Look> edge_looks_;
  /// The ends of the last few edges, which are numbered together.
  std::array<std::string_view, NameTable::batch_size> batch_;
  std::size_t waiting_ = 0;
  bool has_further_cells_ = false;
  bool has_odd_names_ = false;
};

}  // namespace

void read_edge_list(const SourceText& source, const ReadOptions& options, Contents& contents) {
  const bool is_undirected = !options.assume_directed && is_called_undirected(source, options);
  Dialect dialect;
  dialect.comments = options.comments.value_or(Comments::always);
  find_separator(source, options, dialect, contents.warnings);
  find_comments(source, options, dialect, contents.warnings);
  if (!options.columns && dialect.separator != any_arrow)
    check_not_matrix(source, dialect, contents.warnings);
  find_header(source, options, dialect, contents.warnings);
  contents.add(source.line_at(0), [&] {
    NamedGraph graph = EdgeListReader(source, options, dialect, contents).read();
    if (is_undirected) graph.undirected_edges.assign(graph.digraph.edge_count(), true);
    return graph;
  });
}

}  // namespace upward::io
