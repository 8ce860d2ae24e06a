// Follows the reference of layout options in ELK's documentation.
#include "io/readers/elk_options.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/text/ascii.hpp"
#include "io/text/decimal.hpp"

namespace upward::io {
namespace {

constexpr auto elk_directions =
    std::to_array<Translation>({{"down", "TB"}, {"up", "BT"}, {"right", "LR"}, {"left", "RL"}});
constexpr auto elk_routings = std::to_array<Translation>(
    {{"orthogonal", "ortho"}, {"polyline", "polyline"}, {"splines", "spline"}});
constexpr auto elk_sides =
    std::to_array<Translation>({{"north", "n"}, {"east", "e"}, {"south", "s"}, {"west", "w"}});

/// Calls `visit` with each option, and with its name without a prefix such as `elk.`.
void for_each_option(Document::Value element, auto visit) {
  for (const Document::Value member : element) {
    if (member.key() != "layoutOptions" && member.key() != "properties") continue;
    for (const Document::Value option : member)
      visit(option, option.key().substr(option.key().rfind('.') + 1));
  }
}

/// In lower case; empty if there is none.
std::string option_named(Document::Value element, std::string_view wanted) {
  std::string value;
  for_each_option(element, [&](Document::Value option, std::string_view name) {
    if (name == wanted) value = lower_case(option.text());
  });
  return value;
}

/// From `[top=20,left=10]` to the four lengths in the order of CSS. ELK's own default is 12.
std::optional<std::string> elk_padding(std::string_view text) {
  constexpr std::array<std::string_view, 4> sides{"top", "right", "bottom", "left"};
  std::array<std::string_view, 4> lengths{"12", "12", "12", "12"};
  take_prefix(text = trim(text), "[");
  for (text = take_until(text, ']'); !text.empty();) {
    std::string_view length = take_until(text, ',');
    const auto side = std::ranges::find(sides, trim(take_until(length, '=')));
    if (side == sides.end() || parse_decimal(trim(length)).value_or(-1) < 0) return std::nullopt;
    lengths[side - sides.begin()] = trim(length);
  }
  std::string joined;
  for (const std::string_view length : lengths) joined.append(joined.empty() ? "" : ",") += length;
  return joined;
}

std::optional<double> elk_number(Document::Value element, std::string_view key) {
  const auto value = element.first(key);
  const std::optional<double> number = value ? parse_decimal(value->text()) : std::nullopt;
  return number && std::isfinite(*number) ? number : std::nullopt;
}

/// A port without a side has the one that it is nearest to.
void take_position(Document::Value node, Document::Value port, ElkPortPlace& place) {
  const auto share = [&](std::string_view axis, std::string_view extent) -> std::optional<double> {
    const std::optional<double> start = elk_number(port, axis);
    const double length = elk_number(node, extent).value_or(0);
    if (!start || length <= 0) return std::nullopt;
    return (*start + elk_number(port, extent).value_or(0) / 2) / length;
  };
  const std::optional<double> x = share("x", "width");
  const std::optional<double> y = share("y", "height");
  if (place.side == 0 && x && y) {
    const std::array distances{*y, 1 - *x, 1 - *y, *x};
    place.side = "nesw"[std::ranges::min_element(distances) - distances.begin()];
  }
  const std::optional<double> along = place.side == 'n' || place.side == 's' ? x : y;
  if (place.side != 0 && along) place.share = std::clamp(*along, 0.0, 1.0);
}

/// ELK counts the ports clockwise. Ports that have only positions come in the order of those.
void spread_in_order(std::span<const Document::Value> ports, std::span<ElkPortPlace> places,
                     bool by_position) {
  for (const char side : {'n', 'e', 's', 'w'}) {
    const double sign = side == 'n' || side == 'e' ? 1 : -1;
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t at = 0; at < ports.size(); ++at) {
      if (places[at].side != side || places[at].share) continue;
      const double index =
          parse_decimal(option_named(ports[at], "index")).value_or(static_cast<double>(at));
      const auto position = elk_number(ports[at], side == 'n' || side == 's' ? "x" : "y");
      order.emplace_back(by_position ? position.value_or(sign * index) : sign * index, at);
    }
    std::ranges::sort(order);
    double count = 0;
    for (const auto& [key, at] : order)
      places[at].share = ++count / static_cast<double>(order.size() + 1);
  }
}

}  // namespace

Look read_elk_options(Document::Value element, ElkElement kind, DroppedFeatures& dropped) {
  using enum ElkElement;
  Look look;
  for_each_option(element, [&](Document::Value option, std::string_view name) {
    const std::string word = lower_case(option.text());
    const auto direction = name == "direction" ? translate(elk_directions, word) : std::nullopt;
    const auto routing = name == "edgeRouting" ? translate(elk_routings, word) : std::nullopt;
    const auto padding = name == "padding" ? elk_padding(word) : std::nullopt;
    const bool is_read_elsewhere = kind == port ? name == "side" || name == "index"
                                                : name == "portConstraints" && kind != root;
    if (direction && (kind == root || kind == group)) {
      look.set(kind == root ? "rankdir" : "direction", *direction);
    } else if (routing && kind == root) {
      look.set("splines", *routing);
    } else if (padding && kind == group) {
      look.set("padding", *padding);
    } else if (!is_read_elsewhere && (name != "algorithm" || !word.ends_with("layered")) &&
               (name != "hierarchyHandling" || word != "include_children")) {
      dropped.add(option.key());
    }
  });
  return look;
}

std::vector<ElkPortPlace> place_elk_ports(Document::Value node,
                                          std::span<const Document::Value> ports) {
  const std::string constraints = option_named(node, "portConstraints");
  std::vector<ElkPortPlace> places(ports.size());
  if (constraints == "free") return places;
  const bool has_positions = constraints == "fixed_pos" || constraints == "fixed_ratio";
  for (std::size_t at = 0; at < ports.size(); ++at) {
    if (const auto side = translate(elk_sides, option_named(ports[at], "side")))
      places[at].side = side->front();
    if (has_positions) take_position(node, ports[at], places[at]);
  }
  if (has_positions || constraints == "fixed_order") spread_in_order(ports, places, has_positions);
  return places;
}

}  // namespace upward::io
