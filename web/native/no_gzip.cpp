// The page reads the text in its editor, so it does without zlib.
#include "io/files/byte_stream.hpp"
#include "io/files/input_error.hpp"

namespace upward::io {

Bytes gunzip(Bytes /*packed*/) { throw InputError("this is packed with gzip; unpack it first"); }

}  // namespace upward::io
