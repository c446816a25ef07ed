// A new statement goes before the statement that holds its node. If the node might not be
// evaluated, as after `&&`, it goes at the start of that part, for C's comma operator.
#include "cgen/prepare/insert.h"

namespace t2c::core {
namespace {

class Inserter {
 public:
  Inserter(Program& program, const Insertions& insertions)
      : build_(program), insertions_(insertions) {}

  void visit(Expr& expr, Exprs& before) {
    if (auto* block = expr.as<Block>()) return visit_items(*block);
    bool is_first = true;
    for_each_child(expr, [&](Expr*& child) {
      bool always_runs = as_strict(expr) || (std::exchange(is_first, false) && !expr.is<Loop>());
      always_runs ? visit(*child, before) : visit_part(child);
    });
    if (auto found = insertions_.find(&expr); found != insertions_.end()) {
      before.insert(before.end(), found->second.begin(), found->second.end());
    }
  }

  void visit_items(Block& block) {
    Exprs items;
    for (Expr* item : block.items) {
      visit(*item, items);
      items.push_back(item);
    }
    if (items.size() > block.items.size()) block.items = List(build_.arena(), items);
  }

 private:
  void visit_part(Expr*& part) {
    Exprs items;
    visit(*part, items);
    if (items.empty()) return;
    items.push_back(part);
    part = build_.at(part->span).block(items, part->type);
  }

  Builder build_;
  const Insertions& insertions_;
};

}  // namespace

void insert_before_nodes(Program& program, Function& function, const Insertions& insertions) {
  if (!insertions.empty()) Inserter(program, insertions).visit_items(*function.body->as<Block>());
}

}  // namespace t2c::core
