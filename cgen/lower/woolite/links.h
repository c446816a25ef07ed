// Outer links. An object of a nested class remembers an instance of the class around it, in a field
// that exists only if some code follows it. A superclass declared at another level has its own.
#pragma once

#include <map>
#include <unordered_map>

#include "ast/woolite/ast.h"
#include "cgen/core/builder.h"

namespace t2c::woolite {

using ClassMap = std::unordered_map<const Class*, core::Class*>;

class Links {
 public:
  // Adds the fields to `classes`.
  Links(const Program& program, const ClassMap& classes, core::Builder build);

  // From an object of the class `from` to its instance of `to`, which is that class or around it.
  core::Expr* walk(core::Expr* object, const Class* from, const Class* to, core::Builder at);

  // `new klass()` in `function`, which is a method of `site`.
  core::Expr* construct(const Class* klass, const Class* site, core::Function* function,
                        core::Builder at);

 private:
  struct Link {
    const Class* holder;  // the class that declares the field
    core::Field* field;
    Link* next;  // of a superclass that is declared farther out
    core::Function* setter = nullptr;
  };

  struct Leap {
    core::Function* function;
    const Class* to;
  };

  core::Expr* set(Link& link, core::Expr* object, core::Expr* outer, core::Builder at);
  Leap leap(const Class* from, uint32_t levels, core::Builder at);

  const ClassMap& classes_;
  std::unordered_map<const Class*, Link*> nearest_;  // of a class's own and inherited links
  std::map<std::pair<const Class*, uint32_t>, Leap> leaps_;
};

}  // namespace t2c::woolite
