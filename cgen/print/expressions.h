// Prints sequenced expressions, with only the casts and parentheses that C needs or warns about.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "cgen/analysis/fused_checks.h"
#include "cgen/core/expr.h"
#include "cgen/print/data.h"
#include "cgen/print/spellings.h"

namespace t2c::core {

// What the locals of one function are called, and which of them are roots.
struct Locals {
  const Roots& roots;
  FusedChecks checks;
  std::vector<std::string_view> variables = {};  // by id
  std::unordered_map<const Expr*, std::string_view> storage = {};
};

bool wraps(const Expr& expr);  // it is arithmetic that may overflow

// Its value is written as a literal. To C that is an `int`, which may have 16 bits.
bool ends_in_literal(const Expr& expr);

class ExpressionPrinter {
 public:
  ExpressionPrinter(Writer& out, Data& data, const Sources& sources, const Locals& locals)
      : out_(out), data_(data), sources_(sources), locals_(locals) {}

  // In parentheses if it binds more loosely than `least`.
  void print(const Expr& expr, Level least = Level::kAssignment);
  void print_as(const Type* type, const Expr& expr, Level least = Level::kAssignment);
  void print_for_effect(const Expr& expr);
  void print_site(Span span);
  std::string_view name_of(const Variable* variable) const;
  size_t fused_checks_printed() const { return fused_checks_printed_; }

 private:
  Level level_of(const Expr& expr) const;

  void emit(const Constant& constant);
  void emit(const Text& text);
  void emit(const Read& read);
  void emit(const Assign& assign);
  void emit(const GetField& get);
  void emit(const SetField& set);
  void emit(const Call& call);
  void emit(const New& creation);
  void emit(const IsInstance& test);
  void emit(const Block& list);
  void emit(const If& choice);
  void emit(const Logical& logical);
  [[noreturn]] void emit(const Expr& statement);
  void emit_constant(const Type* type, int32_t value);
  void emit_field(const Expr& object, const Field* field);

  // operations.cpp
  void emit(const Operation& operation);
  void emit_infix(const Operation& operation, std::string_view symbol);
  void emit_runtime_call(const Operation& operation);
  void emit_static_array(const Operation& creation);
  void emit_reading(const Operation& operation);
  void emit_formatted(const Operation& operation);
  void emit_checked(const Expr& use, const Operation& check);

  // arithmetic.cpp
  void emit_wrapping(const Operation& operation);
  void emit_unsigned(const Operation& operation);
  void emit_term(const Expr& term, Level least, bool needs_cast);
  bool emit_update(const Strict& store);

  Writer& out_;
  Data& data_;
  const Sources& sources_;
  const Locals& locals_;
  size_t fused_checks_printed_ = 0;
};

}  // namespace t2c::core
