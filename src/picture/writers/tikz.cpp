// One `tikzpicture`, which needs no package but TikZ. Text is set in the document's own fonts.

#include <algorithm>
#include <array>
#include <set>

#include "io/text/ascii.hpp"
#include "picture/style/formatting.hpp"
#include "picture/style/plain_look.hpp"
#include "picture/writers/writers.hpp"

namespace upward::render {
namespace {

/// TeX has no length past 16383 points, so larger pictures are scaled down.
constexpr double longest_side = 8000;

void append_tex(std::string& out, std::string_view text) {
  struct Command {
    char byte;
    std::string_view name;
  };
  constexpr std::array commands{Command{'\\', "textbackslash"}, Command{'^', "textasciicircum"},
                                Command{'~', "textasciitilde"}, Command{'<', "textless"},
                                Command{'>', "textgreater"},    Command{'|', "textbar"},
                                Command{'`', "textasciigrave"}, Command{'\'', "textquotesingle"}};
  char previous = ' ';
  for (const char byte : visible(text)) {
    const auto* const command = std::ranges::find(commands, byte, &Command::byte);
    if (command != commands.end()) {
      out.append("\\").append(command->name) += "{}";
    } else if (byte == '"') {
      out += "\\texttt{\\char34}";
    } else if (io::is_space(byte)) {
      out += io::is_space(previous) ? "\\ " : " ";
    } else {
      if (io::contains("#$%&_{}", byte)) out += '\\';
      // Two of these in a row would join into another character.
      if (byte == previous && io::contains("-,", byte)) out += "{}";
      out += byte;
    }
    previous = byte;
  }
}

class TikzWriter {
 public:
  explicit TikzWriter(const DisplayList& list)
      : origin_(list.bounds.low),
        scale_(std::min(list.scale,
                        longest_side / std::max(list.bounds.high.x - list.bounds.low.x,
                                                list.bounds.high.y - list.bounds.low.y))) {}

  void write(const Group& group) {
    for (const DisplayItem& item : group.items) {
      // A page has its own white.
      const Primitive* const shape = std::get_if<Primitive>(&item);
      if (group.kind == Group::Kind::graph && shape != nullptr && shape->pen.fill.rgb == 0xffffff) {
        continue;
      }
      std::visit([this](const auto& drawn) { this->write(drawn); }, item);
    }
  }

  std::string finish() && {
    std::string out =
        "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[x=1bp,y=1bp,inner sep=0]\n";
    for (const std::uint32_t rgb : colors_) {
      out += "\\definecolor{" + name_of({rgb}) + "}{RGB}{" + std::to_string(rgb >> 16) + ',' +
             std::to_string(rgb >> 8 & 255) + ',' + std::to_string(rgb & 255) + "}\n";
    }
    return out + body_ + "\\end{tikzpicture}\n";
  }

 private:
  static std::string name_of(Color color) { return "upward" + hex(color.rgb).substr(1); }
  [[nodiscard]] std::string length(double points) const { return decimal(points * scale_) + "bp"; }

  void write_spot(Spot spot) {
    append_spot(body_ += '(', (spot - origin_) * scale_);
    body_ += ')';
  }

  void use_color(const std::string& role, Color color) {
    if (color.alpha == 0) return;
    colors_.insert(color.rgb);
    body_ += role + '=' + name_of(color) + ',';
    if (color.alpha != 255) body_ += role + " opacity=" + decimal(color.alpha / 255.0) + ',';
  }

  void write(const Primitive& shape) {
    const auto& [kind, points, pen] = shape;
    body_ += "\\path[";
    use_color("draw", pen.stroke);
    use_color("fill", pen.fill);
    if (pen.dash != Dash::solid) body_ += pen.dash == Dash::dashed ? "dashed," : "dotted,";
    if (kind == Primitive::Kind::rounded_box) {
      body_ += "rounded corners=" + length(plain::corner_radius) + ',';
    }
    body_ += "line width=" + length(pen.width) + "] ";
    write_spot(kind == Primitive::Kind::rounded_box ? points[0] - points[1] : points[0]);
    if (kind == Primitive::Kind::rounded_box) {
      body_ += " rectangle ";
      write_spot(points[0] + points[1]);
    } else if (kind == Primitive::Kind::ellipse) {
      body_ += " ellipse (" + length(points[1].x) + " and " + length(points[1].y) + ')';
    } else {
      constexpr std::array joints{" .. ", " .. controls ", " and "};
      for (std::size_t index = 1; index < points.size(); ++index) {
        body_ += kind == Primitive::Kind::curve ? joints[index % 3] : " -- ";
        write_spot(points[index]);
      }
    }
    body_ += kind == Primitive::Kind::polygon ? " -- cycle;\n" : ";\n";
  }

  static void write(const LinkStart& /*link*/) {}
  static void write(LinkEnd /*end*/) {}

  void write(const Text& text) {
    constexpr std::array anchors{"base west", "base", "base east"};
    constexpr std::array typefaces{"\\rmfamily", "\\sffamily", "\\ttfamily"};
    const Font& font = text.font;
    if (text.color.alpha == 0) return;
    body_ += "\\node[";
    use_color("text", text.color);
    body_.append("anchor=").append(anchors[static_cast<std::size_t>(text.anchor)]);
    // Every installation has its fonts at 10 points, and not at every size.
    body_ += ",scale=" + decimal(font.size * scale_ / 10) + R"(,font=\fontsize{10}{12}\selectfont)";
    body_ += typefaces[static_cast<std::size_t>(font.fallback)];
    body_.append(font.bold ? "\\bfseries" : "").append(font.italic ? "\\itshape" : "") += "] at ";
    write_spot(text.at);
    append_tex(body_ += font.underlined ? " {\\underline{" : " {", text.text);
    body_ += font.underlined ? "}};\n" : "};\n";
  }

  Spot origin_;
  double scale_;
  std::set<std::uint32_t> colors_;
  std::string body_;
};

}  // namespace

std::string write_tikz(const DisplayList& list) {
  TikzWriter writer(list);
  for (const Group& group : list.groups) writer.write(group);
  return std::move(writer).finish();
}

}  // namespace upward::render
