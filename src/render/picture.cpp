#include "render/picture.hpp"

#include <algorithm>
#include <initializer_list>
#include <stdexcept>
#include <utility>

#include "render/subject.hpp"
#include "text/escape.hpp"

namespace upward::render {
namespace {

template <class Enum>
Enum named(std::string_view name, std::initializer_list<std::string_view> names) {
  const auto* const found = std::ranges::find(names, name);
  if (found != names.end()) return static_cast<Enum>(found - names.begin());
  std::string message = io::quote(name) + " is not one of";
  for (const std::string_view choice : names) message.append(" ").append(choice) += ',';
  message.pop_back();
  throw std::invalid_argument(message);
}

}  // namespace

Format format_named(std::string_view name) {
  return named<Format>(name, {"svg", "png", "pdf", "dot", "graphml", "tikz"});
}

Direction direction_named(std::string_view name) {
  return named<Direction>(name, {"up", "down", "left", "right"});
}

Picture draw(const io::NamedGraph& graph, const PictureOptions& picture, const Options& options) {
  Subject subject(graph, picture);
  const Figure figure =
      make_figure(graph.digraph, subject.measures(), subject.direction(), options);
  if (figure.verdict != Verdict::yes) return {figure, {}, {}};
  return std::move(subject).finish(figure);
}

LabeledLayout layout_labeled(const io::NamedGraph& graph, const Options& options) {
  const Subject subject(graph, {});
  return {layout(graph.digraph, layout_style(subject.measures(), Direction::up), options),
          subject.warnings()};
}

}  // namespace upward::render
