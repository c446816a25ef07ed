// Lowers the code of one function. Each expression is lowered either for its value or only for its
// effect; the second needs no boxes and no temporaries, and gives C statements.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cgen/lower/cool/layout.h"
#include "cgen/lower/cool/traits.h"

namespace t2c::cool {

class Code {
 public:
  // `function` is a method, whose parameters after `self` are `parameters`.
  Code(Layout& layout, core::Builder build, core::Function* function,
       List<Variable*> parameters = {});

  // As a value of the type `wanted`, or for its effect if that is kVoid.
  core::Expr* lower(const Expr* expr, const core::Type* wanted);

  core::Expr* first_value(const Variable& variable);
  core::Expr* builtin_body(Builtin builtin);
  core::Expr* self(core::Builder at) const { return at.read(function_->parameters[0]); }

 private:
  // A builder at an expression, with the type that the expression must give: its own, or kVoid.
  struct Site : core::Builder {
    const core::Type* type;

    bool is_used() const { return type != &core::kVoid; }
  };

  core::Expr* value(const Expr* expr) { return lower(expr, layout_.type_of(expr->type)); }
  core::Expr* effect(const Expr* expr) { return lower(expr, &core::kVoid); }

  // expressions.cpp
  static core::Expr* lower(const IntLiteral& literal, Site at);
  static core::Expr* lower(const BoolLiteral& literal, Site at);
  static core::Expr* lower(const StringLiteral& literal, Site at);
  static core::Expr* lower(const Mistake& mistake, Site at);
  core::Expr* lower(const NameUse& use, Site at);
  core::Expr* lower(const AttributeUse& use, Site at);
  core::Expr* lower(const Element& element, Site at);
  core::Expr* lower(const Assign& assign, Site at);
  core::Expr* lower(const Binary& binary, Site at);
  core::Expr* lower(const Unary& unary, Site at);
  core::Expr* lower(const New& creation, Site at);
  core::Expr* lower(const If& choice, Site at);
  core::Expr* lower(const Loop& source, Site at);
  core::Expr* lower(const Jump& source, Site at);
  core::Expr* lower(const Block& block, Site at);
  core::Expr* lower(const Let& let, Site at);
  core::Expr* jump(bool is_break, Site at);
  core::Expr* declare(const Variable& variable, core::Expr* first);
  core::Expr* store(const Expr& target, const core::Exprs& operands, core::Builder at);
  static core::Expr* giving_void(core::Expr* statement, Site at);

  // Evaluates `value` now, by adding to `steps`, and returns an expression that gives it later.
  core::Expr* hold(core::Expr* value, core::Exprs& steps);
  core::Expr* again(const core::Expr* held) const;
  static core::Expr* after(core::Exprs& steps, core::Expr* last, core::Builder at);

  // dispatch.cpp
  core::Expr* lower(const Dispatch& call, Site at);
  core::Expr* call_method(const Dispatch& call, Site at);
  core::Expr* call_foreign(const Dispatch& call, Site at);
  core::Expr* call_on_value(const Dispatch& call, Site at);
  core::Expr* substring(const Dispatch& call, Site at);
  core::Expr* print(const Dispatch& call, Site at);
  core::Expr* join_pieces(core::Op op, const std::vector<const Expr*>& pieces, core::Builder at);
  bool prints_on_self(const Dispatch& call);

  // case.cpp
  core::Expr* lower(const Case& selection, Site at);
  core::Expr* enter(const CaseBranch& branch, core::Expr* bound, Site at);
  static core::Expr* no_match(core::Expr* class_name, Site at);

  Layout& layout_;
  core::Builder build_;
  core::Function* function_;
  Traits traits_;
  std::unordered_map<const Variable*, core::Variable*> locals_;
  std::vector<core::Loop*> loops_;                 // whose bodies are being lowered
  std::unordered_set<const Dispatch*> not_fused_;  // links of chains that do not start at `self`
};

}  // namespace t2c::cool
