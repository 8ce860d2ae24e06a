// SVG 1.1, whose y grows downward.

#include <algorithm>
#include <array>

#include "io/text/ascii.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"
#include "picture/writers/writers.hpp"

namespace upward::render {
namespace {

class SvgWriter {
 public:
  explicit SvgWriter(const DisplayList& list) : origin_{list.bounds.low.x, list.bounds.high.y} {
    constexpr std::size_t bytes_per_group = 320;
    out_.reserve(bytes_per_group * (list.groups.size() + 1));
    const Spot extent = list.bounds.high - list.bounds.low;
    out_ += R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")";
    attribute("width", decimal(extent.x * list.scale) + "pt");
    attribute("height", decimal(extent.y * list.scale) + "pt");
    attribute("viewBox", "0 0 " + decimal(extent.x) + ' ' + decimal(extent.y));
    out_ += ">\n";
  }

  void write(const Group& group) {
    constexpr std::array<std::string_view, 4> kinds{"graph", "cluster", "node", "edge"};
    out_.append("<g class=\"").append(kinds[static_cast<std::size_t>(group.kind)]);
    if (!group.classes.empty()) append_xml(out_ += ' ', group.classes);
    out_ += '"';
    text_attribute("id", group.id);
    out_ += '>';
    if (!group.title.empty()) {
      append_xml(out_ += "<title>", group.title);
      out_ += "</title>";
    }
    for (const DisplayItem& item : group.items) {
      out_ += '\n';
      std::visit([this](const auto& drawn) { write(drawn); }, item);
    }
    out_ += "\n</g>\n";
  }

  std::string finish() && { return std::move(out_ += "</svg>\n"); }

 private:
  [[nodiscard]] Spot on_page(Spot spot) const { return {spot.x - origin_.x, origin_.y - spot.y}; }

  void attribute(std::string_view name, std::string_view value) {
    out_.append(" ").append(name).append("=\"").append(value) += '"';
  }

  /// For users' text, if there is any.
  void text_attribute(std::string_view name, std::string_view value) {
    if (value.empty()) return;
    append_xml(out_.append(" ").append(name) += "=\"", value);
    out_ += '"';
  }

  void pair(std::string_view x_name, std::string_view y_name, Spot spot) {
    attribute(x_name, decimal(spot.x));
    attribute(y_name, decimal(spot.y));
  }

  void color(std::string_view name, std::string_view opacity_name, Color color) {
    attribute(name, color.alpha == 0 && name != "stop-color" ? "none" : hex(color.rgb));
    if (color.alpha != 255 && (color.alpha != 0 || name == "stop-color")) {
      attribute(opacity_name, decimal(color.alpha / 255.0));
    }
  }

  void define(const Gradient& gradient) {
    const std::string element = gradient.radius > 0 ? "radialGradient" : "linearGradient";
    out_ += "<defs><" + element;
    attribute("id", "gradient" + std::to_string(++gradient_count_));
    attribute("gradientUnits", "userSpaceOnUse");
    if (gradient.radius > 0) {
      pair("fx", "fy", on_page(gradient.from));
      pair("cx", "cy", on_page(gradient.to));
      attribute("r", decimal(gradient.radius));
    } else {
      pair("x1", "y1", on_page(gradient.from));
      pair("x2", "y2", on_page(gradient.to));
    }
    out_ += '>';
    for (const Gradient::Stop& stop : gradient.stops) {
      out_ += "<stop";
      attribute("offset", decimal(stop.offset));
      color("stop-color", "stop-opacity", stop.color);
      out_ += "/>";
    }
    out_ += "</" + element + "></defs>";
  }

