// Where may the objects of a function end up? Locals, and the nodes that give objects, are put in
// one set whenever a value may flow between them. A set escapes if one of its values may be stored
// in a field, an element or a global, by this function or by one that it calls.
#pragma once

#include <unordered_map>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

class Escapes {
 public:
  using Set = uint32_t;

  explicit Escapes(const Function& function);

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

  std::vector<Entry> sets_;
  std::unordered_map<const Expr*, Set> sources_;
};

}  // namespace t2c::core
