// The code of the core tree. Everything is an expression; a statement is one of type kVoid.
//
// A lowering may nest anything in anything. Operands are evaluated left to right, a variable is
// read at its place in that order, and a node makes its run-time checks after all its operands.
// A run-time error is reported at the start of the node's span. The pass in prepare/sequence.cpp
// then makes checks explicit and brings the tree into a shape that C evaluates the same way.
#pragma once

#include "cgen/core/operations.h"
#include "cgen/core/program.h"
#include "support/node.h"

namespace t2c::core {

struct Expr
    : Node<struct Read, struct Operation, struct Constant, struct Assign, struct GetField,
           struct Call, struct Block, struct If, struct Declare, struct SetField, struct Return,
           struct Text, struct New, struct Logical, struct Loop, struct Jump, struct IsInstance> {
  const Type* type = &kVoid;
};

// Leaves -----------------------------------------------------------------------------------------

// An integer; false or true as 0 or 1; or null as 0.
struct Constant : Expr {
  int32_t value;
};

// A string literal. Equal literals are one object.
struct Text : Expr {
  std::string_view bytes;
};

struct Read : Expr {
  Variable* variable;
};

// Nodes that evaluate all their operands, and then act -------------------------------------------

struct Strict : Expr {
  List<Expr*> operands = {};
};

struct Operation : Strict {
  Op op;
  const CFunction* callee = nullptr;  // of kCallC
};

// Operands: the first value. The local is visible to the end of the Block that this stands in.
struct Declare : Strict {
  Variable* variable;
};

// Operands: the value.
struct Assign : Strict {
  Variable* variable;
};

// Operands: the object, which is checked for null.
struct GetField : Strict {
  Field* field;
};

// Operands: the object, which is checked for null, and the value.
struct SetField : Strict {
  Field* field;
};

// Operands: the arguments. For a method the first is the receiver, which is checked for null.
struct Call : Strict {
  Function* function;
  bool is_virtual = false;        // the receiver's class may override `function`
  bool receiver_is_last = false;  // to be evaluated

  // Which operand is evaluated at this step.
  size_t operand_at(size_t step) const { return (step + receiver_is_last) % operands.size(); }
};

// Makes an object of this node's type. Operands: none, and all fields start as 0, false or null;
// or one for each of the class's own fields.
struct New : Strict {
  bool on_stack = false;   // it is dead when the function returns, or when this node runs again
  bool is_static = false;  // no other object of this node can be told from it
};

// Operands: the object. False for null.
struct IsInstance : Strict {
  Class* klass;
};

// Control ----------------------------------------------------------------------------------------

// Unless its type is kVoid, its value is that of its last item.
struct Block : Expr {
  List<Expr*> items;
};

// Unless its type is kVoid, its value is that of the branch taken. A branch that always jumps,
// returns or fails needs no value.
struct If : Expr {
  Expr* condition;
  Expr* then;
  Expr* otherwise;  // may be null if there is no value
};

// `&&` or `||`.
struct Logical : Expr {
  bool is_and;
  Expr* left;
  Expr* right;
};

struct Loop : Expr {
  Expr* test = nullptr;
  Expr* body = nullptr;
  Expr* step = nullptr;  // may be null

  // The body ends in `if (i == last) break`, for no other reason than to keep `i` from wrapping.
  bool guards_counter = false;

  // It does the middle rounds of the loop around it, which can do them itself if this one does not.
  bool is_interior = false;

  bool is_known_to_end = false;  // though that may no longer show
};

// `break`, or `continue`, which goes to the step. The loop may be any whose body holds this node.
struct Jump : Expr {
  Loop* loop;
  bool is_break;
};

struct Return : Expr {
  Expr* value;  // may be null
};

// Walking ----------------------------------------------------------------------------------------

inline Strict* as_strict(Expr& expr) {
  return expr.is_a<Strict>() ? static_cast<Strict*>(&expr) : nullptr;
}

inline Operation* as_operation(Expr* expr, Op op) {
  auto* operation = expr->as<Operation>();
  return operation && operation->op == op ? operation : nullptr;
}

// The variable that a Declare or an Assign sets, or null.
inline Variable* variable_set_by(const Expr& expr) {
  if (const auto* assign = expr.as<Assign>()) return assign->variable;
  const auto* declare = expr.as<Declare>();
  return declare ? declare->variable : nullptr;
}

// Calls `visit(Expr*&)` on each child, so that it can replace the child. That is the order of
// evaluation, except in a call whose receiver is last.
template <class Visit>
void for_each_child(Expr& expr, Visit&& visit) {
  expr.prefetch_later_nodes();
  if (expr.is<Read>() || expr.is<Constant>()) return;  // half of all nodes
  if (Strict* strict = as_strict(expr)) {
    for (Expr*& operand : strict->operands) visit(operand);
  } else if (auto* block = expr.as<Block>()) {
    for (Expr*& item : block->items) visit(item);
  } else if (auto* choice = expr.as<If>()) {
    visit(choice->condition);
    visit(choice->then);
    if (choice->otherwise) visit(choice->otherwise);
  } else if (auto* logical = expr.as<Logical>()) {
    visit(logical->left);
    visit(logical->right);
  } else if (auto* loop = expr.as<Loop>()) {
    visit(loop->test);
    visit(loop->body);
    if (loop->step) visit(loop->step);
  } else if (auto* exit = expr.as<Return>(); exit && exit->value) {
    visit(exit->value);
  }
}

// Calls `visit(Expr&)` on every node of a tree, children first.
template <class Visit>
void for_each_node(Expr& expr, Visit&& visit) {
  for_each_child(expr, [&](Expr* child) { for_each_node(*child, visit); });
  visit(expr);
}

}  // namespace t2c::core
