#include "io/readers/look/yed.hpp"

#include <array>

#include "io/readers/dot/label.hpp"
#include "io/text/ascii.hpp"

namespace upward::io {
namespace {

/// A configuration is known by the last part of its name.
constexpr auto yed_shapes = std::to_array<Translation>({
    {"rectangle Rectangle process small_entity", "shape=box"},
    {"roundrectangle terminator BevelNode BevelNode2 BevelNode3 BevelNodeWithShadow ShinyPlateNode "
     "ShinyPlateNode2 ShinyPlateNode3 ShinyPlateNodeWithShadow",
     "shape=box style=rounded"},
    {"rectangle3d", "shape=box3d"},
    {"ellipse oval start1 attribute", "shape=ellipse"},
    {"circle start2 onPageReference", "shape=circle"},
    {"diamond rhomb decision relationship", "shape=diamond"},
    {"hexagon preparation", "shape=hexagon"},
    {"octagon", "shape=octagon"},
    {"parallelogram data", "shape=parallelogram"},
    {"parallelogram2", "shape=polygon sides=4 skew=-0.6"},
    {"trapezoid", "shape=trapezium"},
    {"trapezoid2 manualOperation", "shape=invtrapezium"},
    {"triangle", "shape=triangle"},
    {"triangle2", "shape=invtriangle"},
    {"star5", "shape=star"},
    {"fatarrow", "shape=rarrow"},
    {"fatarrow2", "shape=larrow"},
    {"dataBase directData", "shape=cylinder"},
    {"document annotation UMLNoteNode", "shape=note"},
    {"predefinedProcess", "shape=box peripheries=2"},
    {"offPageReference", "shape=invhouse"},
    {"loopLimit", "shape=house"},
});

constexpr auto yed_arrows = std::to_array<Translation>({
    {"none", "none"},
    {"standard delta short", "normal"},
    {"white_delta", "empty"},
    {"plain", "vee"},
    {"diamond", "diamond"},
    {"white_diamond", "odiamond"},
    {"circle", "dot"},
    {"transparent_circle", "odot"},
    {"t_shape dash crows_foot_one", "tee"},
    {"concave", "curve"},
    {"convex", "icurve"},
    {"crows_foot_many", "crow"},
    {"crows_foot_optional", "noneodot"},
    {"crows_foot_one_optional", "teeodot"},
    {"crows_foot_one_mandatory", "teetee"},
    {"crows_foot_many_optional", "crowodot"},
    {"crows_foot_many_mandatory", "crowtee"},
});

std::string_view dot_arrow(std::string_view arrow, DroppedFeatures& dropped) {
  const auto known = translate(yed_arrows, arrow.empty() ? "none" : arrow);
  if (!known) dropped.add(arrow);
  return known.value_or("normal");
}

}  // namespace

void add_yed_graphics(const YedGraphics& graphics, Look& look, DroppedFeatures& dropped) {
  const std::string_view shape = graphics.shape.substr(graphics.shape.rfind('.') + 1);
  if (const auto settings = translate(yed_shapes, shape)) {
    look.set_all(*settings);
  } else {
    dropped.add(graphics.shape);
  }
  if (!look.set_color("fillcolor", graphics.fill)) dropped.add(graphics.fill);
  if (!look.set_color("color", graphics.line_color)) dropped.add(graphics.line_color);
  if (!look.set_color("fontcolor", graphics.text_color)) dropped.add(graphics.text_color);
  look.set_side("width", graphics.width);
  look.set_side("height", graphics.height);
  look.set_length("penwidth", graphics.line_width);
  look.set_length("fontsize", graphics.font_size);
  look.set_font_style(contains(graphics.font_style, "bold"),
                      contains(graphics.font_style, "italic"));
  if (graphics.line_type == "dotted") look.set("style", "dotted");
  if (graphics.line_type.starts_with("dashed")) look.set("style", "dashed");
  if (!graphics.source_arrow.empty() || !graphics.target_arrow.empty()) {
    const std::string_view tail = dot_arrow(graphics.source_arrow, dropped);
    look.set_arrows(tail, dot_arrow(graphics.target_arrow, dropped));
  }
}

std::string yed_label_text(std::string_view label) {
  return is_one_of(label.substr(0, 6), {"<html>"}) ? text_of_html(label) : std::string(label);
}

}  // namespace upward::io
