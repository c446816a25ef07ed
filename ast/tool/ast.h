// The syntax tree of Tool. The parser fills in each node's first members; those with a default
// value are decorations, which the passes in sema/tool add.
#pragma once

#include <cstdint>
#include <string_view>

#include "ast/operator.h"
#include "support/c_interface.h"
#include "support/hierarchy.h"
#include "support/names.h"
#include "support/node.h"

namespace t2c::tool {

struct Class;
struct Method;

// Each type exists once, so types compare as pointers.
struct Type {
  std::string_view name;
  Class* klass = nullptr;  // for a class type
};

inline constexpr Type kInt{"Int"};
inline constexpr Type kBool{"Bool"};
inline constexpr Type kString{"String"};
inline constexpr Type kIntArray{"Int[]"};
inline constexpr Type kUnknown{"?"};  // of something already reported; it fits everywhere

// A type as it is written. A built-in type has no name and is known from the start.
struct TypeName {
  Identifier name;
  const Type* type = &kUnknown;
};

// A field, a parameter or a local.
struct Variable {
  Span span;
  Identifier name;
  TypeName declared = {};
  Class* owner = nullptr;  // of a field
  uint32_t index = 0;      // of a parameter or local, within its method
  bool is_used = false;
};

// Expressions ------------------------------------------------------------------------------------

struct Expr : Node<struct VariableUse, struct IntLiteral, struct Binary, struct MethodCall,
                   struct This, struct StringLiteral, struct BoolLiteral, struct Element,
                   struct Length, struct Not, struct NewObject, struct NewArray> {
  const Type* type = &kUnknown;
};

using t2c::Operator;

constexpr std::string_view spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {"||", "&&", "==", "",  "<", "",
                                             "",   "",   "+",  "-", "*", "/"};
  return kSpellings[static_cast<int>(op)];
}

struct IntLiteral : Expr {
  int32_t value;
};

struct BoolLiteral : Expr {
  bool value;
};

struct StringLiteral : Expr {
  std::string_view value;
};

struct This : Expr {};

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

struct Element : Expr {
  Expr* array;
  Expr* index;
};

struct Length : Expr {
  Expr* array;
};

struct MethodCall : Expr {
  Expr* receiver;
  Identifier name;
  List<Expr*> arguments;
  Method* method = nullptr;
};

struct NewObject : Expr {
  TypeName klass;
};

struct NewArray : Expr {
  Expr* size;
};

// Statements -------------------------------------------------------------------------------------

struct Statement : Node<struct Assign, struct If, struct While, struct Block, struct AssignElement,
                        struct Println, struct Do> {};

struct Block : Statement {
  List<Statement*> statements = {};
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

struct Println : Statement {
  Expr* value;
};

struct Do : Statement {
  Expr* value;
};

struct Assign : Statement {
  VariableUse* target;
  Expr* value;
};

struct AssignElement : Statement {
  VariableUse* array;
  Expr* index;
  Expr* value;
};

// Declarations -----------------------------------------------------------------------------------

struct Body {
  Span span;
  List<Variable*> locals;
  List<Statement*> statements;
  Expr* result = nullptr;  // null in the entry point, and after a syntax error
};

struct Method {
  Span span;
  Identifier name;
  List<Variable*> parameters;
  TypeName result;
  Body* body;
  Class* owner = nullptr;
  Method* overridden = nullptr;
  const CFunction* foreign = nullptr;  // if a C header declares it
};

struct Class : Inheriting<Class> {
  Span span;
  Identifier name;
  Identifier parent_name;  // has no name if the class extends nothing
  List<Variable*> fields;
  List<Method*> methods;
  Type type = {};
  bool lost_ancestor = false;       // a wrong `extends` was reported, so members may be missing
  const CClass* foreign = nullptr;  // if it comes from a C header
};

// `program Name { ... }`, or the older `object Name { def main() : Unit = { ... } }`.
enum class Dialect : uint8_t { kProgram, kObject };

struct Program {
  Span span;  // of the entry point
  Dialect dialect;
  Identifier name;
  Body* entry;
  List<Class*> classes = {};
  List<Class*> foreign_classes = {};
};

}  // namespace t2c::tool
