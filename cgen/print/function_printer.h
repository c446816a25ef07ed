// Prints one function of a prepared program:
//     functions.cpp   its head, and what must be declared there
//     statements.cpp  blocks, declarations, `if` and `return`
//     loops.cpp       loops and their jumps
// Statements come out as C's own `if`, `while` and `for`. Labels appear in two cases: a jump that
// C's `break` or `continue` cannot make, and "flat" code, which is nested more deeply than C
// compilers allow.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "cgen/analysis/shapes.h"
#include "cgen/print/comments.h"
#include "cgen/print/expressions.h"
#include "cgen/print/temporaries.h"

namespace t2c::core {

class FunctionPrinter {
 public:
  FunctionPrinter(const Function& function, Writer& out, Data& data, const Sources& sources)
      : function_(function),
        out_(out),
        data_(data),
        locals_{data.context().roots[&function], {*function.body, data.context().nulls}},
        expressions_(out, data, sources, locals_),
        comments_(data.context().comments, function, sources, out),
        mentions_(function.variable_count) {}

  void run(bool watches_stack);

 private:
  struct LoopLabels {
    int64_t number;
    bool is_flat;
    bool step_is_apart;  // it is printed after the body, where `continue` would skip it
    bool end_is_used = false;
    bool step_is_used = false;
  };

  static const Variable* local_in(Expr& node) {
    const Variable* variable = node.is<Read>() ? node.as<Read>()->variable : variable_set_by(node);
    return variable && !variable->is_global() ? variable : nullptr;
  }

  // functions.cpp
  const TemporaryNames& temporaries();
  void print_prologue(bool watches_stack);
  void look_ahead(Expr& expr, const Loop* innermost);
  void name_stored_literal(Expr& node);
  std::string_view storage_of(const Variable* variable);
  void set_up_roots();
  void drop_roots_after(const Expr& code);
  void keep(const Variable* variable);

  // statements.cpp
  bool is_flat() const;
  void print_items(const Expr* block);
  void print_inside_braces(const Expr* block);
  void print_statement(const Expr& statement);
  void print_declaration(const Declare& declare);
  void print_return(const Return& exit);
  void print_return_by_name(const Expr& value);
  void print_if(const If& first);
  void print_jump_unless(const Expr& condition, std::string_view label, int64_t number);
  void print_flat_if(const If& choice);

  // loops.cpp
  bool starts_loop(Expr& statement, Expr& next) const;
  void print_loop(const Loop& loop, const Expr* start);
  void print_c_loop(const Loop& loop, const Expr* start, const LoopLabels& labels);
  void print_body_and_step(const Loop& loop, const LoopLabels& labels);
  void print_flat_loop(const Loop& loop, LoopLabels& labels);
  void print_jump(const Jump& jump);

  const Function& function_;
  Writer& out_;
  Data& data_;
  Locals locals_;
  ExpressionPrinter expressions_;
  std::optional<TemporaryNames> temporaries_;
  BodyComments comments_;
  std::vector<uint32_t> mentions_;  // of each local, by id
  NameScope names_{NameScope::kInner};
  std::unordered_map<const Loop*, LoopLabels> loops_;
  std::unordered_set<const Loop*> continued_from_inside_;
  std::unordered_map<const Variable*, std::string_view> own_storage_;
  const Loop* innermost_ = nullptr;
  bool has_roots_ = false;  // at the place that is being printed
  unsigned flat_depth_ = 0;
  int64_t labels_ = 0;
};

}  // namespace t2c::core
