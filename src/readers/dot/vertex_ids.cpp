// Follows "Disciplines" in cgraph's manual.
#include "readers/dot/vertex_ids.hpp"

#include <optional>

namespace upward::io {

Agiddisc_t* VertexIds::discipline() {
  static Agiddisc_t ours = [] {
    Agiddisc_t ids = AgIdDisc;
    ids.map = [](void* state, int kind, char* name, IDTYPE* id, int create) -> long {
      if (kind != AGNODE) return AgIdDisc.map(state, kind, name, id, create);
      NameTable& table = current_->table_;
      const std::optional<VertexId> vertex = create != 0 ? table.intern(name) : table.find(name);
      if (vertex) *id = *vertex;
      return vertex ? 1 : 0;
    };
    ids.free = [](void* state, int kind, IDTYPE id) {
      if (kind != AGNODE) AgIdDisc.free(state, kind, id);
    };
    ids.print = [](void* state, int kind, IDTYPE id) {
      return kind == AGNODE ? nullptr : AgIdDisc.print(state, kind, id);
    };
    return ids;
  }();
  return &ours;
}

}  // namespace upward::io
