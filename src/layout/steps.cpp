#include "layout/steps.hpp"

#include <set>

#include "layout/bundles/parallels.hpp"
#include "layout/compound/compound.hpp"
#include "layout/shape/packing.hpp"
#include "layout/shape/staggering.hpp"

namespace upward::layered {

UntangledDrawing draw_in_steps(const Model& model, const Drawer& phases,
                               std::vector<std::string>& warnings) {
  const Drawer staggered = [&](const Model& part) { return draw_staggered(part, phases); };
  const Drawer compound = [&](const Model& part) {
    return draw_compound(part, staggered, warnings);
  };
  const Drawer packed = [&](const Model& part) { return draw_packed(part, compound); };
  UntangledDrawing drawing = draw_parallels_as_one(model, packed);
  // A part may have been drawn more than once.
  std::set<std::string> said;
  std::erase_if(warnings, [&](const std::string& warning) { return !said.insert(warning).second; });
  return drawing;
}

}  // namespace upward::layered
