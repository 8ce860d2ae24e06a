#include "io/readers/mermaid/shapes.hpp"

#include <array>

#include "io/readers/look/look.hpp"

namespace upward::io {
namespace {

constexpr auto mermaid_shapes = std::to_array<Translation>({
    {"rect proc process rectangle note", "shape=box"},
    {"rounded event state stadium terminal pill", "shape=box style=rounded"},
    {"fr-rect subprocess subproc framed-rectangle subroutine", "shape=box peripheries=2"},
    {"cyl db database cylinder lin-cyl disk lined-cylinder h-cyl das horizontal-cylinder",
     "shape=cylinder"},
    {"circle circ", "shape=circle"},
    {"dbl-circ double-circle doublecircle", "shape=doublecircle"},
    {"ellipse", "shape=ellipse"},
    {"diam decision diamond question", "shape=diamond"},
    {"hex hexagon prepare", "shape=hexagon"},
    {"lean-r lean-right in-out", "shape=parallelogram"},
    {"lean-l lean-left out-in", "shape=polygon sides=4 skew=-0.6"},
    {"trap-b priority trapezoid-bottom trapezoid", "shape=trapezium"},
    {"trap-t manual trapezoid-top inv-trapezoid", "shape=invtrapezium"},
    {"tri extract triangle", "shape=triangle"},
    {"flip-tri manual-file flipped-triangle", "shape=invtriangle"},
    {"notch-pent loop-limit notched-pentagon", "shape=house"},
    {"odd", "shape=cds margin=0.2,0.12"},
    {"doc document docs documents st-doc stacked-document lin-doc lined-document tag-doc "
     "tagged-document notch-rect card notched-rectangle",
     "shape=note"},
    {"st-rect procs processes stacked-rectangle", "shape=box3d"},
    {"folder directory", "shape=folder"},
    {"text", "shape=plaintext fillcolor=transparent"},
    // These show no label.
    {"sm-circ start small-circle f-circ junction filled-circle",
     "shape=circle width=0.2 height=0.2 fillcolor=black label="},
    {"fr-circ stop framed-circle",
     "shape=doublecircle width=0.14 height=0.14 fillcolor=black label="},
    {"fork join", "shape=box width=0.9 height=0.1 fillcolor=black label="},
    {"choice", "shape=diamond width=0.4 height=0.4 label="},
});

}  // namespace

std::optional<std::string_view> mermaid_shape(std::string_view name) {
  return translate(mermaid_shapes, name);
}

}  // namespace upward::io
