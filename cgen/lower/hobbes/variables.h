// Turns what captures.h decided into core code: the functions with their links and frames, and
// each variable's declaration, reading and assignment.
#pragma once

#include <unordered_map>

#include "cgen/core/builder.h"
#include "cgen/lower/hobbes/captures.h"
#include "cgen/lower/hobbes/types.h"

namespace t2c::hobbes {

class Variables {
 public:
  // Starts in the entry function.
  Variables(core::Builder build, Types& types, Captures captures);

  // Makes the core function, with its parameters and then its links.
  void declare(const Function& function);

  // The body is lowered between these two.
  void enter(const Function& function);
  void leave(core::Expr* body);

  core::Expr* call(const Function& callee, core::Exprs arguments, core::Builder at);

  core::Expr* declare(const Variable& variable, core::Expr* value, core::Builder at);
  core::Expr* read(const Variable& variable, core::Builder at);
  core::Expr* assign(const Variable& variable, core::Expr* value, core::Builder at);

  // A loop variable or a parameter is a local whatever its home. `share` copies it there.
  core::Variable* add_local(const Variable& variable);
  void share(const Variable& variable, core::Exprs& items, core::Builder at);

  // A frame or a global outlives a `let`, and would keep its objects alive. `forget_since` adds the
  // statements that clear the references declared since a mark; `end_since` does so for good.
  size_t mark() const { return stack_.back().references.size(); }
  void forget_since(size_t mark, core::Exprs& items, core::Builder at);
  void end_since(size_t mark, core::Exprs& items, core::Builder at);

  core::Function* target_of(const Function& function) const { return functions_.at(&function); }
  core::Function* function() const { return stack_.back().target; }

 private:
  // A function that is being lowered.
  struct Activation {
    core::Function* target;
    std::unordered_map<const Variable*, core::Variable*> locals = {};
    std::unordered_map<const Function*, core::Variable*> frames = {};
    core::Exprs prologue = {};
    core::Exprs epilogue = {};
    std::vector<const Variable*> references = {};  // in its frame or in globals, oldest first
  };

  void add_homes(const Function* owner);
  core::Variable*& local_for(Link link);

  core::Builder build_;
  Types& types_;
  Captures captures_;
  std::vector<Activation> stack_;
  std::unordered_map<const Function*, core::Function*> functions_;
  std::unordered_map<const Function*, core::Class*> frames_;
  std::unordered_map<const Variable*, core::Field*> fields_;
  std::unordered_map<const Variable*, core::Variable*> globals_;
};

}  // namespace t2c::hobbes
