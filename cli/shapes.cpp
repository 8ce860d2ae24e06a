// `upward shapes`: the SPQ-tree rooted at an edge, with each node's feasible set in the paper's
// notation.
#include <deque>
#include <stdexcept>

#include "commands.hpp"
#include "io/text/escape.hpp"
#include "planarity/solve/shape_tree.hpp"
#include "results.hpp"
#include "vertex_names.hpp"

namespace upward::cli {
namespace {

const char* letter_of(NodeKind kind) {
  return kind == NodeKind::edge ? "Q" : kind == NodeKind::series ? "S" : "P";
}

/// The paper's fields after the two turns. They are the same throughout a family.
std::string pole_fields(Shape shape, const std::string& comma, const std::string& quote) {
  std::string text =
      comma + std::to_string(1 - shape.weight_u) + comma + std::to_string(1 - shape.weight_v);
  for (const EdgeDirection side :
       {shape.left_u, shape.right_u(), shape.left_v(), shape.right_v()}) {
    text.append(comma)
        .append(quote)
        .append(side == EdgeDirection::out ? "out" : "in")
        .append(quote);
  }
  return text;
}

void append_shapes_json(const FeasibleSet& set, Report& report) {
  const std::vector<Shape> shapes = set.shapes();
  append_array(report, "shapes", shapes.size(), [&](std::size_t index) {
    io::append_number(report.text += '[', shapes[index].turn);
    io::append_number(report.text += ',', shapes[index].right_turn());
    report.text += pole_fields(shapes[index], ",", "\"") + ']';
  });
}

/// A flat list, as a tree can be deeper than most JSON parsers allow.
void append_tree_json(const Job& job, const ShapeTree& tree, Report& report) {
  std::string& out = report.text;
  append_shapes_json(tree.shapes(SpqrTree::root), report);
  append_array(report, "tree", tree.size(), [&](std::size_t index) {
    const ShapeTree::Node& node = tree[static_cast<NodeId>(index)];
    out.append(R"({"kind":")").append(letter_of(node.kind));
    io::append_json_string(out += R"(","u":)", job.graph.names[node.poles.source]);
    io::append_json_string(out += R"(,"v":)", job.graph.names[node.poles.target]);
    append_array(report, "children", node.child_count,
                 [&](std::size_t child) { io::append_number(out, node.first_child + child); });
    append_shapes_json(tree.shapes(static_cast<NodeId>(index)), report);
    out += '}';
  });
}

constexpr const char* legend =
    "A shape is <left turn, right turn, label at u, label at v, and the direction of the\n"
    "left and the right edge at u, then at v>. Turns such as -2..4 go in steps of 2.\n";

class Outliner {
 public:
  Outliner(const Job& job, const ShapeTree& tree, Report& report)
      : job_(job), tree_(tree), report_(report) {}

  void run() {
    report_.text += legend;
    for (postponed_.push_back(SpqrTree::root); !postponed_.empty(); postponed_.pop_front()) {
      report_.text += '\n';
      append_subtree(postponed_.front(), "", 0);
    }
  }

 private:
  /// A deeper subtree starts anew at the margin, which bounds the indent and the recursion.
  static constexpr int deepest = 16;

  void append_subtree(NodeId id, const std::string& indent, int depth) {
    const ShapeTree::Node& node = tree_[id];
    std::string& out = report_.text;
    out.append(letter_of(node.kind)).append(" u=" + spoken_name(job_.graph, node.poles.source));
    out.append(" v=" + spoken_name(job_.graph, node.poles.target));
    if (depth == deepest && node.child_count > 0) {
      postponed_.push_back(id);
      out += ", continued below\n";
      return;
    }
    out += id == SpqrTree::root ? ", the root\n" : "\n";
    append_shapes(tree_.shapes(id), indent + (node.child_count > 0 ? "│  " : "   "));
    for (Index child = 0; child < node.child_count; ++child) {
      const bool is_last = child + 1 == node.child_count;
      out += indent + (is_last ? "└─ " : "├─ ");
      append_subtree(node.first_child + child, indent + (is_last ? "   " : "│  "), depth + 1);
    }
  }

  void append_shapes(const FeasibleSet& set, const std::string& indent) {
    if (set.empty()) report_.text += indent + "no shape\n";
    const auto span = [](int from, int to) {
      return std::to_string(from) + (from == to ? "" : ".." + std::to_string(to));
    };
    set.for_each_family([&](Shape base, const IntSet& half_turns) {
      half_turns.for_each_run([&](Range run) {
        const Shape first = Shape::of(base.family(), run.low);
        const Shape last = Shape::of(base.family(), run.high);
        report_.text += indent + '<' + span(first.turn, last.turn) + ", " +
                        span(first.right_turn(), last.right_turn()) + pole_fields(first, ", ", "") +
                        ">\n";
        report_.spill();
      });
    });
  }

  const Job& job_;
  const ShapeTree& tree_;
  Report& report_;
  std::deque<NodeId> postponed_;
};

}  // namespace

void shapes_command(const Job& job, Report& report) {
  const Result result = test(job.graph.digraph, job.options);
  std::optional<ShapeTree> tree;
  if (result.reason != Reason::cycle && job.options.outer_edge) {
    tree = ShapeTree::rooted_at(job.graph.digraph, *job.options.outer_edge);
    if (!tree) {
      throw std::runtime_error(
          "the block of that edge has a K4 minor, so it has no SPQ-tree; "
          "`upward test --outer-edge` decides it all the same");
    }
  }
  report.count(result.verdict);
  if (!job.settings.json) {
    append_verdict_line(report.text, job, result);
    if (tree) Outliner(job, *tree, report).run();
    return;
  }
  open_object(report.text, job, result);
  if (tree) append_tree_json(job, *tree, report);
  report.text += tree ? "}\n" : ",\"shapes\":[],\"tree\":[]}\n";
}

}  // namespace upward::cli
