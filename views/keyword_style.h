// The layout that COOL and Hobbes share, where a keyword closes each `if` and loop. Such an
// expression goes on one line if it fits, and otherwise has each part on a line of its own.
#pragma once

#include "views/source_writer.h"

namespace t2c {

// `Formatter` derives from this and has `write_expr`. `Block` is its bracketed list of expressions.
template <class Formatter, class Block>
class KeywordStyle {
 protected:
  explicit KeywordStyle(SourceWriter& out) : out_(out) {}

  void write_between(std::string_view opener, const auto& expr, std::string_view closer) {
    out_.write(opener);
    out_.indented([&] { formatter().write_expr(expr); });
    out_.write(closer);
  }

  // What follows `in` or the like. A block opens on the keyword's line.
  void write_body(const auto& body) {
    if (!body.template is<Block>()) {
      return out_.nested(Piece::kSoftSpace, [&] { formatter().write_expr(body); });
    }
    out_.write(" ");
    formatter().write_expr(body);
  }

  // The same, with the keyword that ends it.
  void write_part(const auto& body, std::string_view closer) {
    write_body(body);
    body.template is<Block>() ? out_.write(" ") : out_.soft_space();
    out_.close(closer);
  }

  // `else if` stays at one level, and the closers of such a chain gather on its last line.
  template <class If>
  void write_if(const If& choice, std::string_view closer) {
    write_between("if ", *choice.condition, " then");
    write_part(*choice.then, choice.otherwise ? "else" : closer);
    if (!choice.otherwise) return;
    const auto* next = choice.otherwise->template as<If>();
    if (!next) return write_part(*choice.otherwise, closer);
    out_.write(" ");
    write_if(*next, closer);
    out_.group([&] {
      out_.soft_space();
      out_.write(closer);
    });
  }

  // `:= value` or the like.
  void write_value(std::string_view sign, const auto& value) {
    out_.write(sign);
    if (value.template is<Block>()) return write_body(value);
    out_.hanging([&] { formatter().write_expr(value); });
  }

  void write_arguments(const auto& arguments) {
    out_.write("(");
    out_.comma_list(arguments, [&](const auto* argument) { formatter().write_expr(*argument); });
    out_.write(")");
  }

  SourceWriter& out_;

 private:
  Formatter& formatter() { return static_cast<Formatter&>(*this); }
};

}  // namespace t2c
