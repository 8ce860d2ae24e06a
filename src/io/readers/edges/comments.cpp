// `#` and `%` start comments, but they also occur in names: tags, colours, `step #2`, LLVM's `%1`.
// So each supposed comment is read once more as data, and compared with the rest of the file. Where
// the evidence is weak, the likelier meaning is taken, and a warning names the option that decides.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/named/name_table.hpp"
#include "io/readers/edges/dialect.hpp"
#include "io/readers/edges/rows.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::io {
namespace {

/// A row that is cut short, or skipped, if its sign starts a comment.
struct SignedRow {
  SkippedComment comment;
  /// The strictest rule under which the sign is part of a name.
  Comments rule = Comments::never;
  /// The row's cells under that rule, and the one among them that holds the sign.
  std::vector<std::string> cells;
  std::size_t column = 0;

  [[nodiscard]] const std::string& name() const { return cells[column]; }
};

struct Decision {
  bool is_name = false;
  bool is_certain = false;
};

constexpr Decision surely_name{true, true};
constexpr Decision likely_name{true, false};
constexpr Decision likely_comment{false, false};
constexpr Decision surely_comment{false, true};

class CommentSearch {
 public:
  CommentSearch(const SourceText& source, Dialect& dialect) : source_(source), dialect_(dialect) {}

  void run(std::vector<Warning>& warnings) {
    read_rows();
    find_names_with_signs();
    bool has_warned = false;
    for (const SignedRow& row : signed_rows_) {
      const Decision decision = row.comment.cells_before == 0 ? judge_line(row) : judge_tail(row);
      if (decision.is_name) dialect_.comments_by_row.emplace(row.comment.row_offset, row.rule);
      if (decision.is_certain || std::exchange(has_warned, true)) continue;
      warnings.push_back({source_.line_at(row.comment.offset), warning_for(row, decision)});
    }
  }

 private:
  void read_rows() {
    std::vector<SkippedComment> comments;
    RowReader reader(source_, dialect_, dialect_.start);
    reader.record_comments(comments);
    for (Row row; reader.next(row);) {
      const bool is_whole = comments.empty() || comments.back().row_offset != row.offset;
      for (std::size_t column = 0; column < row.size(); ++column) {
        if (is_whole || column + 1 < row.size()) names_.intern(row[column].text);
      }
      if (row.size() > 1) note_full_row(row);
    }
    for (const SkippedComment& comment : comments) {
      if (auto row = read_as_data(comment)) signed_rows_.push_back(std::move(*row));
    }
  }

  void find_names_with_signs() {
    NameTable line_starts;
    for (const SignedRow& row : signed_rows_) {
      if (row.comment.cells_before == 0 && has_usual_width(row)) line_starts.intern(row.name());
    }
    for (const SignedRow& row : signed_rows_) {
      if (row.rule != Comments::spaced || row.comment.cells_before == 0) continue;
      // A sign that comes before a separator, as in `step #A,b`, shows that name to be whole.
      if (is_cut_short(row)) names_.intern(row.name());
      // So does a name that ends one row and starts another, as in `a #b` and `#b c`.
      if (!has_separator() && row.cells.size() == 2 && line_starts.find(row.name()))
        names_.intern(row.name());
    }
    for (VertexId name = 0; name < names_.size(); ++name) {
      const std::string_view text = names_.names()[name];
      if (text.size() > 1 && contains("#%", text[0]) && !contains(signs_in_names_, text[0]))
        signs_in_names_ += text[0];
    }
  }

  void note_full_row(const Row& row) {
    constexpr std::size_t rows_to_see = 12;
    if (full_rows_++ == 0) first_row_ = row.offset;
    if (!header_ && full_rows_ <= rows_to_see && has_header_words(row)) {
      header_ = row.offset;
      narrowest_ = widest_ = row.size();
    }
    narrowest_ = std::min(narrowest_, row.size());
    widest_ = std::max(widest_, row.size());
    has_spaced_separators_ |= is_spaced_out(line_from(row.offset));
  }

  [[nodiscard]] std::string_view line_from(std::size_t offset) const {
    const std::string_view rest = source_.text().substr(offset);
    return rest.substr(0, rest.find('\n'));
  }

  /// A blank after a comma is usual in prose, and rare in data.
  [[nodiscard]] bool is_spaced_out(std::string_view line) const {
    return contains(line, std::string{dialect_.separator, ' '});
  }

  /// Nothing if the row cannot be an edge that way.
  [[nodiscard]] std::optional<SignedRow> read_as_data(const SkippedComment& comment) const {
    SignedRow row{
        comment,
        is_spaced_sign(source_.text().substr(comment.offset)) ? Comments::never : Comments::spaced,
        {}};
    const std::size_t end = comment.offset + line_from(comment.offset).size() + 1;
    const SourceText rest(source_.text().substr(comment.row_offset, end - comment.row_offset));
    Dialect dialect;
    dialect.separator = dialect_.separator;
    dialect.comments = row.rule;
    try {
      RowReader reader(rest, dialect, 0);
      Row cells;
      if (!reader.next(cells)) return std::nullopt;
      for (const Cell& cell : cells.cells) row.cells.emplace_back(cell.text);
    } catch (const InputError&) {
      return std::nullopt;
    }
    row.column = std::max<std::size_t>(comment.cells_before, 1) - 1;
    while (row.column < row.cells.size() && !contains_any(row.name(), "#%")) ++row.column;
    return row.cells.size() > 1 && row.column < row.cells.size() ? std::optional(row)
                                                                 : std::nullopt;
  }

