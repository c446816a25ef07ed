// The rules that every class hierarchy obeys: no cycles, and a limit to its depth.
#pragma once

#include <unordered_map>
#include <vector>

#include "sema/foreign.h"
#include "sema/messages.h"
#include "support/diagnostics.h"
#include "support/hierarchy.h"
#include "support/limits.h"
#include "support/spelling.h"

namespace t2c {

// `Class` derives from Inheriting and has the members `name`, `parent_name`, `foreign` and
// `lost_ancestor`. The last says that a wrong parent was reported, so that a missing member is no
// news.

template <class Class>
void report_cycle(Class* start, Diagnostics& diagnostics) {
  diagnostics.error(start->parent_name.span, "class `{}` inherits from itself", start->name)
      .hint("the cycle is {}", describe_cycle(start, [](Class* step) { return step->parent; }));
}

// Reports each cycle once and cuts it.
template <class Class>
void cut_cycles(const std::vector<Class*>& classes, Diagnostics& diagnostics) {
  std::unordered_map<Class*, Class*> reached_from;
  for (Class* start : classes) {
    Class* step = start;
    while (step && reached_from.emplace(step, start).second) step = step->parent;
    if (!step || reached_from[step] != start) continue;
    report_cycle(step, diagnostics);
    step->parent = nullptr;
    step->lost_ancestor = true;
  }
}

// Checks and numbers classes whose parents are set. Returns them with parents first.
template <class Class>
std::vector<Class*> check_inheritance(const std::vector<Class*>& classes,
                                      Diagnostics& diagnostics) {
  cut_cycles(classes, diagnostics);
  std::vector<Class*> ordered = number_classes<Class>(classes);
  for (Class* klass : ordered) {
    if (klass->parent && klass->parent->lost_ancestor) klass->lost_ancestor = true;
    if (klass->parent) check_extension(diagnostics, klass->parent_name, klass->parent->foreign);
    if (klass->depth <= kMaxNesting) continue;
    diagnostics.error(klass->parent_name.span,
                      "class `{}` has too many ancestors: the limit is {} levels of inheritance",
                      klass->name, kMaxNesting);
    throw GiveUp();
  }
  return ordered;
}

// Offers the names of a class's own and inherited members, such as `&Class::methods`.
template <class Class, class Members>
NearestName& offer_members(NearestName& nearest, const Class* klass, Members Class::*members) {
  for (; klass; klass = klass->parent) {
    for (const auto* member : klass->*members) nearest.offer(member->name.name.text());
  }
  return nearest;
}

}  // namespace t2c
