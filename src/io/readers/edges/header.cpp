// A header is known by words such as `source` and `target`. Those could also name vertices, so the
// row counts as a header only if no other row uses them as names. A row with other words is
// suspected of being a header if the columns below it hold numbers.
#include <algorithm>
#include <span>
#include <utility>

#include "io/readers/edges/dialect.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

using Columns = std::array<std::size_t, 2>;
using Words = std::array<std::string_view, 2>;

/// The first `clear_words` pairs are hardly ever vertices. Each is source, then target.
constexpr std::array<Words, 25> header_words{{{"source", "target"},
                                              {"from", "to"},
                                              {"src", "dst"},
                                              {"src", "dest"},
                                              {"src", "tgt"},
                                              {"src", "target"},
                                              {"source", "destination"},
                                              {"source", "dest"},
                                              {"origin", "destination"},
                                              {"parent", "child"},
                                              {"predecessor", "successor"},
                                              {"caller", "callee"},
                                              {"sender", "receiver"},
                                              {"sender", "recipient"},
                                              {"before", "after"},
                                              {"upstream", "downstream"},
                                              {"tail", "head"},
                                              {"start", "end"},
                                              {"source", "sink"},
                                              {"quelle", "ziel"},
                                              {"von", "nach"},
                                              {"origen", "destino"},
                                              {"source", "cible"},
                                              {"node1", "node2"},
                                              {"vertex1", "vertex2"}}};
constexpr std::size_t clear_words = 9;
constexpr std::size_t widest_header = 1000;

/// `FromNodeId`, `from_node` and `From` all give "from".
std::string key_word(std::string_view name) {
  std::string word;
  for (const char byte : name) {
    if (!contains(" _-.:#", byte)) word += to_lower(byte);
  }
  for (const std::string_view filler : {"id", "name", "node", "vertex"}) {
    if (word.size() > filler.size() && word.ends_with(filler))
      word.resize(word.size() - filler.size());
  }
  if (word.starts_with("node") && word.size() > 5) word.erase(0, 4);
  return word;
}

/// The column of that name or, failing one, the first with that key word.
std::optional<std::size_t> column_of(const Row& row, std::string_view name) {
  std::optional<std::size_t> found;
  for (std::size_t column = 0; column < row.size(); ++column) {
    if (lower_case(row[column].text) == lower_case(name)) return column;
    if (!found && key_word(row[column].text) == name) found = column;
  }
  return found;
}

std::optional<Columns> columns_of(const Row& row, const Words& names) {
  const auto source = column_of(row, names[0]);
  const auto target = column_of(row, names[1]);
  if (!source || !target || *source == *target) return std::nullopt;
  return Columns{*source, *target};
}

class HeaderSearch {
 public:
  HeaderSearch(const SourceText& source, const ReadOptions& options, Dialect& dialect,
               std::vector<Warning>& warnings)
      : source_(source),
        options_(options),
        dialect_(dialect),
        warnings_(warnings),
        reader_(source, dialect, dialect.start) {
    constexpr std::size_t rows_to_see = 12;
    for (Row row; rows_.size() < rows_to_see && reader_.next(row);) rows_.push_back(row);
  }

  void run() {
    if (const auto& names = options_.columns; names && !take_numbered_columns(*names)) {
      return find_named_columns({(*names)[0], (*names)[1]});
    }
    if (options_.header == false || rows_.empty() || find_known_words()) return;
    if (options_.header == true) return take_first_full_row();
    if (dialect_.separator != any_arrow) check_for_unknown_header();
  }

 private:
  bool take_numbered_columns(const std::array<std::string, 2>& names) {
    const auto source = parse_integer<std::size_t>(names[0]).value_or(0);
    const auto target = parse_integer<std::size_t>(names[1]).value_or(0);
    if (source == 0 || target == 0) return false;
    dialect_.columns = {source - 1, target - 1};
    const std::size_t needed = std::max(source, target);
    if (!rows_.empty() && needed > 2 &&
        std::ranges::all_of(rows_, [&](const Row& row) { return row.size() < needed; })) {
      source_.fail(rows_[0].offset,
                   "--columns names column " + std::to_string(needed) + ", which these rows lack");
    }
    return true;
  }

  void find_named_columns(const Words& names) {
    for (const Row& row : rows_) {
      if (const auto columns = columns_of(row, names); columns && options_.header != false) {
        dialect_.columns = *columns;
        return accept(row);
      }
    }
    source_.fail(dialect_.start, "no header has the columns " + quote(names[0]) + " and " +
                                     quote(names[1]) + "; numbers count from 1");
  }

