// Chooses the reader for an input, and hands it the text.
#include "readers/graph_input.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "readers/detect.hpp"
#include "readers/digraph6.hpp"
#include "readers/readers.hpp"

namespace upward::io {
namespace {

void read_lines(const Piece& piece, const ReadOptions& options, Contents& contents) {
  for_each_line(piece.records, [&](std::string_view line, std::size_t number) {
    contents.add(number, [&] { return read_digraph6(line, number, options.assume_directed); });
  });
}

void read_piece(const Piece& piece, const ReadOptions& options, Contents& contents) {
  const Source source(piece.records.text);
  switch (piece.format) {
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
      return read_lines(piece, options, contents);
    case Format::mermaid:
      break;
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
  piece.format =
      options_.format ? *options_.format : detect_format(piece.records.text, name_, piece.warnings);
  return piece;
}

Contents parse(const Piece& piece, const ReadOptions& options) {
  Contents contents{{}, piece.warnings};
  try {
    read_piece(piece, options, contents);
    if (contents.entries.empty()) throw InputError("the file holds no graph", 1);
  } catch (const InputError& error) {
    contents.entries.push_back({error.line(), error});
  }
  for (Entry& entry : contents.entries) {
    if (auto* const graph = std::get_if<NamedGraph>(&entry.content)) graph->format = piece.format;
  }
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
