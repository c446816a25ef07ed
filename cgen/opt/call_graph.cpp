// Tarjan's search for strongly connected components, which finds them callees first. It keeps its
// own stack, since a chain of calls may be as long as the program.
#include "cgen/opt/call_graph.h"

#include <algorithm>

namespace t2c::core {
namespace {

class Search {
 public:
  explicit Search(const Program& program) : order_(program.function_count, kUnseen) {}

  void start_at(Function* entry) {
    if (order_[entry->id] == kUnseen) enter(entry);
    while (!path_.empty()) {
      Step& step = path_.back();
      if (step.next == step.function->callees.size()) {
        leave();
      } else if (Function* callee = step.function->callees[step.next++];
                 order_[callee->id] == kUnseen) {
        enter(callee);
      } else {
        step.lowest = std::min(step.lowest, order_[callee->id]);
        if (callee == step.function) callee->is_recursive = true;
      }
    }
  }

  std::vector<Group> groups;

 private:
  static constexpr size_t kUnseen = SIZE_MAX;
  static constexpr size_t kGrouped = SIZE_MAX - 1;

  struct Step {
    Function* function;
    size_t lowest;  // the earliest ungrouped function that it can reach
    size_t next = 0;
  };

  void enter(Function* function) {
    order_[function->id] = ungrouped_.size();
    path_.push_back({function, ungrouped_.size()});
    ungrouped_.push_back(function);
    survey(*function);
  }

  void leave() {
    size_t lowest = path_.back().lowest;
    size_t own = order_[path_.back().function->id];
    path_.pop_back();
    if (lowest < own) {
      path_.back().lowest = std::min(path_.back().lowest, lowest);
      return;
    }
    Group& group = groups.emplace_back(ungrouped_.rbegin(), ungrouped_.rend() - own);
    ungrouped_.resize(own);
    for (Function* function : group) {
      order_[function->id] = kGrouped;
      if (group.size() > 1) function->is_recursive = true;
    }
  }

  std::vector<size_t> order_;  // a function's place in `ungrouped_`
  std::vector<Function*> ungrouped_;
  std::vector<Step> path_;
};

}  // namespace

std::vector<Group> group_calls(const Program& program, const std::vector<Function*>& entries) {
  Search search(program);
  for (Function* entry : entries) search.start_at(entry);
  return std::move(search.groups);
}

void survey(Function& function) {
  function.callees.clear();
  function.size = 0;
  for (const Target& target : function.targets) function.callees.push_back(target.method);
  if (function.is_dispatcher()) return;
  for_each_node(*function.body, [&](Expr& node) {
    ++function.size;
    if (auto* call = node.as<Call>()) function.callees.push_back(call->function);
  });
}

void drop_uncalled(Program& program) {
  std::vector<bool> reached(program.function_count);
  for (std::vector<Function*> waiting = {program.entry}; !waiting.empty();) {
    const Function* function = waiting.back();
    waiting.pop_back();
    if (reached[function->id]) continue;
    reached[function->id] = true;
    waiting.insert(waiting.end(), function->callees.begin(), function->callees.end());
  }
  std::erase_if(program.functions, [&](const Function* each) { return !reached[each->id]; });
}

}  // namespace t2c::core
