// One walk with a clock, in place of a backward analysis with sets. It knows when the latest event
// on any path happened, and when each variable was last assigned on every path. A read is stale
// if the event is the later of the two.
#include "cgen/analysis/stale_reads.h"

#include <algorithm>
#include <unordered_set>

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

class Walk {
 public:
  Walk(const Function& function, const std::function<bool(const Expr&)>& is_event,
       const std::function<bool(const Strict&, size_t)>& still_uses)
      : is_event_(is_event), still_uses_(still_uses), states_(function.variable_count) {
    survey_loops(*function.body);
    walk(*function.body);
  }

  std::vector<Variable*> stale;

 private:
  struct State {
    uint32_t assigned_at = 0;
    uint32_t noted_in = 0;  // the round that last noted it
    bool is_stale = false;
  };

  // One round of a loop, with the variables that it reads before assigning them. They are read
  // again, as it were, when the round ends.
  struct Round {
    uint32_t start;
    std::vector<Variable*> carried = {};
  };

  // How one way through a choice ends.
  struct Path {
    uint32_t last_event;
    bool leaves = false;
    std::vector<Variable*> fresh = {};  // it assigned these after its last event
  };

  bool survey_loops(Expr& expr) {
    bool found = is_event_(expr);
    for_each_child(expr, [&](Expr* child) { found |= survey_loops(*child); });
    if (found && expr.is<Loop>()) eventful_.insert(&expr);
    if (auto* jump = expr.as<Jump>()) jumped_in_.insert(jump->loop);
    return found;
  }

  void walk(Expr& expr) {
    if (auto* read = expr.as<Read>()) {
      use(read->variable);
    } else if (Strict* strict = as_strict(expr)) {
      walk_strict(*strict);
    } else if (auto* choice = expr.as<If>()) {
      walk(*choice->condition);
      Path then = walk_path(choice->then);
      merge(std::move(then), walk_path(choice->otherwise));
    } else if (auto* logical = expr.as<Logical>()) {
      walk(*logical->left);
      merge(walk_path(logical->right), walk_path(nullptr));
    } else if (auto* loop = expr.as<Loop>()) {
      walk_loop(*loop);
    } else {
      for_each_child(expr, [this](Expr* child) { walk(*child); });
    }
  }

  bool is_fresh(const Variable* variable) const {
    return states_[variable->id].assigned_at >= last_event_;
  }

  void use(Variable* variable) {
    if (variable->is_global() || !variable->type->is_reference()) return;
    State& state = states_[variable->id];
    if (state.is_stale) return;
    if (!is_fresh(variable)) {
      state.is_stale = true;
      stale.push_back(variable);
    } else if (!rounds_.empty() && state.assigned_at < rounds_.back().start) {
      Round& round = rounds_.back();
      if (std::exchange(state.noted_in, round.start) != round.start)
        round.carried.push_back(variable);
    }
  }

  void use_all(Expr& tree) {
    for_each_node(tree, [this](Expr& node) {
      if (auto* read = node.as<Read>()) use(read->variable);
    });
  }

  void assign(Variable* variable) {
    undo_.emplace_back(variable, std::exchange(states_[variable->id].assigned_at, ++clock_));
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
    if (variable && !variable->is_global() && variable->type->is_reference()) assign(variable);
  }

  // Does `work`, which may not happen, and then forgets that it did.
  template <class Work>
  Path aside(Work work) {
    uint32_t event_before = last_event_;
    size_t undo_before = undo_.size();
    work();
    Path path = {last_event_};
    for (; undo_.size() > undo_before; undo_.pop_back()) {
      auto [variable, before] = undo_.back();
      if (is_fresh(variable)) path.fresh.push_back(variable);
      states_[variable->id].assigned_at = before;
    }
    last_event_ = event_before;
    std::ranges::sort(path.fresh, {}, &Variable::id);
    path.fresh.erase(std::unique(path.fresh.begin(), path.fresh.end()), path.fresh.end());
    return path;
  }

  Path walk_path(Expr* code) {
    if (!code) return {last_event_};
    Path path = aside([&] { walk(*code); });
    path.leaves = never_ends_normally(*code);
    return path;
  }

  // A variable is fresh afterwards if it is at the end of both paths.
  void merge(Path one, Path other) {
    if (one.leaves) one = other;
    if (other.leaves) other = one;
    std::vector<Variable*> fresh;
    auto keep_if_untouched = [&](Variable* variable, const Path& rest) {
      bool had_event = std::max(one.last_event, other.last_event) != last_event_;
      if (!had_event || rest.last_event != last_event_ || !is_fresh(variable)) return;
      use(variable);  // we rely on its old value
      fresh.push_back(variable);
    };
    for (Variable* each : one.fresh) {
      std::ranges::binary_search(other.fresh, each->id, {}, &Variable::id)
          ? fresh.push_back(each)
          : keep_if_untouched(each, other);
    }
    if (one.last_event == last_event_ && other.last_event != last_event_) {
      for (Variable* each : other.fresh) keep_if_untouched(each, one);
    }
    last_event_ = std::max(one.last_event, other.last_event);
    for (Variable* variable : fresh) assign(variable);
  }

  void walk_loop(Loop& loop) {
    bool is_eventful = eventful_.contains(&loop);
    if (!is_eventful || jumped_in_.contains(&loop)) {
      // Jumps may go anywhere, so take it that an event has just happened at each place they can.
      for (Expr* part : {loop.test, loop.body, loop.step, static_cast<Expr*>(nullptr)}) {
        if (is_eventful) last_event_ = ++clock_;
        walk_path(part);
      }
      return;
    }
    rounds_.push_back({++clock_});
    Path round = aside([&] {
      for_each_child(loop, [this](Expr* part) { walk(*part); });
      for (Variable* variable : std::vector(rounds_.back().carried)) use(variable);
    });
    std::vector<Variable*> carried = std::move(rounds_.back().carried);
    rounds_.pop_back();
    for (Variable* variable : carried) use(variable);  // for the sake of an outer loop
    merge(std::move(round), walk_path(nullptr));
    walk(*loop.test);
  }

  const std::function<bool(const Expr&)>& is_event_;
  const std::function<bool(const Strict&, size_t)>& still_uses_;
  std::unordered_set<const Expr*> eventful_, jumped_in_;
  uint32_t clock_ = 0;
  uint32_t last_event_ = 0;
  std::vector<State> states_;  // by id
  std::vector<std::pair<Variable*, uint32_t>> undo_;
  std::vector<Round> rounds_;
};

}  // namespace

std::vector<Variable*> find_stale_reads(
    const Function& function, const std::function<bool(const Expr&)>& is_event,
    const std::function<bool(const Strict&, size_t)>& still_uses) {
  return Walk(function, is_event, still_uses).stale;
}

}  // namespace t2c::core
