// What every pass that checks types does alike. A language derives from this, and says how an
// expression gets its type, which types fit which, and how to report one that does not.
#pragma once

#include "sema/foreign.h"
#include "sema/messages.h"

namespace t2c {

template <class Expr, class Type>
class TypeChecker {
 public:
  virtual ~TypeChecker() = default;

 protected:
  // `unknown` is the type of something already reported. It fits everywhere.
  TypeChecker(Diagnostics& diagnostics, Type unknown)
      : diagnostics_(diagnostics), unknown_(unknown) {}

  virtual Type type_of(Expr* expr) = 0;
  virtual bool accepts(Type place, Type value) const = 0;
  virtual Diagnostic& mismatch(const Expr& expr, Type wanted, std::string_view role) = 0;

  // For a language in which some expressions may stand only in certain places.
  virtual Type type_for(Expr* expr, Type /*wanted*/) { return type_of(expr); }
  virtual void check_stray_argument(Expr* argument) { type_of(argument); }

  // Returns the error if there is one. The role is only worded then.
  template <class... Values>
  Diagnostic* expect(Expr* expr, Type wanted, fmt::format_string<Values...> role,
                     Values&&... values) {
    if (accepts(wanted, type_for(expr, wanted))) return nullptr;
    return &mismatch(*expr, wanted, fmt::format(role, std::forward<Values>(values)...));
  }

  // Reports at most one of the two.
  Diagnostic* expect_operands(Expr* left, std::string_view op, Expr* right, Type wanted) {
    Diagnostic* first = expect(left, wanted, "an operand of `{}`", op);
    Diagnostic* second = expect(right, first ? unknown_ : wanted, "an operand of `{}`", op);
    return first ? first : second;
  }

  template <class Variable>
  void check_assignment(Expr* value, const Variable* variable) {
    if (!variable) {
      type_of(value);
    } else if (auto* error =
                   expect(value, variable->declared.type, "the value for `{}`", variable->name)) {
      error->note(variable->name.span, "`{}` is declared here", variable->name);
    }
  }

  // `callee` is null if it was not found. One from the library has no place to show. Returns
  // false if the call has no result to speak of.
  template <class Call, class Callee>
  bool check_arguments(const Call& call, const Callee* callee) {
    if (callee && callee->foreign && !callee->foreign->obstacle.empty()) {
      report_unusable(diagnostics_, call.name, *std::exchange(callee, nullptr)->foreign);
    }
    const bool has_place = callee && (callee->body || callee->foreign);
    size_t given = call.arguments.size();
    if (!callee || callee->parameters.size() != given) {
      for (Expr* argument : call.arguments) check_stray_argument(argument);
      if (!callee) return false;
      Diagnostic& error =
          report_argument_count(diagnostics_, call.name, callee->parameters.size(), given);
      if (has_place) error.note(callee->name.span, "`{}` is declared here", call.name);
      return true;
    }
    for (size_t i = 0; i < given; ++i) {
      const auto& parameter = *callee->parameters[i];
      Diagnostic* error = expect(call.arguments[i], parameter.declared.type, "argument {} of `{}`",
                                 i + 1, call.name);
      if (error && has_place) error->note(parameter.span, "the parameter is declared here");
    }
    return true;
  }

  Diagnostics& diagnostics_;

 private:
  Type unknown_;
};

}  // namespace t2c
