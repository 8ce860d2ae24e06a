// The entry point of the readers: from the bytes of a file in any format to its graphs.
//
// Cutting an input into pieces is cheap, and must be done in order. Parsing them is not, and may be
// done on any thread.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/files/text_input.hpp"
#include "io/readers/contents.hpp"
#include "io/readers/read_options.hpp"

namespace upward::io {

/// Some lines of a digraph6 stream, or all of a file in another format.
struct Piece {
  /// Unset if `parse` is to tell it.
  std::optional<Format> format;
  std::string file_name;
  Records records;
  std::vector<Warning> warnings;
};

/// Both members throw `InputError` for a fault that ends the input.
class GraphInput {
 public:
  /// `name` is the file's, and only a hint at its format.
  GraphInput(Bytes bytes, std::string name, const ReadOptions& options);

  /// Nothing at the end.
  [[nodiscard]] std::optional<Piece> next();

 private:
  TextInput text_;
  std::string name_;
  const ReadOptions& options_;
  bool is_stream_;
  bool ended_ = false;
};

/// Any fault becomes an entry, after those of the graphs before it.
[[nodiscard]] Contents parse(const Piece& piece, const ReadOptions& options);

/// All of an input at once. Any fault becomes an entry.
[[nodiscard]] Contents read_graphs(Bytes bytes, const std::string& name,
                                   const ReadOptions& options = {});

}  // namespace upward::io
