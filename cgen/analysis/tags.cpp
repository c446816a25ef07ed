// Classes are numbered in preorder, so that a class and its descendants are one range. The tags
// are those numbers, without the classes that are never made.
#include <algorithm>

#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

// Down from the parents, and then up from the children.
void find_references(const std::vector<Class*>& classes, TagTable& tags) {
  auto is_reference = [](const Field* field) { return field->type->is_reference(); };
  for (const Class* klass : classes) {
    tags[klass].has_references = std::ranges::any_of(klass->fields, is_reference) ||
                                 (klass->parent && tags[klass->parent].has_references);
  }
  for (size_t i = classes.size(); i-- > 0;) {
    const Class* parent = classes[i]->parent;
    if (parent) tags[parent].has_references |= tags[classes[i]].has_references;
  }
}

}  // namespace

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
  find_references(classes, tags);
}

}  // namespace t2c::core
