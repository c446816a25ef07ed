// The syntax tree of Hobbes. The parser fills in each node's first members; those with a default
// value are decorations, which the passes in sema/hobbes add.
#pragma once

#include <cstdint>
#include <string_view>

#include "ast/operator.h"
#include "support/c_interface.h"
#include "support/names.h"
#include "support/node.h"

namespace t2c::hobbes {

struct Expr;
struct TypeDeclaration;

// Each type exists once, and an alias is only another name for it, so types compare as pointers.
struct Type {
  std::string_view name;
  const TypeDeclaration* record = nullptr;
  const TypeDeclaration* array = nullptr;
};

inline constexpr Type kInt{"int"};
inline constexpr Type kString{"string"};
inline constexpr Type kNil{"nil"};     // it fits every record type
inline constexpr Type kNoValue{"()"};  // of assignments, loops and calls of procedures
inline constexpr Type kAnyIntArray{"array of int"};  // what C takes, whatever its name
inline constexpr Type kUnknown{"?"};  // of something already reported; it fits everywhere

// A type as it is written. It has no name where the program leaves it out.
struct TypeName {
  Identifier name;
  const Type* type = &kUnknown;
  const TypeDeclaration* declaration = nullptr;  // perhaps of an alias
};

// Declarations -----------------------------------------------------------------------------------

struct Declaration : Node<struct Variable, struct Function, struct TypeDeclaration> {};

struct Variable : Declaration {
  enum Role : uint8_t { kDeclared, kParameter, kCounter };  // by `var`, a function, or `for`

  Role role;
  Identifier name;
  TypeName declared = {};     // if it is not written, the checker infers its type
  Expr* value = nullptr;      // after `var`
  Function* owner = nullptr;  // null outside every function
  bool is_assigned = false;
};

enum class Builtin : uint8_t {
  kNone,
  kPrint,
  kFlush,
  kGetchar,
  kOrd,
  kChar,
  kSize,
  kSubstring,
  kConcat,
  kNot,
  kExit,
};

struct Function : Declaration {
  Identifier name;
  List<Variable*> parameters;
  TypeName result;
  Expr* body;  // null in the standard library
  Builtin builtin = Builtin::kNone;
  const CFunction* foreign = nullptr;  // if a C header declares it
};

struct Field {
  Span span;
  Identifier name;
  TypeName declared;
};

struct TypeDeclaration : Declaration {
  enum Form : uint8_t { kAlias, kArray, kRecord };

  Identifier name;
  Form form;
  TypeName other;  // what an alias stands for, or an array's element
  List<Field*> fields = {};
  const Type* type = nullptr;
  const CClass* foreign = nullptr;  // if it comes from a C header
};

inline Identifier name_of(const Declaration& declaration) {
  return declaration.visit([](const auto& kind) { return kind.name; });
}

// Expressions ------------------------------------------------------------------------------------

struct Expr : Node<struct VariableUse, struct IntLiteral, struct Binary, struct Call,
                   struct StringLiteral, struct Assign, struct FieldUse, struct Element, struct If,
                   struct Sequence, struct Let, struct Nil, struct Negate, struct While, struct For,
                   struct Break, struct NewRecord, struct NewArray, struct Skipped> {
  const Type* type = &kUnknown;
};

using t2c::Operator;

constexpr std::string_view spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {
      "|", "&", "=", "<>", "<", "<=", ">", ">=", "+", "-", "*", "/"};
  return kSpellings[static_cast<int>(op)];
}

struct IntLiteral : Expr {
  int32_t value;
};

struct StringLiteral : Expr {
  std::string_view value;  // with its escapes replaced
};

struct Nil : Expr {};

struct VariableUse : Expr {
  Name name;
  Variable* variable = nullptr;
};

struct FieldUse : Expr {
  Expr* record;
  Identifier name;
  const Field* field = nullptr;
};

struct Element : Expr {
  Expr* array;
  Expr* index;
};

struct Assign : Expr {
  Expr* target;  // a VariableUse, a FieldUse or an Element
  Expr* value;
};

struct Binary : Expr {
  Expr* left;
  Operator op;
  Span op_span;
  Expr* right;
};

struct Negate : Expr {
  Expr* operand;
};

struct Call : Expr {
  Identifier name;
  List<Expr*> arguments;
  Function* function = nullptr;
};

// `name = value`, in the creation of a record.
struct FieldValue : Node<FieldValue> {
  Identifier name;
  Expr* value;
};

struct NewRecord : Expr {
  TypeName record;
  List<FieldValue*> fields;
};

struct NewArray : Expr {
  TypeName array;
  Expr* size;
  Expr* fill;
};

// `()` or `(a; b)`. One expression in parentheses is only marked as bracketed.
struct Sequence : Expr {
  List<Expr*> items = {};
};

struct Let : Expr {
  List<Declaration*> declarations;
  List<Expr*> items;
};

struct If : Expr {
  Expr* condition;
  Expr* then;
  Expr* otherwise;  // may be null
};

struct While : Expr {
  Expr* condition;
  Expr* body;
};

struct For : Expr {
  Variable* counter;
  Expr* first;
  Expr* last;
  Expr* body;
};

struct Break : Expr {};

// Stands for text that recovery from a syntax error threw away.
struct Skipped : Expr {};

struct Program {
  Expr* body;
  List<Declaration*> library = {};  // the standard one, and what C headers add
};

}  // namespace t2c::hobbes
