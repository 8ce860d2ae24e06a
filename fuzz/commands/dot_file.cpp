#include "dot_file.hpp"

#include <cstddef>
#include <utility>

namespace upward::fuzz {
namespace {

class DotWriter {
 public:
  explicit DotWriter(Choices choices) : choices_(choices) {}

  std::string write() && {
    // Among few vertices, wishes meet more often.
    vertex_count_ = 3 + choices_.below(choices_.one_in(2) ? 24 : 4);
    is_acyclic_ = !choices_.one_in(3);
    const bool is_plain = choices_.one_in(4);
    const bool is_undirected = choices_.one_in(16);
    arrow_ = is_undirected ? " -- " : " -> ";
    text_ = choices_.one_in(8) ? "strict " : "";
    text_ += (is_undirected ? "graph {\nb" : "digraph {\nb") + arrow_ + "c\n";
    for (std::size_t count = 0; count < most_statements && !choices_.empty(); ++count) {
      text_ += (is_plain ? edge(false) : statement()) + '\n';
    }
    return text_ + std::string(depth_ + 1, '}') + '\n';
  }

 private:
  static constexpr std::size_t most_statements = 70;

  static std::string name(std::size_t vertex) { return {static_cast<char>('a' + vertex)}; }
  std::string any_vertex() { return name(choices_.below(vertex_count_)); }

  std::string statement() {
    switch (choices_.below(16)) {
      case 0:
        return edge(true);
      case 1:
      case 2:
      case 3:
        return with_attributes(edge(choices_.one_in(3)), &DotWriter::edge_attribute);
      case 4:
        return with_attributes(any_vertex(), &DotWriter::vertex_attribute);
      case 5:
        return graph_attribute();
      case 6:
        return rank_group();
      case 7:
        ++depth_;
        return "subgraph " + cluster() + " { " + any_vertex();
      case 8:
        if (depth_ == 0) return with_attributes("node", &DotWriter::vertex_attribute);
        --depth_;
        return "}";
      default:
        return edge(false);
    }
  }

  std::string edge(bool has_ports) {
    std::size_t source = choices_.below(vertex_count_);
    std::size_t target = choices_.below(vertex_count_);
    if (is_acyclic_ && source == target) return name(source);
    if (is_acyclic_ && source > target) std::swap(source, target);
    const std::string source_port = has_ports ? port() : "";
    return name(source) + source_port + arrow_ + name(target) + (has_ports ? port() : "");
  }

  std::string port() {
    return choices_.pick({"", ":p", ":q", ":r", ":n", ":s", ":e", ":w", ":ne", ":sw", ":c", ":_",
                          ":p:n", ":q:s", ":r:w", ":missing"});
  }

  std::string cluster() { return "cluster" + std::to_string(choices_.below(6)); }

  std::string rank_group() {
    std::string group = "{ rank=" + choices_.pick({"same", "same", "min", "max", "source", "sink"});
    for (std::size_t count = choices_.below(4); count > 0; --count) group += ' ' + any_vertex();
    return group + " }";
  }

  std::string with_attributes(std::string subject, std::string (DotWriter::*attribute)()) {
    subject += " [" + (this->*attribute)();
    if (choices_.one_in(2)) subject += ", " + (this->*attribute)();
    return subject + ']';
  }

  std::string label() {
    if (choices_.one_in(32)) return '"' + std::string(1100, 'x') + "}|{\"";
    return choices_.pick({"x", R"("")", R"("two\nlines\l")",
                          R"("a rather long label, as some are")", R"("<&\"\N\G\E\T\H\\")",
                          R"("日本語 &alpha;")", "<<b>bold</b>>", "<<b>>", R"("{|<p>")"});
  }

  std::string number() {
    return choices_.pick({"0", "1", "2", "3", "0.01", "0.5", "7", "40", "-1", "1000000",
                          "99999999999999999999", R"("1e308")", "nan", "inf", R"("")"});
  }

  std::string sized(std::initializer_list<const char*> keys) {
    const std::string key = choices_.pick(keys);
    return key + '=' + number();
  }

  std::string labelled(std::initializer_list<const char*> keys) {
    const std::string key = choices_.pick(keys);
    return key + '=' + label();
  }

  std::string edge_attribute() {
    switch (choices_.below(6)) {
      case 0:
      case 1:
        return labelled({"label", "label", "xlabel", "headlabel", "taillabel", "tooltip"});
      case 2:
        return sized({"minlen", "minlen", "weight", "weight", "penwidth", "arrowsize", "fontsize"});
      case 3: {
        const std::string key = choices_.pick({"lhead=", "ltail="});
        return key + cluster();
      }
      default:
        return choices_.pick({"constraint=false", "dir=back", "dir=both", "dir=none", "style=invis",
                              "style=dashed", "arrowhead=odiamondlcrow", "headport=e", "tailport=n",
                              R"(color="red:blue;0.3")", R"(URL="a.svg")", "headclip=false",
                              "samehead=h", "sametail=t", "tailside=e", R"(headside="n:0.2")",
                              "headside=s"});
    }
  }

  std::string vertex_attribute() {
    switch (choices_.below(5)) {
      case 0:
        return labelled({"label", "xlabel", "tooltip"});
      case 1:
        return sized({"width", "height", "fontsize", "peripheries", "margin", "sides", "skew"});
      case 2:
        return choices_.pick(
            {R"(shape=record, label="<p> 1|<q> 2|<r> 3")",
             R"(shape=Mrecord, label="{<p>|{<q>|<r>}}")",
             R"(shape=none, label=<<table><tr><td port="p">1</td><td port="q">2</td></tr>)"
             R"(<tr><td port="r" colspan="2">3</td></tr></table>>)"});
      default:
        return choices_.pick({"shape=box", "shape=point", "shape=plain", "shape=diamond",
                              "shape=record", "shape=polygon", "shape=star", "shape=doublecircle",
                              "fixedsize=true", "style=invis", R"(style="filled,rounded")",
                              R"(style=wedged, fillcolor="red:blue")", "ordering=out",
                              "ordering=in", "group=g", R"(href="a.svg")", "frameside=any",
                              "frameside=n", "frameside=w"});
    }
  }

  std::string graph_attribute() {
    switch (choices_.below(4)) {
      case 0:
        return labelled({"label"});
      case 1:
        return sized({"nodesep", "ranksep", "margin", "pad", "fontsize", "dpi", "size", "ratio"});
      default:
        return choices_.pick(
            {"rankdir=LR",   "rankdir=BT",       "rankdir=RL",        "compound=true",
             "ordering=out", "ordering=in",      "rank=same",         "cluster=true",
             "labelloc=t",   "labeljust=r",      "style=filled",      "bgcolor=grey",
             "newrank=true", "concentrate=true", "splines=ortho",     "rotate=90",
             "direction=LR", "direction=BT",     R"(padding="0,30")", "orderedports=true",
             "pack=true",    R"(aspect="1:1")",  "ratio=fill",        "ratio=compress"});
    }
  }

  Choices choices_;
  std::size_t vertex_count_ = 0;
  bool is_acyclic_ = false;
  std::string arrow_;
  std::size_t depth_ = 0;
  std::string text_;
};

}  // namespace

std::string dot_file(Choices choices) { return DotWriter(choices).write(); }

}  // namespace upward::fuzz
