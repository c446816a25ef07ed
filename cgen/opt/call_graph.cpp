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
      if (step.next == step.callees.size()) {
        leave();
      } else if (Function* callee = step.callees[step.next++]; order_[callee->id] == kUnseen) {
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
    std::vector<Function*> callees = {};
    size_t next = 0;
  };

  void enter(Function* function) {
    order_[function->id] = ungrouped_.size();
    path_.push_back({function, ungrouped_.size()});
    ungrouped_.push_back(function);
    for_each_callee(*function, [&](Function* callee) { path_.back().callees.push_back(callee); });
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

}  // namespace t2c::core
