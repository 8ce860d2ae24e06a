// Takes the place of the folder `graphviz` in a build without that library.
#include "picture/graphviz/typeset_graph.hpp"

#include <stdexcept>

namespace upward::render {
namespace {

[[noreturn]] void refuse() {
  throw std::runtime_error("this picture needs Graphviz, and upward was built without it");
}

}  // namespace

class TypesetGraph::Implementation {};

bool TypesetGraph::is_available() { return false; }

TypesetGraph::TypesetGraph(const io::NamedGraph& /*graph*/, const Style& style,
                           std::vector<std::string>& /*warnings*/)
    : style_(style) {}

TypesetGraph::~TypesetGraph() = default;

Figure TypesetGraph::measure() { refuse(); }
DisplayList TypesetGraph::paint(const Page& /*page*/) { refuse(); }
std::string TypesetGraph::png(const Page& /*page*/) { refuse(); }
std::string TypesetGraph::pdf(const Page& /*page*/) { refuse(); }

}  // namespace upward::render