  void open(const Primitive& shape) {
    const std::vector<Spot>& points = shape.points;
    if (shape.kind == Primitive::Kind::ellipse) {
      out_ += "<ellipse";
      pair("cx", "cy", on_page(points[0]));
      return pair("rx", "ry", points[1]);
    }
    if (shape.kind == Primitive::Kind::rounded_box) {
      out_ += "<rect";
      pair("x", "y", on_page(points[0]) - points[1]);
      pair("width", "height", points[1] * 2);
      return attribute("rx", decimal(plain::corner_radius));
    }
    const bool is_curve = shape.kind == Primitive::Kind::curve;
    out_ += is_curve                                 ? "<path d=\"M"
            : shape.kind == Primitive::Kind::polygon ? "<polygon points=\""
                                                     : "<polyline points=\"";
    for (std::size_t index = 0; index < points.size(); ++index) {
      if (index > 0) out_ += is_curve && index == 1 ? 'C' : ' ';
      append_spot(out_, on_page(points[index]));
    }
    out_ += '"';
  }

  void write(const Primitive& shape) {
    const Pen& pen = shape.pen;
    if (pen.gradient) define(*pen.gradient);
    open(shape);
    if (pen.gradient) {
      attribute("fill", "url(#gradient" + std::to_string(gradient_count_) + ')');
    } else {
      color("fill", "fill-opacity", pen.fill);
    }
    color("stroke", "stroke-opacity", pen.stroke);
    if (pen.width != 1) attribute("stroke-width", decimal(pen.width));
    if (pen.dash != Dash::solid) {
      attribute("stroke-dasharray", pen.dash == Dash::dashed ? "5,3" : "1,4");
    }
    out_ += "/>";
  }

  /// The family stands in a CSS string, so it is left out unless it is a plain name.
  static std::string families(const Font& font) {
    constexpr std::array fallbacks{"Times,serif", "Arial,sans-serif", "Courier,monospace"};
    const bool is_plain = std::ranges::all_of(font.family, [](char byte) {
      return io::is_letter(byte) || io::is_digit(byte) || !io::is_ascii(byte) ||
             io::contains(" -_.", byte);
    });
    return (is_plain && !font.family.empty() ? '\'' + font.family + "'," : "") +
           fallbacks[static_cast<std::size_t>(font.fallback)];
  }

  /// A link may lie inside another only with a group between them.
  void write(const LinkStart& link) {
    out_ += "<g><a";
    text_attribute("xlink:href", link.address);
    text_attribute("xlink:title", link.tooltip);
    text_attribute("target", link.target);
    out_ += '>';
    if (link.tooltip.empty()) return;
    append_xml(out_ += "<title>", link.tooltip);
    out_ += "</title>";
  }

  void write(LinkEnd /*end*/) { out_ += "</a></g>"; }

  void write(const Text& text) {
    constexpr std::array anchors{"start", "middle", "end"};
    const Font& font = text.font;
    out_ += "<text";
    pair("x", "y", on_page(text.at));
    attribute("text-anchor", anchors[static_cast<std::size_t>(text.anchor)]);
    if (families_.empty() || font.family != font_.family || font.fallback != font_.fallback) {
      families_ = families(font_ = font);
    }
    attribute("font-family", families_);
    attribute("font-size", decimal(font.size));
    if (font.bold) attribute("font-weight", "bold");
    if (font.italic) attribute("font-style", "italic");
    if (font.underlined || font.struck) {
      attribute("text-decoration", font.underlined ? "underline" : "line-through");
    }
    color("fill", "fill-opacity", text.color);
    if (io::contains(' ' + text.text + ' ', "  ")) attribute("xml:space", "preserve");
    append_xml(out_ += '>', text.text);
    out_ += "</text>";
  }

  Spot origin_;
  std::string out_;
  std::size_t gradient_count_ = 0;
  /// The last font, and its `families`.
  Font font_;
  std::string families_;
};

}  // namespace

std::string write_svg(const DisplayList& list) {
  SvgWriter writer(list);
  for (const Group& group : list.groups) writer.write(group);
  return std::move(writer).finish();
}

}  // namespace upward::render
