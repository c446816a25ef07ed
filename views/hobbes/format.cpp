// Prints Hobbes from its tree, with the levels of grammar/hobbes/parser.y. What ends in `:= e` or
// `of e` reaches as far right as it can, so it needs parentheses exactly when an operator follows.
#include "views/hobbes/views.h"
#include "views/keyword_style.h"
#include "views/levels.h"

namespace t2c::hobbes {
namespace {

constexpr size_t kIndentWidth = 2;

Level level_of(const Expr& expr) {
  const auto* binary = expr.as<Binary>();
  if (!binary) return kPrefixLevel;
  return binary->op == Operator::kAnd ? kOrLevel : level_of(binary->op);
}

class Formatter : public KeywordStyle<Formatter, Sequence> {
 public:
  explicit Formatter(SourceWriter& out) : KeywordStyle(out) {}

  void write_expr(const Expr& expr, int least = kAnyLevel, bool operator_follows = false) {
    const bool is_open = expr.is<Assign>() || expr.is<NewArray>();
    const bool needed = level_of(expr) < least || (is_open && operator_follows);
    operator_follows_ = operator_follows && !needed;
    out_.parenthesised_if(needed, [&] { expr.visit([&](const auto& node) { write(node); }); });
  }

 private:
  // Declarations ---------------------------------------------------------------------------------

  void write(const Variable& variable) {
    out_.write("var ");
    write_typed(variable);
    write_value(" :=", *variable.value);
  }

  void write(const Function& function) {
    out_.write("function ", function.name, "(");
    out_.indented([&] {
      out_.comma_list(function.parameters, [&](const Variable* each) { write_typed(*each); });
    });
    out_.write(")");
    if (function.result.name.name) out_.write(": ", function.result.name);
    write_value(" =", *function.body);
  }

  void write(const TypeDeclaration& type) {
    out_.write("type ", type.name, " = ");
    if (type.form == TypeDeclaration::kArray) out_.write("array of ");
    if (type.form != TypeDeclaration::kRecord) return out_.write(type.other.name);
    out_.write("{");
    out_.comma_list(type.fields, [&](const Field* field) { write_typed(*field); });
    out_.write("}");
  }

  void write_typed(const auto& declaration) {
    out_.write(declaration.name);
    if (declaration.declared.name.name) out_.write(": ", declaration.declared.name);
  }

  // Control --------------------------------------------------------------------------------------

  void write_items(const List<Expr*>& items) {
    for (size_t i = 0; i < items.size(); ++i) {
      if (i > 0) out_.write(";");
      out_.line();
      write_expr(*items[i]);
    }
  }

  void write(const Sequence& sequence) {
    out_.write("(");
    out_.indented([&] { write_items(sequence.items); });
    if (!sequence.items.empty()) out_.line();
    out_.close(")");
  }

  void write(const Let& let) {
    out_.write("let");
    out_.indented([&] {
      for (const Declaration* declaration : let.declarations) {
        out_.line();
        declaration->visit([&](const auto& node) { write(node); });
      }
    });
    out_.line();
    out_.close("in");
    out_.indented([&] { write_items(let.items); });
    out_.line();
    out_.close("end");
  }

  void write(const If& choice) {
    out_.group([&] { write_if(choice, "endif"); });
  }

  void write(const While& loop) {
    out_.group([&] {
      write_between("while ", *loop.condition, " do");
      write_part(*loop.body, "done");
    });
  }

  void write(const For& loop) {
    out_.group([&] {
      out_.write("for ", loop.counter->name);
      write_between(" := ", *loop.first, "");
      write_between(" to ", *loop.last, " do");
      write_part(*loop.body, "done");
    });
  }

  // Values ---------------------------------------------------------------------------------------

  void write(const IntLiteral&) { out_.literal(); }
  void write(const StringLiteral&) { out_.literal(); }
  void write(const Nil&) { out_.write("nil"); }
  void write(const Break&) { out_.write("break"); }
  void write(const Skipped&) {}  // only in programs that are never formatted
  void write(const VariableUse& use) { out_.write(use.name); }

  void write(const FieldUse& use) {
    write_expr(*use.record);
    out_.write(".", use.name);
  }

  void write(const Element& element) {
    write_expr(*element.array);
    write_between("[", *element.index, "]");
  }

  void write(const Assign& assign) {
    write_expr(*assign.target);
    write_value(" :=", *assign.value);
  }

  void write(const Binary& binary) {
    const bool operator_follows = operator_follows_;
    const Level level = level_of(binary);
    const auto* left = binary.left->as<Binary>();
    const bool answers_warning =  // about `a | b & c`
        binary.op == Operator::kAnd && left && left->op == Operator::kOr && left->bracketed;
    write_expr(*binary.left, answers_warning ? level + 1 : least_on_left(level), true);
    out_.write(" ", spelling(binary.op));
    out_.hanging([&] { write_expr(*binary.right, level + 1, operator_follows); });
  }

  void write(const Negate& negation) {
    out_.write(negation.operand->is<Negate>() ? "- " : "-");
    write_expr(*negation.operand, kPrefixLevel, operator_follows_);
  }

  void write(const Call& call) {
    out_.write(call.name);
    write_arguments(call.arguments);
  }

  void write(const NewRecord& creation) {
    out_.write("new ", creation.record.name, " {");
    out_.comma_list(creation.fields, [&](const FieldValue* field) {
      out_.write(field->name, " = ");
      write_expr(*field->value);
    });
    out_.write("}");
  }

  void write(const NewArray& creation) {
    out_.write("new ", creation.array.name);
    write_between(" [", *creation.size, "]");
    write_value(" of", *creation.fill);
  }

  bool operator_follows_ = false;  // the expression whose writing has just begun
};

}  // namespace

std::string format(const Program& program, SourceWriter& out) {
  Formatter(out).write_expr(*program.body);
  return out.finish(kIndentWidth);
}

}  // namespace t2c::hobbes
