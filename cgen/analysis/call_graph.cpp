// Tarjan's search for strongly connected components, which finds them callees first. It keeps its
// own stack, since a chain of calls may be as long as the program.
#include <algorithm>

#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

class Search {
 public:
  explicit Search(Context& context)
      : context_(context), graph_(context.calls), order_(context.program.function_count, kUnseen) {}

  void start_at(Function* entry) {
    if (order_[entry->id] == kUnseen) enter(entry);
    while (!path_.empty()) {
      Step& step = path_.back();
      CallGraph::Node& node = graph_.of[step.function];
      if (step.next == node.callees.size()) {
        leave();
      } else if (Function* callee = node.callees[step.next++]; order_[callee->id] == kUnseen) {
        enter(callee);
      } else {
        step.lowest = std::min(step.lowest, order_[callee->id]);
        if (callee == step.function) node.is_recursive = true;
      }
    }
  }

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
    survey_calls(context_, *function);
  }

  void leave() {
    size_t lowest = path_.back().lowest;
    size_t own = order_[path_.back().function->id];
    path_.pop_back();
    if (lowest < own) {
      path_.back().lowest = std::min(path_.back().lowest, lowest);
      return;
    }
    Group& group = graph_.groups.emplace_back(ungrouped_.rbegin(), ungrouped_.rend() - own);
    ungrouped_.resize(own);
    for (Function* function : group) {
      order_[function->id] = kGrouped;
      if (group.size() > 1) graph_.of[function].is_recursive = true;
    }
  }

  Context& context_;
  CallGraph& graph_;
  std::vector<size_t> order_;  // a function's place in `ungrouped_`
  std::vector<Function*> ungrouped_;
  std::vector<Step> path_;
};

}  // namespace

// Without optimisation, the C has every function of the source.
void find_call_graph(Context& context) {
  const Program& program = context.program;
  context.calls.entries = context.settings.optimise ? program.entries() : program.functions;
  Search search(context);
  for (Function* entry : context.calls.entries) search.start_at(entry);
  for (const Function* caller : program.functions) {
    for (const Function* callee : context.calls.of[caller].callees)
      ++context.calls.of[callee].call_sites;
  }
}

void survey_calls(Context& context, Function& function) {
  CallGraph::Node& found = context.calls.of[&function];
  found.callees.clear();
  found.size = 0;
  for (const Target& target : function.targets) found.callees.push_back(target.method);
  if (function.is_dispatcher()) return;
  for_each_node(*function.body, [&](Expr& node) {
    ++found.size;
    if (auto* call = node.as<Call>()) found.callees.push_back(call->function);
  });
}

}  // namespace t2c::core
