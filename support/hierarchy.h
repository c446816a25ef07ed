// Single inheritance, for the checkers and the core tree alike. Classes are numbered in preorder,
// so a class and its descendants are one range of numbers and no question needs a walk up the
// parents, however deep they go.
#pragma once

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "support/names.h"

namespace t2c {

// `Class` derives from this.
template <class Class>
struct Inheriting {
  Class* parent = nullptr;
  uint32_t number = 0;
  uint32_t last_descendant = 0;
  uint32_t depth = 0;  // how many ancestors it has

  // True of the class itself too.
  bool descends_from(const Inheriting& ancestor) const {
    return ancestor.number <= number && number <= ancestor.last_descendant;
  }
};

// Numbers `classes`, which include every parent and have no cycle. Returns them in the order of
// their numbers: parents first, and siblings as given.
template <class Class, class Range>
std::vector<Class*> number_classes(const Range& classes) {
  std::unordered_map<Class*, std::vector<Class*>> children;
  for (Class* klass : classes) children[klass->parent].push_back(klass);

  std::vector<Class*> ordered;
  std::vector<Class*> waiting(children[nullptr].rbegin(), children[nullptr].rend());
  while (!waiting.empty()) {
    Class* klass = waiting.back();
    waiting.pop_back();
    klass->number = klass->last_descendant = ordered.size();
    klass->depth = klass->parent ? klass->parent->depth + 1 : 0;
    ordered.push_back(klass);
    waiting.insert(waiting.end(), children[klass].rbegin(), children[klass].rend());
  }
  for (auto klass = ordered.rbegin(); klass != ordered.rend(); ++klass) {
    if (Class* parent = (*klass)->parent) {
      parent->last_descendant = std::max(parent->last_descendant, (*klass)->last_descendant);
    }
  }
  return ordered;
}

// The nearest class that both descend from, if there is one.
template <class Class>
Class* common_ancestor(Class* first, Class* second) {
  if (second->depth < first->depth) std::swap(first, second);
  while (first && !second->descends_from(*first)) first = first->parent;
  return first;
}

// Finds a class's own or inherited member by name. Add members in the order of class numbers.
template <class Class, class Member>
class MemberTable {
 public:
  void add(const Class& owner, Name name, Member* member) {
    std::vector<Entry>& entries = by_name_[name];
    entries.push_back({&owner, member, nearest(entries, owner)});
  }

  Member* find(const Class& klass, Name name) const {
    auto found = by_name_.find(name);
    if (found == by_name_.end()) return nullptr;
    int index = nearest(found->second, klass);
    return index < 0 ? nullptr : found->second[index].member;
  }

 private:
  struct Entry {
    const Class* owner;
    Member* member;
    int hidden;  // the index of the ancestor's entry that this one hides, or -1
  };

  static int nearest(const std::vector<Entry>& entries, const Class& klass) {
    auto not_later = [&](const Entry& entry) { return entry.owner->number <= klass.number; };
    int index = std::ranges::partition_point(entries, not_later) - entries.begin() - 1;
    while (index >= 0 && !klass.descends_from(*entries[index].owner)) index = entries[index].hidden;
    return index;
  }

  std::unordered_map<Name, std::vector<Entry>> by_name_;
};

}  // namespace t2c
