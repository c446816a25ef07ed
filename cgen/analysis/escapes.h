// Where may the objects of a function end up? Locals, and the nodes that give objects, are put in
// one set whenever a value may flow between them. A set escapes if one of its values may be stored
// in a field, an element or a global, by this function or by one that it calls.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cgen/analysis/table.h"
#include "cgen/core/expr.h"

namespace t2c::core {

// What a function may do with an object that it is given.
struct Fate {
  bool may_escape = true;  // by being stored where it outlives the call
  bool may_be_returned = true;
};

struct FateTable {
  Table<Function, std::vector<Fate>> parameters;
  std::unordered_set<const New*> confined;            // only variables refer to these objects
  std::unordered_set<const Variable*> never_in_heap;  // nor do their objects refer to it

  Table<Class, bool> is_value;           // see value_classes.cpp
  Table<Function, bool> is_initialiser;  // it may be setting the fields of a value

  bool has_value_class(const Variable* variable) const {
    return variable->type->klass && is_value[variable->type->klass];
  }

  Fate of(const Function& function, size_t parameter) const {
    return parameters[&function].empty() ? Fate() : parameters[&function][parameter];
  }
};

class Escapes {
 public:
  using Set = uint32_t;

  Escapes(const Function& function, const FateTable& fates);

  Set set_of(const Variable* local) { return find(kFirstLocal + local->id); }
  Set set_of(const Expr& new_or_call) { return find(sources_.at(&new_or_call)); }
  bool escapes(Set set) const { return sets_[set].escapes; }
  bool is_returned(Set set) const { return sets_[set].is_returned; }

 private:
  static constexpr Set kUntracked = 0;  // a value that was in the heap already, or is no object
  static constexpr Set kFirstLocal = 1;

  struct Entry {
    Set parent;
    bool escapes = false;
    bool is_returned = false;
  };

  Set flow(Expr& expr);
  Set flow_through_call(Call& call);
  Set add_source(const Expr& node);
  Set find(Set set);
  Set join(Set one, Set other);

  const FateTable& fates_;
  std::vector<Entry> sets_;
  std::unordered_map<const Expr*, Set> sources_;
};

}  // namespace t2c::core
