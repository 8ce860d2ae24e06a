#include "picture/graphviz/recorder.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <span>
#include <tuple>

#include "io/text/ascii.hpp"
#include "io/text/entities.hpp"
#include "picture/style/links.hpp"

namespace upward::render {
namespace {

/// From a family's name, or a PostScript name such as `Times-BoldItalic`.
Font font_named(std::string_view name, double size) {
  const std::string lower = io::lower_case(name);
  const auto mentions = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](auto word) { return io::contains(lower, word); });
  };
  Font font{.family = {}, .fallback = Typeface::sans, .size = size};
  if (mentions({"times", "serif", "roman", "palatino", "georgia"}) && !mentions({"sans"})) {
    font.fallback = Typeface::serif;
  }
  if (mentions({"courier", "mono", "consol"})) font.fallback = Typeface::mono;
  font.bold = mentions({"bold"});
  font.italic = mentions({"italic", "oblique"});
  std::size_t end = lower.find(',');
  for (const std::string_view style : {"roman", "bold", "italic", "oblique"}) {
    end = std::min(end, lower.find('-' + std::string(style)));
    if (style != "roman") end = std::min(end, lower.find(' ' + std::string(style)));
  }
  font.family = name.substr(0, end);
  return font;
}

Recording& recording_of(GVJ_t* job) { return *static_cast<Recording*>(job->context); }

void record(GVJ_t* job, DisplayItem item) {
  recording_of(job).list.groups.back().items.push_back(std::move(item));
}

std::string text_or_empty(const char* text) { return text != nullptr ? text : ""; }

Color color_of(const gvcolor_t& color) {
  const auto& [red, green, blue, alpha] = color.u.rgba;
  return {std::uint32_t{red} << 16 | std::uint32_t{green} << 8 | blue, alpha};
}

Gradient gradient_of(const obj_state_t& state, const Bounds& bounds, bool is_radial) {
  const Spot center = bounds.center();
  const Spot half = bounds.high - center;
  const double angle = state.gradient_angle * std::numbers::pi / 180;
  const Spot reach{half.x * std::cos(angle), half.y * std::sin(angle)};
  // With a share, the two colours meet in a sharp line.
  const double share = state.gradient_frac;
  std::vector<Gradient::Stop> stops{{share, color_of(state.fillcolor)},
                                    {share > 0 ? share : 1, color_of(state.stopcolor)}};
  if (!is_radial) return {center - reach, center + reach, 0, std::move(stops)};
  return {state.gradient_angle == 0 ? center : center + reach, center, layered::length_of(half),
          std::move(stops)};
}

/// `fill` is Graphviz's code: 0 for none, 1 for one colour, 2 for a linear and 3 for a radial
/// gradient.
void record_shape(GVJ_t* job, Primitive::Kind kind, std::span<const pointf> points, int fill) {
  if (points.size() < (kind == Primitive::Kind::curve ? 4 : 2)) return;
  const obj_state_t& state = *job->obj;
  const Dash dash = state.pen == PEN_DASHED   ? Dash::dashed
                    : state.pen == PEN_DOTTED ? Dash::dotted
                                              : Dash::solid;
  Primitive shape{kind,
                  {},
                  {color_of(state.pencolor), fill != 0 ? color_of(state.fillcolor) : Color::clear(),
                   state.penwidth, dash}};
  shape.points.reserve(points.size());
  for (const pointf point : points) shape.points.push_back({point.x, point.y});
  Bounds bounds{shape.points[0], shape.points[0]};
  if (kind == Primitive::Kind::ellipse) {
    // Graphviz gives the centre and a corner.
    const Spot radii = shape.points[1] = shape.points[1] - shape.points[0];
    bounds = {bounds.low - radii, bounds.high + radii};
  } else if (fill > 1) {
    for (const Spot spot : shape.points) bounds.include({spot, spot});
  }
  if (fill > 1) shape.pen.gradient = gradient_of(state, bounds, fill == 3);
  record(job, std::move(shape));
}

