// The layout that Tool and Woolite share: statements as in Java.
#pragma once

#include "views/source_writer.h"

namespace t2c {

// `Formatter` derives from this, and has `write_expr` and a `write` for each kind of statement.
template <class Formatter, class Block, class If>
class BraceStyle {
 protected:
  explicit BraceStyle(SourceWriter& out) : out_(out) {}

  void write_statement(const auto& statement) {
    statement.visit([&](const auto& node) { formatter().write(node); });
  }

  void write_statements(const auto& statements) {
    for (const auto* statement : statements) {
      out_.line();
      write_statement(*statement);
    }
  }

  void write_block(const Block& block) {
    out_.braced([&] { write_statements(block.statements); });
  }

  // What an `if`, an `else` or a loop governs. Only a simple statement may share its line.
  void write_branch(const auto& body) {
    const bool is_compound = body.visit([](const auto& node) {
      return requires { node.condition; };
    });
    if (is_compound) return out_.nested(Piece::kLine, [&] { write_statement(body); });
    if (!body.template is<Block>()) return out_.hanging([&] { write_statement(body); });
    out_.write(" ");
    write_statement(body);
  }

  void write_if(const If& choice) {
    write_heading("if", *choice.condition);
    write_branch(*choice.then);
    if (!choice.otherwise) return;
    choice.then->template is<Block>() ? out_.write(" ") : out_.line();
    out_.write("else ");
    const auto* next = choice.otherwise->template as<If>();
    next ? write_if(*next) : write_branch(*choice.otherwise);
  }

  void write_while(const auto& loop) {
    write_heading("while", *loop.condition);
    write_branch(*loop.body);
  }

  void write_between(std::string_view opener, const auto& expr, std::string_view closer) {
    out_.write(opener);
    formatter().write_expr(expr);
    out_.write(closer);
  }

  // `.name(arguments)`. In a chain of calls, the line may break before the dot.
  void write_selection(const auto& call, bool is_in_chain) {
    const auto selection = [&] {
      out_.write(".");
      write_call(call);
    };
    is_in_chain ? out_.hanging(selection, Piece::kSoftBreak) : selection();
  }

  void write_call(const auto& call) {
    out_.write(call.name, "(");
    out_.comma_list(call.arguments,
                    [&](const auto* argument) { formatter().write_expr(*argument); });
    out_.write(")");
  }

  SourceWriter& out_;

 private:
  void write_heading(std::string_view keyword, const auto& condition) {
    out_.write(keyword, " (");
    out_.indented([&] { formatter().write_expr(condition); });
    out_.write(")");
  }

  Formatter& formatter() { return static_cast<Formatter&>(*this); }
};

}  // namespace t2c
