// Reads and changes lists of DOT attributes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/named/named_graph.hpp"

namespace upward::render {

using Attribute = io::DotAttribute;
using Attributes = io::DotAttributes;
using io::attribute_value;

inline constexpr double points_per_inch = 72;

/// Whether `name` is in `list`, which has a blank on both sides of each name.
[[nodiscard]] bool lists(std::string_view list, std::string_view name);

/// The number that the text starts with, as Graphviz reads it.
[[nodiscard]] std::optional<double> leading_number(std::string_view text);

/// The attribute's number, brought into the range from 0 to `most`. Those of a `Style` are within
/// their own limits already.
[[nodiscard]] double number_of(const Attributes& attributes, std::string_view name,
                               double otherwise, double most = 1e9);

/// The attribute as a truth value, as Graphviz reads it.
[[nodiscard]] bool flag_of(const Attributes& attributes, std::string_view name, bool otherwise);

/// Replaces the attribute, or adds it.
void set_attribute(Attributes& attributes, std::string_view name, std::string value);

/// `names` is a list as for `lists`.
void remove_attributes(Attributes& attributes, std::string_view names);

}  // namespace upward::render
