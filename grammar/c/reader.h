// What the grammar's actions build with. It keeps the typedefs and tags that have been seen, and
// gathers the declarations.
#pragma once

#include <optional>
#include <unordered_map>

#include "ast/c/ast.h"
#include "grammar/c/numbers.h"
#include "grammar/c/words.h"

namespace t2c::c {

// What a declaration starts with: `typedef const unsigned long`.
struct Specifiers {
  bool is_typedef = false;
  bool is_const = false;
  std::vector<std::string_view> words = {};  // of a basic type
  const Type* type = nullptr;                // or else this
};

Specifiers operator+(Specifiers first, const Specifiers& second);

// A name, and the steps that lead from its type to that of the specifiers.
struct Declarator {
  Name name;
  std::vector<Type> steps = {};

  Declarator then(const Type& step) && {
    steps.push_back(step);
    return std::move(*this);
  }
};

Type function_of(List<Parameter> parameters, bool is_variadic);

using Enumerators = std::unordered_map<std::string_view, Number>;

class Tokens;

// A constant or a wide one.
Declaration constant_named(Name name, Number value);

class Reader {
 public:
  Reader(Arena& arena, int long_width) : arena(arena), widths_{32, long_width} {}

  void read_declarations(WordRange words);
  bool condition_holds(WordRange words);
  std::optional<Number> integer_constant(WordRange words);

  // For the grammar.
  const Type* type_named(Name name);
  const Type* record(bool is_union, Name tag, bool has_body);
  const Type* enumeration(Name tag);
  Parameter parameter(const Specifiers& specifiers, const Declarator& declarator, Span span);
  void declare(const Specifiers& specifiers, const std::vector<Declarator>& declarators);
  Number declare_enumerator(Name name, WordRange initialiser, std::optional<Number> last);
  Number cast(const Specifiers& specifiers, Number operand);

  Arena& arena;
  Number value;  // of the last expression
  std::vector<Declaration> declarations;

 private:
  bool parse_declaration(WordRange words);
  std::optional<Number> parse_expression(Tokens tokens);
  const Type* type_of(const Specifiers& specifiers, const Declarator& declarator);

  std::unordered_map<std::string_view, const Type*> typedefs_;
  std::unordered_map<std::string_view, Record*> records_;
  Enumerators enumerators_;
  Widths widths_;
  bool casts_are_integers_ = true;  // in this expression
};

}  // namespace t2c::c
