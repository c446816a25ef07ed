// Prints COOL from its tree; the levels are those of grammar/cool/parser.y. A binary expression
// gets parentheses if it binds more loosely than its place allows. One that starts with a prefix
// (`not`, `let`, `x <-`) may stand anywhere, and gets them only if it would swallow the next
// operator.
#include "views/cool/views.h"
#include "views/keyword_style.h"
#include "views/levels.h"

namespace t2c::cool {
namespace {

constexpr size_t kIndentWidth = 2;

Level level_of(Prefix op) { return op == Prefix::kNot ? kLooseNotLevel : kPrefixLevel; }

bool needs_parentheses(const Expr& expr, int least, Level next) {
  if (const auto* binary = expr.as<Binary>()) return level_of(binary->op) < least;
  if (const auto* unary = expr.as<Unary>()) return level_of(unary->op) < next;
  return (expr.is<Let>() || expr.is<Assign>()) && next != kAnyLevel;
}

class Formatter : public KeywordStyle<Formatter, Block> {
 public:
  explicit Formatter(SourceWriter& out) : KeywordStyle(out) {}

  void write(const File& file) {
    for (const Import& import : file.imports) {
      out_.line();
      out_.write("import ", import.name, ";");
    }
    for (const Class* klass : file.classes) write(*klass);
  }

  // `next` is the level of the operator that follows.
  void write_expr(const Expr& expr, int least = kAnyLevel, Level next = kAnyLevel) {
    const bool needed = needs_parentheses(expr, least, next);
    next_ = needed ? kAnyLevel : next;
    out_.parenthesised_if(needed, [&] { expr.visit([&](const auto& node) { write(node); }); });
  }

 private:
  // Declarations ---------------------------------------------------------------------------------

  void write(const Class& klass) {
    out_.blank_line();
    out_.write("class ", klass.name, " ");
    if (klass.parent_name.name) out_.write("inherits ", klass.parent_name, " ");
    out_.braced([&] {
      for (const Feature& feature : klass.features) {
        out_.line();
        if (feature.access == Access::kPublic) out_.write("public ");
        if (feature.access == Access::kPrivate) out_.write("private ");
        feature.method ? write(*feature.method) : write(*feature.attribute);
        out_.write(";");
      }
    });
    out_.write(";");
  }

  void write(const Method& method) {
    out_.write(method.name, "(");
    out_.indented([&] {
      out_.comma_list(method.parameters, [&](const Variable* parameter) { write(*parameter); });
    });
    out_.write(") : ", method.result.name, " {");
    out_.group([&] {
      out_.nested(Piece::kSoftSpace, [&] { write_expr(*method.body); });
      out_.soft_space();
      out_.close("}");
    });
  }

  void write(const Variable& variable) {
    out_.write(variable.name);
    if (variable.is_array && !variable.size) out_.write("[", "]");
    out_.write(" : ", variable.declared.name);
    if (variable.size) write_between("[", *variable.size, "]");
    if (variable.value) write_value(" <-", *variable.value);
  }

  // Control --------------------------------------------------------------------------------------

  void write(const Block& block) {
    out_.braced([&] {
      for (const Expr* member : block.members) {
        out_.line();
        write_expr(*member);
        out_.write(";");
      }
    });
  }

  void write(const If& choice) {
    out_.group([&] { write_if(choice, "fi"); });
  }

  void write(const Loop& loop) {
    out_.group([&] {
      if (loop.init) {
        write_between("for (", *loop.init, "; ");
        write_between("", *loop.test, "; ");
        write_between("", *loop.step, ") loop");
      } else {
        write_between("while ", *loop.test, " loop");
      }
      write_part(*loop.body, "pool");
    });
  }

  void write(const Let& let) {
    out_.write("let ");
    out_.group([&] {
      write(*let.bindings[0]);
      for (size_t i = 1; i < let.bindings.size(); ++i) {
        out_.write(",");
        out_.indented([&] { out_.nested(Piece::kSoftSpace, [&] { write(*let.bindings[i]); }); });
      }
      out_.write(" in");
    });
    out_.group([&] {
      if (!let.body->is<Let>()) return write_body(*let.body);
      out_.soft_space();
      write_expr(*let.body);
    });
  }

  void write(const Case& choice) {
    write_between("case ", *choice.subject, " of");
    out_.indented([&] {
      for (const CaseBranch* branch : choice.branches) {
        out_.line();
        write(*branch->variable);
        write_value(" =>", *branch->body);
        out_.write(";");
      }
    });
    out_.line();
    out_.close("esac");
  }

  // Values ---------------------------------------------------------------------------------------

  void write(const IntLiteral&) { out_.literal(); }
  void write(const BoolLiteral&) { out_.literal(); }
  void write(const StringLiteral&) { out_.literal(); }
  void write(const Jump&) { out_.literal(); }
  void write(const Mistake&) {}  // only in programs that are never formatted
  void write(const NameUse& use) { out_.write(use.name); }
  void write(const New& creation) { out_.write("new ", creation.klass.name); }

  void write(const AttributeUse& use) {
    write_expr(*use.object, kPostfixLevel, kPostfixLevel);
    out_.write(".", use.name);
  }

  void write(const Element& element) {
    write_expr(*element.array);
    write_between("[", *element.index, "]");
  }

  void write(const Assign& assign) {
    write_expr(*assign.target);
    write_value(" <-", *assign.value);
  }

  void write(const Dispatch& dispatch) {
    const auto call = [&] {
      if (dispatch.is_static()) out_.write("@", dispatch.ancestor.name);
      out_.write(dispatch.receiver ? "." : "", dispatch.name);
      write_arguments(dispatch.arguments);
    };
    if (!dispatch.receiver) return call();
    write_expr(*dispatch.receiver, kPostfixLevel, kPostfixLevel);
    dispatch.receiver->is<Dispatch>() ? out_.hanging(call, Piece::kSoftBreak) : call();
  }

  void write(const Binary& binary) {
    const Level next = next_;
    const Level level = level_of(binary.op);
    write_expr(*binary.left, least_on_left(level), level);
    out_.write(" ", spelling(binary.op));
    out_.hanging([&] { write_expr(*binary.right, level + 1, next); });
  }

  void write(const Unary& unary) {
    out_.write(spelling(unary.op), unary.op == Prefix::kNegate ? "" : " ");
    write_expr(*unary.operand, level_of(unary.op), next_);
  }

  Level next_ = kAnyLevel;  // after the expression whose writing has just begun
};

}  // namespace

std::string format(const File& file, SourceWriter& out) {
  Formatter(out).write(file);
  return out.finish(kIndentWidth);
}

}  // namespace t2c::cool
