// A DOT file is cut into its graphs, so that a bad one does not harm the others.
#include "io/dot/cgraph.hpp"
#include "io/dot/tokens.hpp"
#include "io/readers.hpp"

namespace upward::io {

void read_dot(const Source& source, const ReadOptions& options, Contents& contents) {
  DotTokens tokens(source.text());
  for (DotToken token = tokens.next(); token.kind != DotToken::Kind::end; token = tokens.next()) {
    const std::size_t begin = source.offset_of(token.text);
    for (int depth = 0; token.kind != DotToken::Kind::end; token = tokens.next()) {
      if (token.is('{')) ++depth;
      if (token.is('}') && --depth <= 0) break;
    }
    const std::size_t end = source.offset_of(token.text) + token.text.size();
    const std::size_t line = source.line_at(begin);
    contents.add(line, [&] {
      return read_with_cgraph(source.text().substr(begin, end - begin), line, options);
    });
  }
}

}  // namespace upward::io
