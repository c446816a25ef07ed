// Classes are numbered in preorder, so that a class and its descendants are one range. The tags
// are those numbers, without the classes that are never made.
#include "cgen/analysis/passes.h"

namespace t2c::core {

void order_classes(Context& context) {
  context.program.classes = number_classes<Class>(context.program.classes);
}

void give_tags(Context& context) {
  const std::vector<Class*>& classes = context.program.classes;
  TagTable& tags = context.tags;
  uint32_t count = 0;
  for (const Class* klass : classes) {
    tags[klass].first = count;
    count += tags[klass].is_made ? 1 : 0;
  }
  for (const Class* klass : classes) {
    uint32_t after = klass->last_descendant + 1;
    tags[klass].end = after < classes.size() ? tags[classes[after]].first : count;
  }
}

}  // namespace t2c::core
