#include "picture/graphviz/pdf_links.hpp"

#include <cstdlib>
#include <memory>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"
#include "picture/style/links.hpp"

namespace upward::render {
namespace {

std::string percent_encoded(std::string_view address) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string encoded;
  for (const char byte : address) {
    if (io::is_ascii(byte) && byte > ' ' && !io::contains("'\\", byte)) {
      encoded += byte;
    } else {
      encoded += {'%', digits[byte >> 4 & 15], digits[byte & 15]};
    }
  }
  return encoded;
}

}  // namespace

PdfLinks::PdfLinks(const GraphvizObjects& objects) {
  respell(objects.root, objects.root, AGRAPH);
  for (graph_t* const cluster : objects.clusters) respell(objects.root, cluster, AGRAPH);
  for (node_t* const node : objects.nodes) respell(objects.root, node, AGNODE);
  for (edge_t* const edge : objects.edges) respell(objects.root, edge, AGEDGE);
}

PdfLinks::~PdfLinks() {
  for (Link& link : links_) agxset(link.object, link.attribute, link.before.data());
}

void PdfLinks::respell(graph_t* root, void* object, int kind) {
  for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(root, kind, symbol)) != nullptr;) {
    char* const value = agxget(object, symbol);
    if (*value == 0 || !is_link_attribute(symbol->name)) continue;
    links_.push_back({object, symbol, value});
    const std::unique_ptr<char, decltype(&std::free)> address(strdup_and_subst_obj(value, object),
                                                              std::free);
    agxset(object, symbol, percent_encoded(io::decode_entities(address.get())).data());
  }
}

}  // namespace upward::render
