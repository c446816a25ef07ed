// One walk with a clock, in place of a backward analysis with sets. It knows when the latest event
// on any path happened, and when each variable was last assigned on every path. A read is stale
// if the event is the later of the two.
#include "cgen/opt/stale_reads.h"

#include <algorithm>
#include <unordered_set>

#include "cgen/opt/shapes.h"

namespace t2c::core {
namespace {

class Walk {
 public:
  Walk(const Function& function, const std::function<bool(const Expr&)>& is_event,
       const std::function<bool(const Strict&, size_t)>& still_uses)
      : is_event_(is_event),
        still_uses_(still_uses),
        assigned_at_(function.variable_count),
        is_stale_(function.variable_count) {
    find_eventful_loops(*function.body);
    walk(*function.body);
  }

  std::vector<Variable*> stale;

 private:
  struct Undo {
    uint32_t variable;
    uint32_t assigned_at;
  };

  // How one way through a choice ends.
  struct Path {
    uint32_t last_event;
    std::vector<uint32_t> fresh;  // the variables that it assigned after that
  };

  bool find_eventful_loops(Expr& expr) {
    bool found = is_event_(expr);
    for_each_child(expr, [&](Expr* child) { found |= find_eventful_loops(*child); });
    if (found && expr.is<Loop>()) eventful_loops_.insert(&expr);
    return found;
  }

  void walk(Expr& expr) {
    if (auto* read = expr.as<Read>()) {
      use(read->variable);
    } else if (Strict* strict = as_strict(expr)) {
      walk_strict(*strict);
    } else if (auto* choice = expr.as<If>()) {
      walk(*choice->condition);
      walk_either(choice->then, choice->otherwise);
    } else if (auto* logical = expr.as<Logical>()) {
      walk(*logical->left);
      walk_either(logical->right, nullptr);
    } else if (auto* loop = expr.as<Loop>()) {
      for (Expr* part : {loop->test, loop->body, loop->step}) {
        if (eventful_loops_.contains(loop)) last_event_ = ++clock_;
        walk_path(part);
      }
      if (eventful_loops_.contains(loop)) last_event_ = ++clock_;
    } else {
      for_each_child(expr, [this](Expr* child) { walk(*child); });
    }
  }

  void use(Variable* variable) {
    if (variable->is_global() || !variable->type->is_reference()) return;
    if (is_stale_[variable->id] || last_event_ <= assigned_at_[variable->id]) return;
    is_stale_[variable->id] = true;
    stale.push_back(variable);
  }

  // At most one operand has an event, and C may evaluate that one first.
  void walk_strict(Strict& node) {
    for (size_t i = 0; i < node.operands.size(); ++i) {
      uint32_t before = last_event_;
      walk(*node.operands[i]);
      for (size_t earlier = 0; last_event_ != before && earlier < i; ++earlier) {
        use_all(*node.operands[earlier]);
      }
    }
    if (is_event_(node)) {
      last_event_ = ++clock_;
      for (size_t i = 0; i < node.operands.size(); ++i) {
        if (still_uses_(node, i)) use_all(*node.operands[i]);
      }
    }
    Variable* variable = variable_set_by(node);
    if (variable && !variable->is_global() && variable->type->is_reference()) assign(variable->id);
  }

  void use_all(Expr& tree) {
    for_each_node(tree, [this](Expr& node) {
      if (auto* read = node.as<Read>()) use(read->variable);
    });
  }

  void assign(uint32_t variable) {
    undo_.push_back({variable, std::exchange(assigned_at_[variable], ++clock_)});
  }

  // Walks code that may not run, and then forgets that it did.
  Path walk_path(Expr* code) {
    uint32_t event_before = last_event_;
    size_t undo_before = undo_.size();
    if (code) walk(*code);
    Path path = {last_event_, {}};
    for (; undo_.size() > undo_before; undo_.pop_back()) {
      auto [variable, before] = undo_.back();
      if (assigned_at_[variable] > last_event_) path.fresh.push_back(variable);
      assigned_at_[variable] = before;
    }
    last_event_ = event_before;
    if (code && never_ends_normally(*code)) path.last_event = event_before;
    return path;
  }

  void walk_either(Expr* one, Expr* other) {
    Path first = walk_path(one);
    Path second = walk_path(other);
    last_event_ = std::max(first.last_event, second.last_event);
    std::ranges::sort(first.fresh);
    for (uint32_t variable : second.fresh) {
      if (std::ranges::binary_search(first.fresh, variable)) assign(variable);
    }
  }

  const std::function<bool(const Expr&)>& is_event_;
  const std::function<bool(const Strict&, size_t)>& still_uses_;
  std::unordered_set<const Expr*> eventful_loops_;
  uint32_t clock_ = 0;
  uint32_t last_event_ = 0;
  std::vector<uint32_t> assigned_at_;
  std::vector<Undo> undo_;
  std::vector<bool> is_stale_;
};

}  // namespace

std::vector<Variable*> find_stale_reads(
    const Function& function, const std::function<bool(const Expr&)>& is_event,
    const std::function<bool(const Strict&, size_t)>& still_uses) {
  return Walk(function, is_event, still_uses).stale;
}

}  // namespace t2c::core
