// The syntax tree of Woolite. The parser fills in each node's first members; those with a default
// value are decorations, which the passes in sema/woolite add.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ast/operator.h"
#include "support/c_interface.h"
#include "support/hierarchy.h"
#include "support/names.h"
#include "support/node.h"

namespace t2c::woolite {

struct Class;
struct Method;
struct Variable;

// A small value: `int` or a class, and how many pairs of brackets follow it.
struct Type {
  enum Base : uint8_t { kUnknown, kInt, kClass, kNull, kVoid };

  Base base = kUnknown;
  uint32_t dimensions = 0;
  const Class* klass = nullptr;

  bool operator==(const Type&) const = default;
  bool is_array() const { return dimensions > 0; }
  bool is_object() const { return base == kClass && !is_array(); }
  bool is_reference() const { return base == kClass || base == kNull || is_array(); }
  Type element() const { return {base, dimensions - 1, klass}; }
};

inline constexpr Type kInt{Type::kInt};
inline constexpr Type kIntArray{Type::kInt, 1};
inline constexpr Type kNull{Type::kNull};
inline constexpr Type kVoid{Type::kVoid};
inline constexpr Type kUnknown{};  // of something already reported; it fits everywhere

// A type as it is written. `int` and `void` have no name and are known from the start.
struct TypeName {
  Span span;
  Identifier name;
  uint32_t dimensions = 0;
  Type type = kUnknown;
};

// Expressions ------------------------------------------------------------------------------------

struct Expr
    : Node<struct VariableUse, struct IntLiteral, struct Binary, struct Call, struct Element,
           struct This, struct Null, struct CharLiteral, struct StringLiteral, struct Length,
           struct Not, struct Negate, struct Cast, struct NewObject, struct NewArray> {
  Type type = kUnknown;
};

using t2c::Operator;

constexpr std::string_view spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {
      "||", "&&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/"};
  return kSpellings[static_cast<int>(op)];
}

struct IntLiteral : Expr {
  int32_t value;
};

struct CharLiteral : Expr {
  int32_t value;
};

struct StringLiteral : Expr {
  std::string_view value;  // with its escapes replaced
};

struct This : Expr {};

struct Null : Expr {};

struct VariableUse : Expr {
  Name name;
  Variable* variable = nullptr;
};

struct Binary : Expr {
  Expr* left;
  Operator op;
  Span op_span;
  Expr* right;
};

struct Not : Expr {
  Expr* operand;
};

struct Negate : Expr {
  Expr* operand;
};

struct Cast : Expr {
  TypeName klass;
  Expr* operand;
};

struct Element : Expr {
  Expr* array;
  Expr* index;
};

struct Length : Expr {
  Expr* array;
};

// `m(...)`, `receiver.m(...)` or `super.m(...)`.
struct Call : Expr {
  Expr* receiver;  // may be null
  Identifier name;
  List<Expr*> arguments;
  bool is_super = false;
  Method* method = nullptr;
  const Class* found_in = nullptr;  // with no receiver: this class or one around it
};

struct NewObject : Expr {
  TypeName klass;
};

// `new int[size][]()`. The type has all the pairs of brackets, the size's too.
struct NewArray : Expr {
  TypeName array;
  Expr* size;
  bool has_parentheses;
};

// Statements -------------------------------------------------------------------------------------

struct Statement : Node<struct Assign, struct CallStatement, struct If, struct Return, struct Block,
                        struct While, struct For> {};

// The braces after `if`, `else`, `while` or `for`.
struct Block : Statement {
  List<Statement*> statements = {};
};

struct Assign : Statement {
  Expr* target;  // a VariableUse or an Element
  Expr* value;
};

struct CallStatement : Statement {
  Call* call;
};

struct Return : Statement {
  Expr* value;  // may be null
};

struct If : Statement {
  Expr* condition;
  Statement* then;
  Statement* otherwise;  // may be null
};

struct While : Statement {
  Expr* condition;
  Statement* body;
};

struct For : Statement {
  Assign* start;
  Expr* condition;
  Assign* step;
  Statement* body;
};

// Declarations -----------------------------------------------------------------------------------

struct Declaration : Node<Variable, Method, Class> {
  Class* owner = nullptr;  // the class that it is a member of, if it is one
};

// An instance variable, a parameter or a local.
struct Variable : Declaration {
  TypeName declared;
  Identifier name;
};

struct Body : Node<Body> {
  List<Variable*> locals;
  List<Statement*> statements = {};
};

enum class Builtin : uint8_t { kNone, kOutnum, kOutch, kOutstr, kGetch, kGetnum };

struct Method : Declaration {
  TypeName result;
  Identifier name;
  List<Variable*> parameters;
  Body* body;  // null in the library
  Builtin builtin = Builtin::kNone;
  Method* overridden = nullptr;
  const CFunction* foreign = nullptr;  // if a C header declares it
};

// `parent` is the superclass, and `owner` the class around it.
struct Class : Declaration, Inheriting<Class> {
  Identifier name;
  Identifier parent_name;  // has no name if the class extends nothing
  List<Declaration*> members;
  uint32_t level = 0;               // how many classes are around it
  bool lost_ancestor = false;       // a wrong `extends` was reported, so methods may be missing
  const CClass* foreign = nullptr;  // if it comes from a C header

  Type type() const { return {Type::kClass, 0, this}; }
};

struct Program {
  Class* outermost;
  List<Class*> classes = {};  // all of them, in the order of their headers
  List<Class*> foreign_classes = {};
  List<Method*> library = {};
  Method* main = nullptr;
};

inline Identifier name_of(const Declaration& declaration) {
  return declaration.visit([](const auto& kind) { return kind.name; });
}

inline std::string spelling(Type type) {
  constexpr std::string_view kBases[] = {"?", "int", "", "null", "void"};
  std::string text(type.klass ? type.klass->name.name.text() : kBases[type.base]);
  for (uint32_t i = 0; i < type.dimensions; ++i) text += "[]";
  return text;
}

}  // namespace t2c::woolite
