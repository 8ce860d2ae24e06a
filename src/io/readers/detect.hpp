// Telling a file's format: by its content, and by its name only where the content could be of
// several.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/files/input_error.hpp"
#include "io/files/text_input.hpp"
#include "io/readers/read_options.hpp"
#include "io/readers/source_text.hpp"

namespace upward::io {

/// Whether the input has one of nauty's graphs on each line. Takes nothing from it.
[[nodiscard]] bool is_nauty_stream(TextInput& input, std::string_view name,
                                   const ReadOptions& options);

/// False if the text starts in a format whose strings may hold a code fence, such as DOT.
[[nodiscard]] bool may_be_markdown(std::string_view text, std::string_view name);

/// The format of any other text. Throws `InputError` for a known format that is not read.
[[nodiscard]] Format detect_format(const SourceText& source, std::string_view name,
                                   std::vector<Warning>& warnings);

}  // namespace upward::io
