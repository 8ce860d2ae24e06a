// Graphviz hands a link to Cairo as it is, between single quotes. One with a quote or a backslash
// makes Cairo give up the whole file.
#pragma once

#include <string>
#include <vector>

#include "picture/graphviz/objects.hpp"

namespace upward::render {

/// While one of these lives, the links of the objects are spelled as a PDF needs them. Hold the
/// lock on Graphviz meanwhile.
class PdfLinks {
 public:
  explicit PdfLinks(const GraphvizObjects& objects);
  PdfLinks(const PdfLinks&) = delete;
  PdfLinks& operator=(const PdfLinks&) = delete;
  ~PdfLinks();

 private:
  struct Link {
    void* object;
    Agsym_t* attribute;
    std::string before;
  };

  void respell(graph_t* root, void* object, int kind);

  std::vector<Link> links_;
};

}  // namespace upward::render
