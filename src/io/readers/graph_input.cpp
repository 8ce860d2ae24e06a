// Chooses the reader for an input, and hands it the text.
#include "io/readers/graph_input.hpp"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "io/readers/detect.hpp"
#include "io/readers/digraph6.hpp"
#include "io/readers/markdown.hpp"
#include "io/readers/readers.hpp"
#include "io/readers/similar_names.hpp"

namespace upward::io {
namespace {

void read_lines(const SourceText& source, const ReadOptions& options, Contents& contents) {
  std::string_view rest = source.text();
  for (std::size_t number = source.line_at(0); !rest.empty(); ++number) {
    const std::string_view line = take_until(rest, '\n');
    if (is_record(line)) contents.add(number, [&] { return read_digraph6(line, number, options); });
  }
}

void read_as(Format format, const SourceText& source, const ReadOptions& options,
             Contents& contents) {
  switch (format) {
    case Format::edges:
      return read_edge_list(source, options, contents);
    case Format::dot:
      return read_dot(source, options, contents);
    case Format::graphml:
      return read_graphml(source, options, contents);
    case Format::gml:
      return read_gml(source, options, contents);
    case Format::json:
      return read_node_link(source, options, contents);
    case Format::digraph6:
      return read_lines(source, options, contents);
    case Format::mermaid:
      return read_mermaid(source, options, contents);
  }
}

/// Reads a whole file, or one code block of it. Any fault becomes an entry.
void read_text(const SourceText& source, std::optional<Format> known_format,
               std::string_view file_name, const ReadOptions& options, Contents& contents) {
  const std::size_t first = contents.entries.size();
  Format format = Format::edges;
  try {
    format = known_format ? *known_format : detect_format(source, file_name, contents.warnings);
    read_as(format, source, options, contents);
    if (contents.entries.size() == first) source.fail(0, "the file holds no graph");
  } catch (const InputError& error) {
    contents.entries.push_back({error.line(), error});
  }
  for (Entry& entry : std::span(contents.entries).subspan(first)) {
    auto* const graph = std::get_if<NamedGraph>(&entry.content);
    if (graph == nullptr) continue;
    graph->format = format;
    if (auto warning = find_similar_names(graph->names))
      contents.warnings.push_back({0, std::move(*warning)});
  }
}

}  // namespace

GraphInput::GraphInput(Bytes bytes, std::string name, const ReadOptions& options)
    : text_(std::move(bytes), options.encoding),
      name_(std::move(name)),
      options_(options),
      is_stream_(options.format ? options.format == Format::digraph6
                                : is_nauty_stream(text_, name_, options)) {}

std::optional<Piece> GraphInput::next() {
  Piece piece;
  if (is_stream_) {
    piece.format = Format::digraph6;
    piece.records = text_.take_lines();
    return piece.records.count > 0 ? std::optional(std::move(piece)) : std::nullopt;
  }
  if (std::exchange(ended_, true)) return std::nullopt;
  piece.records.text = text_.take_all(piece.warnings);
  piece.format = options_.format;
  piece.file_name = name_;
  return piece;
}

Contents parse(const Piece& piece, const ReadOptions& options) {
  Contents contents{{}, piece.warnings};
  const std::string_view text = piece.records.text;
  std::vector<Warning> of_markdown;
  const auto blocks = graph_blocks_of(text, of_markdown);
  // The lines of a digraph6 stream are not decoded, so no other reader may see them.
  if (!blocks || piece.format == Format::digraph6 || !may_be_markdown(text, piece.file_name)) {
    read_text(SourceText(text, piece.records.first_line), piece.format, piece.file_name, options,
              contents);
  } else if (blocks->empty()) {
    contents.entries.push_back({1, InputError("no code block of this Markdown holds a graph", 1)});
  } else {
    std::ranges::move(of_markdown, std::back_inserter(contents.warnings));
    for (const CodeBlock& block : *blocks) {
      read_text(SourceText(block.text, block.first_line),
                block.format ? block.format : piece.format, {}, options, contents);
    }
  }
  if (auto warning = contents.dropped.warning(); warning && options.keep_style)
    contents.warnings.push_back(std::move(*warning));
  return contents;
}

Contents read_graphs(Bytes bytes, const std::string& name, const ReadOptions& options) {
  Contents all;
  try {
    GraphInput input(std::move(bytes), name, options);
    while (true) {
      const std::optional<Piece> piece = input.next();
      if (!piece) break;
      Contents part = parse(*piece, options);
      std::ranges::move(part.entries, std::back_inserter(all.entries));
      std::ranges::move(part.warnings, std::back_inserter(all.warnings));
    }
  } catch (const InputError& error) {
    all.entries.push_back({error.line(), error});
  }
  return all;
}

}  // namespace upward::io
