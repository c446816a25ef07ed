// Prints Tool from its tree, with the levels of grammar/tool/parser.y.
#include "views/brace_style.h"
#include "views/levels.h"
#include "views/tool/views.h"

namespace t2c::tool {
namespace {

constexpr size_t kIndentWidth = 4;

Level level_of(const Expr& expr) {
  if (const auto* binary = expr.as<Binary>()) return level_of(binary->op);
  return expr.is<Not>() ? kPrefixLevel : kPostfixLevel;
}

class Formatter : public BraceStyle<Formatter, Block, If> {
 public:
  explicit Formatter(SourceWriter& out) : BraceStyle(out) {}

  void write(const Program& program) {
    if (program.dialect == Dialect::kProgram) {
      out_.write("program ", program.name, " ");
      write(*program.entry);
    } else {
      out_.write("object ", program.name, " ");
      out_.braced([&] {
        out_.line();
        out_.write("def main", "(", ")", ": Unit = ");
        write(*program.entry);
      });
    }
    for (const Class* klass : program.classes) write(*klass);
  }

  void write(const Class& klass) {
    out_.blank_line();
    out_.write("class ", klass.name, " ");
    if (klass.parent_name.name) out_.write("extends ", klass.parent_name, " ");
    out_.braced([&] {
      declare(klass.fields);
      for (const Method* method : klass.methods) {
        const bool is_first = klass.fields.empty() && method == klass.methods[0];
        is_first ? out_.line() : out_.blank_line();
        write(*method);
      }
    });
  }

  void write(const Method& method) {
    out_.write("def ", method.name, "(");
    out_.indented([&] {
      out_.comma_list(method.parameters, [&](const Variable* parameter) { write(*parameter); });
    });
    out_.write(")", ": ");
    write(method.result);
    out_.write(" = ");
    write(*method.body);
  }

  void write(const Body& body) {
    out_.braced([&] {
      declare(body.locals);
      write_statements(body.statements);
      if (!body.result) return;
      out_.line();
      write_between("return ", *body.result, ";");
    });
  }

  void declare(const List<Variable*>& variables) {
    for (const Variable* variable : variables) {
      out_.line();
      out_.write("var ");
      write(*variable);
      out_.write(";");
    }
  }

  void write(const Variable& variable) {
    out_.write(variable.name, ": ");
    write(variable.declared);
  }

  void write(const TypeName& type) {
    if (type.type == &kIntArray) return out_.write("Int", "[", "]");
    out_.write(type.name.name ? type.name.name.text() : type.type->name);
  }

  // Statements -----------------------------------------------------------------------------------

  void write(const Block& block) { write_block(block); }
  void write(const If& choice) { write_if(choice); }
  void write(const While& loop) { write_while(loop); }
  void write(const Println& println) { write_command("println", *println.value); }
  void write(const Do& discard) { write_command("do", *discard.value); }

  void write_command(std::string_view keyword, const Expr& value) {
    out_.write(keyword);
    write_between("(", value, ")");
    out_.write(";");
  }

  void write(const Assign& assign) {
    out_.write(assign.target->name);
    write_between(" = ", *assign.value, ";");
  }

  void write(const AssignElement& store) {
    out_.write(store.array->name);
    write_between("[", *store.index, "]");
    write_between(" = ", *store.value, ";");
  }

  // Expressions ----------------------------------------------------------------------------------

  void write_expr(const Expr& expr, int least = kAnyLevel) {
    out_.parenthesised_if(level_of(expr) < least,
                          [&] { expr.visit([&](const auto& node) { write(node); }); });
  }

  void write(const IntLiteral&) { out_.literal(); }
  void write(const BoolLiteral&) { out_.literal(); }
  void write(const StringLiteral&) { out_.literal(); }
  void write(const This&) { out_.write("this"); }
  void write(const VariableUse& use) { out_.write(use.name); }
  void write(const NewObject& creation) { out_.write("new ", creation.klass.name, "(", ")"); }

  void write(const NewArray& creation) {
    out_.write("new Int");
    write_between("[", *creation.size, "]");
  }

  void write(const Binary& binary) {
    write_expr(*binary.left, level_of(binary));
    out_.write(" ", spelling(binary.op));
    out_.hanging([&] { write_expr(*binary.right, level_of(binary) + 1); });
  }

  void write(const Not& negation) {
    out_.write("!");
    write_expr(*negation.operand, kPrefixLevel);
  }

  void write(const Element& element) {
    write_expr(*element.array, kPostfixLevel);
    write_between("[", *element.index, "]");
  }

  void write(const Length& length) {
    write_expr(*length.array, kPostfixLevel);
    out_.write(".", "length");
  }

  void write(const MethodCall& call) {
    write_expr(*call.receiver, kPostfixLevel);
    write_selection(call, call.receiver->is<MethodCall>());
  }
};

}  // namespace

std::string format(const Program& program, SourceWriter& out) {
  Formatter(out).write(program);
  return out.finish(kIndentWidth);
}

}  // namespace t2c::tool
