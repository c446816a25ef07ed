// The syntax tree of COOL. The parser fills in each node's first members; those under "decorations"
// or with a default value are added by the passes in sema/cool.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ast/operator.h"
#include "support/c_interface.h"
#include "support/hierarchy.h"
#include "support/names.h"
#include "support/node.h"

namespace t2c::cool {

struct Class;
struct Expr;
struct Method;

// Stanford's language alone, or with the extensions.
enum class Dialect : uint8_t { kExtended, kStanford };

struct Type {
  Class* klass = nullptr;  // null for something already reported, which fits everywhere
  bool is_self = false;    // SELF_TYPE, in the text of `klass`
  bool is_array = false;   // of `klass`

  bool operator==(const Type&) const = default;
};

// A type as it is written.
struct TypeName {
  Identifier name;
  Type type = {};
};

// An attribute, a parameter, or what a `let` or a `case` binds. It is a node so as to have a
// height.
struct Variable : Node<struct Variable> {
  Identifier name;
  TypeName declared;
  Expr* value = nullptr;  // after `<-`
  Expr* size = nullptr;   // in `a : T[size]`
  bool is_array = false;  // it has a size, or is the parameter `a[] : T`

  // Decorations.
  Class* owner = nullptr;  // of an attribute
  bool is_private = false;
  bool is_used = false;

  Expr* initialiser() const { return size ? size : value; }
};

// Expressions ------------------------------------------------------------------------------------

struct Expr : Node<struct NameUse, struct Dispatch, struct IntLiteral, struct Binary, struct Assign,
                   struct StringLiteral, struct Block, struct If, struct Let, struct New,
                   struct BoolLiteral, struct Unary, struct Loop, struct Case, struct Element,
                   struct AttributeUse, struct Jump, struct Mistake> {
  Type type = {};
};

enum class Prefix : uint8_t { kNot, kIsVoid, kNegate };

constexpr std::string_view spelling(Prefix op) {
  return op == Prefix::kNot ? "not" : op == Prefix::kIsVoid ? "isvoid" : "~";
}

// COOL has no kNotEqual.
constexpr std::string_view spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {"or", "and", "=", "",  "<", "<=", ">",
                                             ">=", "+",   "-", "*", "/", "%"};
  return kSpellings[static_cast<int>(op)];
}

struct IntLiteral : Expr {
  int32_t value;
};

struct BoolLiteral : Expr {
  bool value;
};

struct StringLiteral : Expr {
  std::string_view value;  // with its escapes replaced
};

// A bare name. `self`, `break` and `continue` are not keywords, so only the checker can tell.
struct NameUse : Expr {
  enum Meaning : uint8_t { kVariable, kSelf, kBreak, kContinue };

  Name name;
  Meaning meaning = kVariable;
  Variable* variable = nullptr;
};

inline bool is_self(const Expr* expr) {
  const auto* use = expr->as<NameUse>();
  return use && use->meaning == NameUse::kSelf;
}

// `object.name`
struct AttributeUse : Expr {
  Expr* object;
  Identifier name;
  Variable* attribute = nullptr;
};

struct Element : Expr {
  Expr* array;  // a NameUse or an AttributeUse
  Expr* index;
};

struct Assign : Expr {
  Expr* target;  // a NameUse, an AttributeUse or an Element
  Expr* value;
};

// `name(...)`, `receiver.name(...)` or `receiver@ancestor.name(...)`.
struct Dispatch : Expr {
  Expr* receiver;     // null if it is not written
  TypeName ancestor;  // has a name only after `@`
  Identifier name;
  List<Expr*> arguments;
  Method* method = nullptr;

  bool is_static() const { return static_cast<bool>(ancestor.name.name); }
};

struct Binary : Expr {
  Expr* left;
  Operator op;
  Span op_span;
  Expr* right;
};

struct Unary : Expr {
  Prefix op;
  Expr* operand;
};

struct New : Expr {
  TypeName klass;
};

struct If : Expr {
  Expr* condition;
  Expr* then;
  Expr* otherwise;
};

// A `for`, or a `while`, which has no `init` and no `step`.
struct Loop : Expr {
  Expr* init;
  Expr* test;
  Expr* step;
  Expr* body;
};

// `BREAK` or `CONTINUE`. In lower case they are a NameUse.
struct Jump : Expr {
  bool is_break;
};

struct Block : Expr {
  List<Expr*> members;
};

struct Let : Expr {
  List<Variable*> bindings;
  Expr* body;
};

struct CaseBranch : Node<struct CaseBranch> {
  Variable* variable;
  Expr* body;
};

struct Case : Expr {
  Expr* subject;
  List<CaseBranch*> branches;
};

// Text that the parser skipped after a syntax error.
struct Mistake : Expr {};

// Declarations -----------------------------------------------------------------------------------

// The methods of the basic classes.
enum class Builtin : uint8_t {
  kNone,
  kAbort,
  kTypeName,
  kCopy,
  kOutString,
  kOutInt,
  kInString,
  kInInt,
  kLength,
  kConcat,
  kSubstr,
};

struct Method {
  Span span;
  Identifier name;
  List<Variable*> parameters;
  TypeName result;
  Expr* body;  // null in a basic or a foreign class

  // Decorations.
  Builtin builtin = Builtin::kNone;
  Class* owner = nullptr;
  Method* overridden = nullptr;
  Method* original = nullptr;  // the first in its line of overrides; perhaps itself
  bool is_overridden = false;
  bool is_private = false;
  const CFunction* foreign = nullptr;  // if a C header declares it
};

enum class Access : uint8_t { kUnmarked, kPublic, kPrivate };

// Either an attribute or a method.
struct Feature {
  Span span;  // with its `public` or `private`, and without its `;`
  Variable* attribute = nullptr;
  Method* method = nullptr;
  Access access = Access::kUnmarked;
};

enum class Basic : uint8_t { kNone, kObject, kIO, kInt, kBool, kString };

struct Class : Inheriting<Class> {
  Span span;
  Identifier name;
  Identifier parent_name;  // has no name if there is no `inherits`
  List<Feature> features;

  // Decorations.
  Basic basic = Basic::kNone;  // a basic class and its methods have no place in the source
  List<Variable*> attributes = {};
  List<Method*> methods = {};
  bool lost_ancestor = false;
  const CClass* foreign = nullptr;  // if it comes from a C header

  bool is_written() const { return basic == Basic::kNone && !foreign; }

  // Int, Bool or String: never void, compared by value, and without subclasses.
  bool is_value() const { return basic >= Basic::kInt; }
};

struct Import {
  Span span;  // without its `;`
  Identifier name;
};

struct File {
  Span span;
  List<Import> imports;
  List<Class*> classes;
};

struct Program {
  Dialect dialect = Dialect::kExtended;
  List<File*> files = {};  // those named on the command line, then those imported

  // Decorations.
  List<Class*> classes = {};  // the basic and foreign ones too, parents first
  Class* object_class = nullptr;
  Class* int_class = nullptr;
  Class* bool_class = nullptr;
  Class* string_class = nullptr;
  Method* main = nullptr;
};

// Empty if the type is unknown.
inline std::string name_of(Type type) {
  if (!type.klass) return "";
  if (type.is_self) return "SELF_TYPE";
  return std::string(type.klass->name.name.text()) + (type.is_array ? "[]" : "");
}

}  // namespace t2c::cool