void record_text(GVJ_t* job, pointf at, textspan_t* span) {
  const textfont_t& given = *span->font;
  Font font = font_named(text_or_empty(given.name), given.size);
  if (const PostscriptAlias* const alias = given.postscript_alias) {
    const std::string generic = io::lower_case(text_or_empty(alias->svg_font_family));
    font.family = text_or_empty(alias->family);
    if (generic == "serif") font.fallback = Typeface::serif;
    font.bold |= alias->svg_font_weight != nullptr;
    font.italic |= alias->svg_font_style != nullptr;
  }
  font.bold |= (given.flags & HTML_BF) != 0;
  font.italic |= (given.flags & HTML_IF) != 0;
  font.underlined = (given.flags & HTML_UL) != 0;
  font.struck = (given.flags & HTML_S) != 0;
  Spot baseline{at.x, at.y + span->yoffset_centerline};
  if ((given.flags & (HTML_SUP | HTML_SUB)) != 0) {
    baseline.y += given.size * ((given.flags & HTML_SUP) != 0 ? 0.35 : -0.2);
    font.size *= 0.75;
  }
  const Text::Anchor anchor = span->just == 'l'   ? Text::Anchor::start
                              : span->just == 'r' ? Text::Anchor::end
                                                  : Text::Anchor::middle;
  record(job, Text{text_or_empty(span->str), baseline, anchor, std::move(font),
                   color_of(job->obj->pencolor)});
}

void end_link(GVJ_t* job) {
  Recording& recording = recording_of(job);
  if (recording.open_links == 0) return;
  --recording.open_links;
  record(job, LinkEnd());
}

/// The graph's own link would span all groups, so it is ended after the background and the label.
template <Group::Kind kind>
void begin_group(GVJ_t* job) {
  void* const object = job->obj->u.g;
  Recording& recording = recording_of(job);
  while (recording.open_links > 0) end_link(job);
  recording.list.groups.push_back({kind, recording.title_of(object)});
  Group& group = recording.list.groups.back();
  group.classes = text_or_empty(agget(object, c_string("class")));
  // Graphviz makes up an id for each object that has none.
  if (!text_or_empty(agget(object, c_string("id"))).empty()) group.id = text_or_empty(job->obj->id);
}

void begin_link(GVJ_t* job, char* address, char* tooltip, char* target, char* /*id*/) {
  LinkStart link{io::decode_entities(text_or_empty(address)), text_or_empty(tooltip),
                 text_or_empty(target)};
  // The style has no unsafe link, but only here are its escapes expanded for certain.
  if (!is_safe_link(link.address)) link.address.clear();
  ++recording_of(job).open_links;
  record(job, std::move(link));
}

// The type of the counts, and the number of parameters, differ between versions of Graphviz.
gvrender_engine_t make_engine() {
  gvrender_engine_t engine{};
  engine.begin_page = begin_group<Group::Kind::graph>;
  engine.begin_cluster = begin_group<Group::Kind::cluster>;
  engine.begin_node = begin_group<Group::Kind::node>;
  engine.begin_edge = begin_group<Group::Kind::edge>;
  engine.begin_anchor = begin_link;
  engine.end_anchor = end_link;
  engine.textspan = record_text;
  engine.ellipse = [](GVJ_t* job, pointf* points, int fill) {
    record_shape(job, Primitive::Kind::ellipse, {points, 2}, fill);
  };
  engine.polygon = [](GVJ_t* job, pointf* points, auto count, int fill) {
    record_shape(job, Primitive::Kind::polygon, {points, points + count}, fill);
  };
  engine.beziercurve = [](GVJ_t* job, pointf* points, auto count, auto... rest) {
    const int fill = std::get<sizeof...(rest) - 1>(std::tuple(rest...));
    record_shape(job, Primitive::Kind::curve, {points, points + count}, fill);
  };
  engine.polyline = [](GVJ_t* job, pointf* points, auto count) {
    record_shape(job, Primitive::Kind::polyline, {points, points + count}, 0);
  };
  return engine;
}

}  // namespace

void add_recorder(GVC_t* context) {
  static gvrender_engine_t engine = make_engine();
  static gvrender_features_t features{GVRENDER_DOES_TRANSFORM | GVRENDER_DOES_LABELS |
                                          GVRENDER_DOES_MAPS | GVRENDER_DOES_TARGETS |
                                          GVRENDER_DOES_TOOLTIPS,
                                      layered::page_margin.x, nullptr, 0, RGBA_BYTE};
  static gvdevice_features_t device{
      EMIT_SORTED | GVDEVICE_DOES_TRUECOLOR, {0, 0}, {0, 0}, {72, 72}};
  // Each list ends in an empty entry.
  static std::array<gvplugin_installed_t, 2> renderers{
      {{0, recorder_format, 1, &engine, &features}}};
  static std::array<gvplugin_installed_t, 2> devices{
      {{0, "upward_list:upward_list", 1, nullptr, &device}}};
  static std::array<gvplugin_api_t, 3> apis{
      {{API_render, renderers.data()}, {API_device, devices.data()}}};
  static gvplugin_library_t library{c_string("upward_recorder"), apis.data()};
  gvAddLibrary(context, &library);
}

}  // namespace upward::render
