// Copies a tree, for the passes that put the same code in two places.
#pragma once

#include <span>
#include <unordered_map>
#include <unordered_set>

#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"

namespace t2c::core {

class Copier {
 public:
  // Locals that the tree declares become new locals of `function`.
  Copier(Program& program, Function& function) : build_(program), function_(function) {}

  // Gives `variable` a new local too.
  Variable* rename(const Variable* variable, bool keeps_name = true) {
    Variable* copy = keeps_name && variable->storage != Variable::kTemporary
                         ? build_.add_local(&function_, variable->name, variable->type)
                         : build_.add_temporary(&function_, variable->type);
    return variables_[variable] = copy;
  }

  // Each read of `variable` becomes a copy of `value`.
  void substitute(const Variable* variable, const Expr* value) { values_[variable] = value; }

  Expr* copy(const Expr& original) {
    if (const auto* read = original.as<Read>(); read && values_.contains(read->variable)) {
      return Copier(build_.program(), function_).copy(*values_[read->variable]);
    }
    Expr* node = original.visit([this](const auto& kind) -> Expr* {
      auto* same = build_.arena().make<std::remove_cvref_t<decltype(kind)>>(kind);
      relink(*same, kind);
      return same;
    });
    if (Strict* strict = as_strict(*node)) detach(strict->operands);
    if (auto* block = node->as<Block>()) detach(block->items);
    for_each_child(*node, [this](Expr*& child) { child = copy(*child); });
    return node;
  }

 private:
  void relink(Expr&, const Expr&) {}
  void relink(Declare& node, const Declare&) { node.variable = rename(node.variable); }
  void relink(Read& node, const Read&) { node.variable = renamed(variables_, node.variable); }
  void relink(Assign& node, const Assign&) { node.variable = renamed(variables_, node.variable); }
  void relink(Loop& node, const Loop& original) { loops_[&original] = &node; }
  void relink(Jump& node, const Jump&) { node.loop = renamed(loops_, node.loop); }

  template <class T>
  static T* renamed(const std::unordered_map<const T*, T*>& copies, T* original) {
    auto found = copies.find(original);
    return found == copies.end() ? original : found->second;
  }

  void detach(List<Expr*>& list) { list = List<Expr*>(build_.arena(), list.begin(), list.end()); }

  Builder build_;
  Function& function_;
  std::unordered_map<const Variable*, Variable*> variables_;
  std::unordered_map<const Variable*, const Expr*> values_;
  std::unordered_map<const Loop*, Loop*> loops_;
};

// These statements then read and assign `local` in place of `old`.
inline void rename_local(std::span<Expr*> statements, const Variable* old, Variable* local) {
  for (Expr* statement : statements) {
    for_each_node(*statement, [&](Expr& node) {
      if (local_read_by(&node) == old) node.as<Read>()->variable = local;
      if (node.is<Assign>() && variable_set_by(node) == old) node.as<Assign>()->variable = local;
    });
  }
}

// Removes the locals that only calculate, and whose readers a pass has replaced. In a test such as
// `a && { t = i - w; b[t] == 0 }`, a temporary gets its value by an assignment, and the braces go
// with it.
inline void drop_unread_locals(Loop& loop) {
  std::unordered_map<const Variable*, size_t> mentions;
  for_each_node(loop, [&](Expr& node) {
    ++mentions[node.is<Read>() ? local_read_by(&node) : variable_set_by(node)];
  });
  auto does_more = [](Expr& node) {
    const auto* operation = node.as<Operation>();
    return node.is<Call>() || node.is<Block>() ||
           (operation && (may_leave_loop(node) || node.type == &kVoid));
  };
  auto drop_in = [&](Expr*& part) {
    auto* block = part->as<Block>();
    if (!block) return;
    const bool has_value = block->type != &kVoid;
    block->items.cut(std::remove_if(block->items.begin(), block->items.end(), [&](Expr* item) {
      const Variable* local = variable_set_by(*item);
      return local && local->type == &kInt && mentions[local] == 1 &&
             (item->is<Declare>() || (has_value && local->storage == Variable::kTemporary)) &&
             !as_strict(*item)->operands[0]->is<Constant>() && !any_node(*item, does_more);
    }));
    if (has_value && block->items.size() == 1) part = block->items[0];
  };
  for_each_node(loop, [&](Expr& node) { for_each_child(node, drop_in); });
}

}  // namespace t2c::core
