// An edge list is read in three steps: find its dialect, read its rows, and check that the result
// is the only sensible reading. A file of plain pairs leaves no doubt, and skips the last step.
#include <algorithm>
#include <array>
#include <utility>

#include "named/name_table.hpp"
#include "readers/edges/dialect.hpp"
#include "readers/edges/doubts.hpp"
#include "readers/edges/rows.hpp"
#include "readers/readers.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace upward::io {
namespace {

/// SNAP and KONECT say so in a comment at the top.
void check_comments_allow_direction(const Source& source) {
  for (std::string_view text = source.text(); text.starts_with('#') || text.starts_with('%');) {
    const std::size_t offset = source.offset_of(text);
    const std::string comment = lower_case(trim(take_until(text, '\n').substr(1)));
    if (comment.starts_with("undirected graph") || comment.starts_with("sym "))
      source.fail(offset, undirected("this comment says that the graph"));
    if (comment.starts_with("bip ")) {
      source.fail(offset,
                  "this bipartite graph numbers each side from 1, so a number names two vertices; "
                  "--assume-directed makes them one");
    }
  }
}

class EdgeListReader {
 public:
  EdgeListReader(const Source& source, const ReadOptions& options, const Dialect& dialect)
      : source_(source),
        options_(options),
        dialect_(dialect),
        names_(std::min(source.text().size(), 2 * limits::vertices)) {
    edges_.reserve(std::min(count_lines(source.text()), limits::edges));
  }

  NamedGraph read(std::vector<Warning>& warnings) && {
    read_rows();
    check({source_, dialect_, names_, edges_, warnings});
    NamedGraph graph;
    graph.digraph = Digraph(names_.size(), std::move(edges_));
    graph.names = std::move(names_).release();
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
      add_row(row);
    }
    flush();
  }

  /// Files that were joined repeat their header.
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

  void add_row(const Row& row) {
    has_further_cells_ |= row.size() > 2 || (row.size() == 2 && contains("[{", row[1].text[0]));
    has_odd_names_ = has_odd_names_ || std::ranges::any_of(row.cells, [](const Cell& cell) {
                       return !std::ranges::all_of(cell.text, [](char byte) {
                         return is_digit(byte) || is_letter(byte) || byte == '.' || byte == '_';
                       });
                     });
    check_direction(row);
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

  void check_direction(const Row& row) const {
    if (row.backward) source_.fail(row.offset, "arrows must point to the right, as in a -> b");
    if (options_.assume_directed) return;
    const std::size_t column = dialect_.kind_column.value_or(not_found);
    const bool is_flag = column != not_found && is_one_of(dialect_.header[column], {"directed"});
    if (row.undirected || is_one_of(row[column].text, {"undirected", "mutual"}) ||
        (is_flag && is_one_of(row[column].text, {"false", "no", "0"}))) {
      source_.fail(row.offset, undirected("this edge"));
    }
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

  void check(const Reading& reading) const {
    const bool columns_are_guessed = dialect_.header.empty() && !options_.columns;
    if (has_odd_names_ && dialect_.separator_is_guessed) check_separator(reading);
    if (columns_are_guessed && dialect_.separator != any_arrow) {
      if (has_further_cells_) check_further_cells(reading);
      check_not_rules(reading);
    }
    if (columns_are_guessed && !options_.header) check_not_counts(reading);
    if (edges_.empty() && names_.size() != 1) {
      reading.warnings.push_back({1, names_.size() == 0
                                         ? "the file has no vertices, so this is the empty graph"
                                         : "no row has two names, so the graph has no edges"});
    }
  }

  const Source& source_;
  const ReadOptions& options_;
  const Dialect& dialect_;
  RowReader reader_{source_, dialect_.separator, dialect_.start};
  NameTable names_;
  std::vector<Edge> edges_;
  /// The ends of the last few edges, which are numbered together.
  std::array<std::string_view, NameTable::batch_size> batch_;
  std::size_t waiting_ = 0;
  bool has_further_cells_ = false;
  bool has_odd_names_ = false;
};

}  // namespace

void read_edge_list(const Source& source, const ReadOptions& options, Contents& contents) {
  if (!options.assume_directed) check_comments_allow_direction(source);
  Dialect dialect;
  find_separator(source, options, dialect, contents.warnings);
  if (!options.columns && dialect.separator != any_arrow)
    check_not_matrix(source, dialect, contents.warnings);
  find_header(source, options, dialect, contents.warnings);
  contents.add(1, [&] { return EdgeListReader(source, options, dialect).read(contents.warnings); });
}

}  // namespace upward::io
