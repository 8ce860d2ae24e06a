#include "render/graphviz.hpp"

#include <gvc.h>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>

#include "render/graphviz_lock.hpp"
#include "render/xdot.hpp"
#include "text/ascii.hpp"
#include "text/escape.hpp"

namespace upward::render {
namespace {

/// Older versions of Graphviz declare the strings that they only read as `char*`.
char* c_string(const char* text) { return const_cast<char*>(text); }

/// Made on first use, and kept: closing it would unload the font libraries, which they do not bear.
GVC_t* context() {
  static GVC_t* const context = gvContext();
  return context;
}

/// The length's type differs between versions of Graphviz.
template <class Length>
std::optional<std::string> call_renderer(int (*render)(GVC_t*, Agraph_t*, const char*, char**,
                                                       Length*),
                                         Agraph_t* graph, const char* format) {
  char* data = nullptr;
  Length length = 0;
  const bool failed = render(context(), graph, format, &data, &length) != 0;
  const std::unique_ptr<char, decltype(&gvFreeRenderData)> owner(data, gvFreeRenderData);
  return failed ? std::nullopt : std::optional(std::string(data, length));
}

/// Graphviz draws the background first, and without the margin.
void fill_margin(Scene& scene) {
  std::vector<Mark>& marks = scene.groups.front().marks;
  if (Shape* const background = marks.empty() ? nullptr : std::get_if<Shape>(&marks.front())) {
    background->points = scene.corners();
  }
}

class Session {
 public:
  explicit Session(const Sheet& sheet) {
    complaints_.clear();
    context();
    graph_.reset(agopen(c_string(sheet.title.c_str()), Agdirected, nullptr));
    set_all(graph_.get(), sheet.style.graph);
    set_all(graph_.get(), {{"notranslate", "true"}});
    for (const std::string& name : sheet.names) {
      nodes_.push_back(agnode(graph_.get(), c_string(name.c_str()), 1));
      set_all(nodes_.back(), sheet.style.vertices[nodes_.size() - 1]);
    }
    for (const auto [source, target] : sheet.edges) {
      edges_.push_back(agedge(graph_.get(), nodes_[source], nodes_[target], nullptr, 1));
      set_all(edges_.back(), sheet.style.edges[edges_.size() - 1]);
    }
    if (gvLayout(context(), graph_.get(), "nop2") != 0) fail();
  }

  std::string render(const char* format, std::vector<std::string>& warnings) {
    std::optional<std::string> bytes = call_renderer(gvRenderData, graph_.get(), format);
    if (!bytes) fail();
    for (std::string_view rest = complaints_; !rest.empty();) {
      std::string_view line = io::take_until(rest, '\n');
      if (!io::take_prefix(line, "Warning: ") && !io::take_prefix(line, "Error: ")) continue;
      std::string warning = "Graphviz says: " + io::printable(io::trim(line));
      if (warnings.size() < most_warnings && std::ranges::count(warnings, warning) == 0) {
        warnings.push_back(std::move(warning));
      }
    }
    return std::move(*bytes);
  }

  /// After rendering as xdot.
  Typeset read_back() {
    const boxf bounds = GD_bb(graph_.get());
    Typeset result;
    result.scene = {Spot{bounds.LL.x, bounds.LL.y} - Scene::margin,
                    Spot{bounds.UR.x, bounds.UR.y} + Scene::margin,
                    {group_of(graph_.get(), Group::Kind::graph)}};
    fill_margin(result.scene);
    for (Agedge_t* const edge : edges_) {
      result.scene.groups.push_back(group_of(edge, Group::Kind::edge));
      const textlabel_t* const label = ED_label(edge);
      result.edge_label_sizes.emplace_back();
      if (label != nullptr) result.edge_label_sizes.back() = {label->dimen.x, label->dimen.y};
    }
    for (Agnode_t* const node : nodes_) {
      result.scene.groups.push_back(group_of(node, Group::Kind::node));
      result.vertex_sizes.push_back(Spot{ND_width(node), ND_height(node)} * POINTS_PER_INCH);
    }
    return result;
  }

 private:
  static constexpr std::size_t most_warnings = 20;

  static int collect(char* words) {
    complaints_ += words;
    return 0;
  }

  static void close(Agraph_t* graph) {
    gvFreeLayout(context(), graph);
    agclose(graph);
    agreseterrors();
  }

  [[noreturn]] static void fail() {
    throw std::runtime_error("Graphviz failed: " + io::printable(io::trim(complaints_)));
  }

  void set_all(void* object, const io::DotAttributes& attributes) {
    for (const auto& [name, value, is_html] : attributes) {
      char* text = c_string(value.c_str());
      if (is_html) text = agstrdup_html(graph_.get(), text);
      agsafeset(object, c_string(name.c_str()), text, c_string(""));
    }
  }

  static Group group_of(void* object, Group::Kind kind) {
    Group group{kind, {}, {}};
    for (const char* name : {"_draw_", "_tdraw_", "_hdraw_", "_ldraw_", "_tldraw_", "_hldraw_"}) {
      if (char* const operations = agget(object, c_string(name)))
        read_xdot(operations, group.marks);
    }
    return group;
  }

  struct Listener {
    agusererrf previous = agseterrf(collect);
    ~Listener() { agseterrf(previous); }
  };

  static inline std::string complaints_;
  const GraphvizLock lock_;
  const Listener listener_;
  std::unique_ptr<Agraph_t, decltype(&close)> graph_{nullptr, close};
  std::vector<Agnode_t*> nodes_;
  std::vector<Agedge_t*> edges_;
};

}  // namespace

void set_attribute(io::DotAttributes& attributes, std::string_view name, std::string value) {
  std::erase_if(attributes, [&](const io::DotAttribute& other) { return other.name == name; });
  attributes.push_back({std::string(name), std::move(value)});
}

Typeset typeset(const Sheet& sheet, std::vector<std::string>& warnings) {
  Session session(sheet);
  session.render("xdot", warnings);
  return session.read_back();
}

std::string paint(const Sheet& sheet, const char* format, std::vector<std::string>& warnings) {
  return Session(sheet).render(format, warnings);
}

}  // namespace upward::render