  bool find_known_words() {
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      const Row& row = rows_[index];
      for (std::size_t pair = 0; pair < header_words.size() && row.size() <= widest_header;
           ++pair) {
        const auto columns = columns_of(row, header_words[pair]);
        if (!columns) continue;
        if (options_.header != true && !is_accepted_as_header(index, *columns, pair < clear_words))
          return false;
        if (!options_.columns) dialect_.columns = *columns;
        accept(row);
        return true;
      }
    }
    return false;
  }

  bool is_accepted_as_header(std::size_t index, const Columns& columns, bool words_are_clear) {
    const Row& header = rows_[index];
    const std::span<const Row> title = std::span(rows_).first(index);
    const auto full_rows =
        std::ranges::count_if(title, [&](const Row& row) { return row.size() == header.size(); });
    const bool reused = names_vertices(header, columns);
    // A row that has edges above it, and that shares a name with other rows, is an edge too.
    if (full_rows > 1 && reused) return false;
    if (!words_are_clear && (reused || full_rows > 0 || index + 1 == rows_.size())) return false;
    if (dialect_.separator == any_arrow && (reused || !words_are_clear)) return false;

    const bool title_may_be_edges = std::ranges::any_of(title, [&](const Row& row) {
      return row.size() == header.size() &&
             (full_rows > 1 || row[0].text == row[1].text || names_vertices(row, columns));
    });
    if (reused || title_may_be_edges) {
      source_.fail(header.offset,
                   "this row may be a header or an edge; say which with --header or --no-header");
    }
    if (!words_are_clear || full_rows > 0) {
      warn(header,
           "read as the header, with the edges below it; --header or --no-header settles this");
    }
    return true;
  }

  /// Whether a name in these columns of `candidate` is there in a different row too.
  [[nodiscard]] bool names_vertices(const Row& candidate, const Columns& columns) const {
    const Words names{candidate[columns[0]].text, candidate[columns[1]].text};
    RowReader reader(source_, dialect_, dialect_.start);
    for (Row row; reader.next(row);) {
      const Words ends{row[columns[0]].text, row[columns[1]].text};
      if (ends != names && std::ranges::find_first_of(ends, names) != ends.end()) return true;
    }
    return false;
  }

  void take_first_full_row() {
    for (const Row& row : rows_) {
      if (row.size() > std::ranges::max(dialect_.columns)) return accept(row);
    }
    source_.fail(dialect_.start, "--header is given, but none of the first rows has two columns");
  }

  void check_for_unknown_header() {
    const auto first = std::ranges::find_if(rows_, [](const Row& row) { return row.size() > 1; });
    if (rows_.end() - first < 3) return;
    if (std::ranges::any_of(first->cells, is_number, &Cell::text)) return;
    std::size_t numeric_columns = 0;
    for (std::size_t column = 0; column < first->size(); ++column) {
      numeric_columns += std::all_of(first + 1, rows_.end(),
                                     [&](const Row& row) { return is_number(row[column].text); });
    }
    if (numeric_columns < (first->size() == 2 ? 2 : 1) || names_vertices(*first, dialect_.columns))
      return;
    // Between blanks, such a row is a plain edge too often to refuse the file.
    if (dialect_.separator == any_blanks && first->size() == 2) {
      return warn(*first, "read as an edge; if it is a header, pass --header, or else --no-header");
    }
    source_.fail(first->offset,
                 "this row looks like a header; pass --header or --no-header, or name the source's "
                 "and the target's column with --columns");
  }

  void accept(const Row& header) {
    for (const Cell& cell : header.cells) dialect_.header.emplace_back(cell.text);
    for (const std::string_view name : {"directed", "type"}) {
      if (!dialect_.kind_column) dialect_.kind_column = column_of(header, name);
    }
    RowReader reader(source_, dialect_, header.offset);
    Row same;
    reader.next(same);
    dialect_.start = reader.offset();
  }

  void warn(const Row& row, std::string text) {
    warnings_.push_back({source_.line_at(row.offset), std::move(text)});
  }

  const SourceText& source_;
  const ReadOptions& options_;
  Dialect& dialect_;
  std::vector<Warning>& warnings_;
  RowReader reader_;
  /// The first few rows.
  std::vector<Row> rows_;
};

}  // namespace

bool has_header_words(const Row& row) {
  return row.size() <= widest_header && std::ranges::any_of(header_words, [&](const Words& words) {
           return columns_of(row, words).has_value();
         });
}

void find_header(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                 std::vector<Warning>& warnings) {
  HeaderSearch(source, options, dialect, warnings).run();
}

}  // namespace upward::io
