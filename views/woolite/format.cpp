// Prints Woolite from its tree, with the levels of grammar/woolite/parser.y.
#include "views/brace_style.h"
#include "views/levels.h"
#include "views/woolite/views.h"

namespace t2c::woolite {
namespace {

constexpr size_t kIndentWidth = 4;

Level level_of(const Expr& expr) {
  if (const auto* binary = expr.as<Binary>()) return level_of(binary->op);
  if (expr.is<Not>()) return kLooseNotLevel;
  return expr.is<Negate>() || expr.is<Cast>() ? kPrefixLevel : kPostfixLevel;
}

class Formatter : public BraceStyle<Formatter, Block, If> {
 public:
  explicit Formatter(SourceWriter& out) : BraceStyle(out) {}

  // Declarations ---------------------------------------------------------------------------------

  void write(const Class& klass) {
    out_.write("class ", klass.name, " ");
    if (klass.parent_name.name) out_.write("extends ", klass.parent_name, " ");
    out_.braced([&] {
      const Declaration* previous = nullptr;
      for (const Declaration* member : klass.members) {
        const bool stands_apart = previous && !(previous->is<Variable>() && member->is<Variable>());
        stands_apart ? out_.blank_line() : out_.line();
        member->visit([&](const auto& node) { write(node); });
        previous = member;
      }
    });
  }

  void write(const Method& method) {
    write_typed(method.result, method.name);
    out_.write("(");
    out_.indented([&] {
      out_.comma_list(method.parameters,
                      [&](const Variable* each) { write_typed(each->declared, each->name); });
    });
    out_.write(") ");
    out_.braced([&] {
      for (const Variable* local : method.body->locals) {
        out_.line();
        write(*local);
      }
      write_statements(method.body->statements);
    });
  }

  void write(const Variable& variable) {
    write_typed(variable.declared, variable.name);
    out_.write(";");
  }

  void write_typed(const TypeName& type, const Identifier& name) {
    write_base(type);
    write_brackets(type.dimensions);
    out_.write(" ", name);
  }

  void write_base(const TypeName& type) {
    if (type.name.name) return out_.write(type.name);
    out_.write(type.type == kVoid ? "void" : "int");
  }

  void write_brackets(uint32_t pairs) {
    for (uint32_t pair = 0; pair < pairs; ++pair) out_.write("[", "]");
  }

  // Statements -----------------------------------------------------------------------------------

  void write(const Block& block) { write_block(block); }
  void write(const If& choice) { write_if(choice); }
  void write(const While& loop) { write_while(loop); }
  void write(const CallStatement& statement) { write_between("", *statement.call, ";"); }
  void write(const Assign& assign) { write_assignment(assign, ";"); }

  void write_assignment(const Assign& assign, std::string_view closer) {
    write_expr(*assign.target);
    write_between(" = ", *assign.value, closer);
  }

  void write(const Return& exit) {
    exit.value ? write_between("return ", *exit.value, ";") : out_.write("return", ";");
  }

  void write(const For& loop) {
    out_.write("for (");
    write_assignment(*loop.start, ";");
    out_.indented([&] {
      out_.hanging([&] { write_between("", *loop.condition, ";"); });
      out_.hanging([&] { write_assignment(*loop.step, ")"); });
    });
    write_branch(*loop.body);
  }

  // Expressions ----------------------------------------------------------------------------------

  void write_expr(const Expr& expr, int least = kAnyLevel) {
    out_.parenthesised_if(level_of(expr) < least,
                          [&] { expr.visit([&](const auto& node) { write(node); }); });
  }

  void write(const IntLiteral&) { out_.literal(); }
  void write(const CharLiteral&) { out_.literal(); }
  void write(const StringLiteral&) { out_.literal(); }
  void write(const This&) { out_.write("this"); }
  void write(const Null&) { out_.write("null"); }
  void write(const VariableUse& use) { out_.write(use.name); }
  void write(const NewObject& creation) { out_.write("new ", creation.klass.name, "(", ")"); }

  void write(const Binary& binary) {
    write_expr(*binary.left, least_on_left(level_of(binary)));
    out_.write(" ", spelling(binary.op));
    out_.hanging([&] { write_expr(*binary.right, level_of(binary) + 1); });
  }

  void write(const Not& negation) {
    out_.write("!");
    write_expr(*negation.operand, kComparisonLevel);
  }

  void write(const Negate& negation) {
    out_.write(negation.operand->is<Negate>() ? "- " : "-");
    write_expr(*negation.operand, kPrefixLevel);
  }

  void write(const Cast& cast) {
    out_.write("(", cast.klass.name, ") ");
    write_expr(*cast.operand, kPostfixLevel);
  }

  // After `new int[3]` a bracket would be one more dimension.
  void write(const Element& element) {
    const auto* creation = element.array->as<NewArray>();
    out_.parenthesised_if(creation && !creation->has_parentheses,
                          [&] { write_expr(*element.array, kPostfixLevel); });
    write_between("[", *element.index, "]");
  }

  void write(const Length& length) {
    write_expr(*length.array, kPostfixLevel);
    out_.write(".", "length");
  }

  void write(const Call& call) {
    if (call.is_super) out_.write("super", ".");
    if (!call.receiver) return write_call(call);
    write_expr(*call.receiver, kPostfixLevel);
    write_selection(call, call.receiver->is<Call>());
  }

  void write(const NewArray& creation) {
    out_.write("new ");
    write_base(creation.array);
    write_between("[", *creation.size, "]");
    write_brackets(creation.array.dimensions - 1);
    if (creation.has_parentheses) out_.write("(", ")");
  }
};

}  // namespace

std::string format(const Program& program, SourceWriter& out) {
  Formatter(out).write(*program.outermost);
  return out.finish(kIndentWidth);
}

}  // namespace t2c::woolite
