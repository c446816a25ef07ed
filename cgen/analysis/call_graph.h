// Who calls whom, once every call is direct.
#pragma once

#include <vector>

#include "cgen/analysis/table.h"
#include "cgen/core/expr.h"

namespace t2c::core {

// One function, or several that call each other.
using Group = std::vector<Function*>;

struct CallGraph {
  struct Node {
    std::vector<Function*> callees;
    size_t size = 0;        // of the body, in nodes
    size_t call_sites = 0;  // before any pass has copied code
    bool is_recursive = false;
  };

  std::vector<Function*> entries;  // the functions that stay, whether or not they are called
  std::vector<Group> groups;       // of all that the entries reach, callees before callers
  Table<Function, Node> of;

  bool is_recursive(const Function& function) const { return of[&function].is_recursive; }

  bool is_recursive_call(const Expr& node) const {
    const auto* call = node.as<Call>();
    return call && is_recursive(*call->function);
  }

  // In nodes.
  size_t size_of(const Program& program) const {
    size_t size = 0;
    for (const Function* each : program.functions) size += of[each].size;
    return size;
  }

  // So large that it should rather compile quickly than get every optimisation.
  bool is_large(const Program& program) const {
    constexpr size_t kMostNodes = 50'000;
    return size_of(program) > kMostNodes;
  }
};

}  // namespace t2c::core