  [[nodiscard]] bool is_known(std::string_view name) const { return names_.find(name).has_value(); }
  [[nodiscard]] bool has_separator() const { return dialect_.separator != any_blanks; }
  [[nodiscard]] bool has_usual_width(const SignedRow& row) const {
    return full_rows_ == 0 || (narrowest_ <= row.cells.size() && row.cells.size() <= widest_);
  }

  /// As a comment, the sign would take cells that the row needs.
  [[nodiscard]] bool is_cut_short(const SignedRow& row) const {
    const std::size_t usual = header_ ? widest_ : full_rows_ == 0 ? 2 : narrowest_;
    return has_separator() && row.comment.cells_before < usual && row.cells.size() >= usual;
  }

  /// For a sign at the start of a line.
  [[nodiscard]] Decision judge_line(const SignedRow& row) const {
    const std::string_view name = row.name();
    if (name.size() > 1 && is_known(name)) return surely_name;
    if (row.rule == Comments::never || (header_ && row.comment.offset < *header_))
      return surely_comment;
    const bool is_at_top = row.comment.offset < first_row_;
    if (is_at_top && is_commented_header(row)) return surely_comment;

    const bool is_disabled_edge = is_known(name.substr(1));
    const bool is_usual_sign = contains(signs_in_names_, name[0]);
    const bool has_second_sign =
        std::any_of(row.cells.begin() + 1, row.cells.end(), [&](const std::string& cell) {
          return cell.size() > 1 && cell[0] == name[0] && cell != name;
        });
    // Lists with blanks or arrows are mostly typed, and so have many comments that look like edges.
    const bool is_typed = !has_separator() || dialect_.separator == any_arrow;
    const bool fits_as_data = has_usual_width(row) && (is_usual_sign || has_second_sign);
    if (fits_as_data && !is_disabled_edge && (is_usual_sign || !is_typed || full_rows_ == 0))
      return surely_name;
    if (is_typed) return fits_as_data ? likely_comment : surely_comment;
    if (is_disabled_edge) return likely_comment;
    const bool is_prose = contains(",;", dialect_.separator) &&
                          is_spaced_out(line_from(row.comment.offset)) && !has_spaced_separators_;
    if (is_prose || !has_usual_width(row))
      return is_at_top && full_rows_ > 0 ? surely_comment : likely_comment;
    return (header_ || full_rows_ == 0) && !contains(name, ' ') ? likely_name : likely_comment;
  }

  static bool is_commented_header(const SignedRow& row) {
    Row header;
    for (const std::string& cell : row.cells) header.cells.push_back({cell});
    take_prefix(header.cells[row.column].text, "%");
    return has_header_words(header);
  }

  /// For a `#` after a blank.
  [[nodiscard]] Decision judge_tail(const SignedRow& row) const {
    const std::string_view name = row.name();
    const std::string_view tail = name.substr(name.rfind('#') + 1);
    const bool is_glued = row.rule == Comments::spaced;
    if (!has_separator()) {
      if (row.comment.cells_before > 1 || !is_glued ||
          row.cells.size() > std::max<std::size_t>(widest_, 2))
        return surely_comment;
      return is_known(name) ? surely_name : likely_comment;
    }
    if (is_known(name)) return surely_name;
    if (is_cut_short(row)) return likely_name;
    // Beyond the ends of the edge, either meaning gives the same graph.
    if (!header_ && row.column > 1 && dialect_.separator != any_arrow) return surely_comment;
    if (!is_glued) return is_digits(trim(tail)) ? likely_comment : surely_comment;
    if (contains_any(tail, " ,;") || !has_usual_width(row) || dialect_.separator == any_arrow)
      return likely_comment;
    const bool is_one_capital = tail.size() == 1 && tail[0] != to_lower(tail[0]);
    if (is_one_capital || std::ranges::any_of(tail, is_digit)) return surely_name;
    // A table with a header was most likely written by a program, which adds no comments.
    const std::string_view stem = trim(name.substr(0, name.rfind('#')));
    return !header_ && is_known(stem) ? likely_comment : likely_name;
  }

  static std::string warning_for(const SignedRow& row, Decision decision) {
    const std::string as_name = row.rule == Comments::spaced ? "spaced" : "never";
    if (decision.is_name)
      return quote(row.name()) + " is read as a name; --comments " + as_name +
             " confirms this, and --comments always reads a comment there";
    return "a comment is taken to start in " + quote(row.name()) +
           "; if that is a name, pass --comments " + as_name + ", or else --comments always";
  }

  const SourceText& source_;
  Dialect& dialect_;
  std::vector<SignedRow> signed_rows_;
  /// The cells that are whole whatever the signs mean, and the signs that some of them start with.
  NameTable names_;
  std::string signs_in_names_;

  // What the rows with at least two cells are like, if every sign starts a comment.
  std::size_t full_rows_ = 0;
  std::size_t first_row_ = not_found;
  std::optional<std::size_t> header_;
  std::size_t narrowest_ = not_found;
  std::size_t widest_ = 0;
  bool has_spaced_separators_ = false;
};

/// Most large files have no sign below a few lines of plain comments at their top.
bool may_have_sign_in_name(std::string_view text) {
  while (!text.empty() && contains("#%", text[0]) && is_spaced_sign(text)) take_until(text, '\n');
  return contains(text, '#') || contains(text, '%');
}

}  // namespace

void find_comments(const SourceText& source, const ReadOptions& options, Dialect& dialect,
                   std::vector<Warning>& warnings) {
  if (!options.comments && may_have_sign_in_name(source.text()))
    CommentSearch(source, dialect).run(warnings);
}

}  // namespace upward::io
