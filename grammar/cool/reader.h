// What COOL's lexer and parser need beyond the shared reader.
#pragma once

#include "ast/cool/ast.h"
#include "grammar/reader.h"

namespace t2c::cool {

const Syntax& syntax();

class CoolReader : public Reader {
 public:
  CoolReader(Workspace& workspace, Arena& arena, const SourceFile& file, Dialect dialect)
      : Reader(workspace, arena, file, syntax()), dialect_(dialect) {}

  // For the lexer.
  int32_t saturated_integer();
  std::string_view string(Span literal);  // replaces the escapes
  void foreign_symbol();                  // the lexeme belongs to another language

  // For the parser.
  void note_token(int kind, const Span& span);  // also the brackets, for `mistake`

  Identifier word(Span span);                        // a word of the extensions, used as a name
  void extension(Span span, std::string_view what);  // refused by --std=stanford
  Feature marked(Access access, Span mark, Feature feature);
  Expr* binary(Expr* left, Operator op, Span op_span, Expr* right, Span whole);
  Expr* attribute_use(Span span, Expr* object, Identifier name);
  Expr* short_block(Span span, List<Expr*> members, Expr* last, Span last_span);  // no final `;`

  Feature method(Span span, Identifier name, List<Variable*> parameters, Identifier result,
                 Expr* body) {
    return {span, nullptr,
            nodes.make_plain<Method>(span, name, parameters, TypeName{result}, body)};
  }
  CaseBranch* branch(Span span, Identifier name, Identifier type, Expr* body) {
    return nodes.make_block<CaseBranch>(span, variable(name.span.through(type.span), name, type),
                                        body);
  }

  // A declaration adds no level of nesting to its initialiser.
  Variable* variable(Span span, Identifier name, Identifier type, Expr* value = nullptr) {
    return nodes.make_block<Variable>(span, name, TypeName{type}, value);
  }
  Variable* array(Span span, Identifier name, Identifier type, Expr* size = nullptr) {
    return nodes.make_block<Variable>(span, name, TypeName{type}, nullptr, size, true);
  }

  // For recovery. If what it skips has half of a bracketed construct, the parser is out of step
  // with the text. Errors are then kept back until it has found the start of a class.
  Expr* mistake(Span skipped_text);
  Class* start_class(Span span, Identifier name, Identifier parent);
  void end_class() { class_has_error_ = false; }
  bool is_news(bool at_class_or_end);

  File* tree = nullptr;

 private:
  struct Mark {
    uint32_t offset;
    std::string_view name;
  };

  bool is_in_step() const override { return !out_of_step_; }
  bool is_lopsided(Span text) const;

  Dialect dialect_;
  std::vector<Mark> brackets_;  // of the current class
  bool out_of_step_ = false;
  bool class_has_error_ = false;
};

}  // namespace t2c::cool
