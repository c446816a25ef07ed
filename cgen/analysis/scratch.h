// A local is scratch if each block that sets it does so once, before it reads it, and nothing else
// reads it. So no value of it outlives a block. One walk finds all such locals.
#pragma once

#include <unordered_set>

#include "cgen/analysis/shapes.h"

namespace t2c::core {

class ScratchLocals {
 public:
  explicit ScratchLocals(Expr& code) { visit(code); }

  // True too of a local that the code does not read.
  bool contains(const Variable* local) const { return !others_.contains(local); }

 private:
  void visit(Expr& code) {
    std::vector<const Variable*> set_here;
    for_each_child(code, [&](Expr* child) {
      visit(*child);
      const auto* assign = code.is<Block>() ? child->as<Assign>() : nullptr;
      if (assign && in_use_.insert(assign->variable).second) set_here.push_back(assign->variable);
    });
    for (const Variable* local : set_here) in_use_.erase(local);

    const Variable* read = local_read_by(&code);
    if (read && !in_use_.contains(read)) others_.insert(read);
    const auto* assign = code.as<Assign>();
    if (assign && in_use_.contains(assign->variable)) others_.insert(assign->variable);
  }

  std::unordered_set<const Variable*> in_use_;  // set earlier in a block that the walk is in
  std::unordered_set<const Variable*> others_;
};

}  // namespace t2c::core
