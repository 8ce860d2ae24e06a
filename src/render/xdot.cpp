#include "render/xdot.hpp"

#include <xdot.h>

#include <algorithm>
#include <charconv>
#include <memory>
#include <span>
#include <string_view>

#include "text/ascii.hpp"

namespace upward::render {
namespace {

/// Graphviz writes every colour as `#rrggbb` or `#rrggbbaa`.
Color color_of(std::string_view text) {
  if (text.size() < 7 || text[0] != '#') return {};
  return {io::parse_integer<std::uint32_t>(text.substr(1, 6), 16).value_or(0),
          io::parse_integer<std::uint8_t>(text.substr(7), 16).value_or(255)};
}

Gradient gradient_of(const auto& source, double radius) {
  Gradient gradient{{source.x0, source.y0}, {source.x1, source.y1}, radius, {}};
  for (const xdot_color_stop& stop : std::span(source.stops, source.n_stops)) {
    gradient.stops.push_back({stop.frac, color_of(stop.color)});
  }
  return gradient;
}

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

class Reader {
 public:
  explicit Reader(std::vector<Mark>& marks) : marks_(marks) {}

  void read(const xdot_op& operation) {
    const auto& data = operation.u;
    const xdot_kind kind = operation.kind;
    const bool filled =
        kind == xd_filled_ellipse || kind == xd_filled_polygon || kind == xd_filled_bezier;
    switch (kind) {
      case xd_filled_ellipse:
      case xd_unfilled_ellipse:
        return add(Shape::Kind::ellipse,
                   {{data.ellipse.x, data.ellipse.y}, {data.ellipse.w, data.ellipse.h}}, filled);
      case xd_filled_polygon:
      case xd_unfilled_polygon:
        return add(Shape::Kind::polygon, spots_of(data.polygon), filled);
      case xd_filled_bezier:
      case xd_unfilled_bezier:
        return add(Shape::Kind::curve, spots_of(data.bezier), filled);
      case xd_polyline:
        return add(Shape::Kind::polyline, spots_of(data.polyline), filled);
      case xd_text:
        return add(data.text);
      case xd_grad_fill_color:
        return fill_with(data.grad_color);
      case xd_style:
        return set_style(data.style);
      case xd_fill_color:
        pen_.fill = color_of(data.color);
        pen_.gradient.reset();
        return;
      case xd_pen_color:
        pen_.stroke = color_of(data.color);
        return;
      case xd_font:
        font_ = font_named(data.font.name, data.font.size);
        return;
      case xd_fontchar:
        font_flags_ = data.fontchar;
        return;
      default:
        return;
    }
  }

 private:
  enum FontFlag : unsigned { bold = 1, italic = 2, underlined = 4, struck = 32 };

  static std::vector<Spot> spots_of(const xdot_polyline& line) {
    std::vector<Spot> spots;
    for (const xdot_point& point : std::span(line.pts, line.cnt))
      spots.push_back({point.x, point.y});
    return spots;
  }

  void add(Shape::Kind kind, std::vector<Spot> points, bool filled) {
    if (points.size() < (kind == Shape::Kind::curve ? 4 : 2)) return;
    Pen pen = pen_;
    if (!filled) pen = {pen_.stroke, Color::clear(), pen_.width, pen_.dash};
    marks_.emplace_back(Shape{kind, std::move(points), std::move(pen)});
  }

  void add(const xdot_text& text) {
    Font font = font_;
    font.bold |= (font_flags_ & bold) != 0;
    font.italic |= (font_flags_ & italic) != 0;
    font.underlined = (font_flags_ & underlined) != 0;
    font.struck = (font_flags_ & struck) != 0;
    const Text::Anchor anchor = text.align == xd_left    ? Text::Anchor::start
                                : text.align == xd_right ? Text::Anchor::end
                                                         : Text::Anchor::middle;
    marks_.emplace_back(Text{text.text, {text.x, text.y}, anchor, std::move(font), pen_.stroke});
  }

  void fill_with(const xdot_color& color) {
    if (color.type == xd_none) return;
    pen_.gradient = color.type == xd_linear ? gradient_of(color.u.ling, 0)
                                            : gradient_of(color.u.ring, color.u.ring.r1);
    if (!pen_.gradient->stops.empty()) pen_.fill = pen_.gradient->stops[0].color;
  }

  void set_style(std::string_view style) {
    if (style == "solid") pen_.dash = Dash::solid;
    if (style == "dashed") pen_.dash = Dash::dashed;
    if (style == "dotted") pen_.dash = Dash::dotted;
    if (style == "bold") pen_.width = 2;
    if (io::take_prefix(style, "setlinewidth(")) {
      std::from_chars(style.data(), style.data() + style.size(), pen_.width);
    }
  }

  std::vector<Mark>& marks_;
  Pen pen_;
  Font font_;
  unsigned font_flags_ = 0;
};

}  // namespace

void read_xdot(char* operations, std::vector<Mark>& marks) {
  if (*operations == 0) return;
  const std::unique_ptr<xdot, decltype(&freeXDot)> parsed(parseXDot(operations), freeXDot);
  if (!parsed) return;
  Reader reader(marks);
  for (const xdot_op& operation : std::span(parsed->ops, parsed->cnt)) reader.read(operation);
}

}  // namespace upward::render
