// The few rules of Woolite's syntax that are clearer as code than as patterns or productions.
#include "grammar/woolite/reader.h"

#include "grammar/hints.h"
#include "support/limits.h"

namespace t2c::woolite {

std::string_view WooliteReader::string_literal() {
  auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
  std::string_view quoted = lexeme.text();
  size_t at = std::ranges::find_if(quoted, is_control) - quoted.begin();
  if (at < quoted.size() && quoted[at] == '\t') {
    uint32_t offset = lexeme.span().begin + at;
    Span tab{offset, offset + 1};
    mistakes.error(tab, "a literal cannot hold a raw tab").hint("write `\\t`").fix(tab, "\\t");
  } else if (at < quoted.size()) {
    lexeme.stray_character(at);
  }
  return lexeme.unescape("nt\\'\"");
}

int32_t WooliteReader::character_literal() {
  size_t errors = workspace.diagnostics.error_count();
  std::string_view value = string_literal();
  if (value.size() == 1) return value[0];
  if (workspace.diagnostics.error_count() > errors) return 0;
  mistakes.error(lexeme.span(), "a character literal holds exactly one ASCII character")
      .hint("a string, in double quotes, holds any text");
  return 0;
}

void WooliteReader::bad_quote() {
  if (lexeme.text() == "'''") {
    mistakes.error(lexeme.span(), "a quote in a character literal needs a backslash")
        .suggest("'\\''");
  } else {
    mistakes.error(lexeme.span(), "this character literal is never closed").hint("end it with `'`");
  }
}

Identifier WooliteReader::name_with_underscore() {
  workspace.diagnostics.error(lexeme.span(), "the name `{}` has an underscore", lexeme.text())
      .hint("a name is made of letters and digits");
  return lexeme.identifier();
}

TypeName WooliteReader::cast_type(const Expr& written) {
  const auto* use = written.as<VariableUse>();
  if (use && !use->bracketed) return {use->span, {use->name, use->span}};
  if (is_quick) throw ReadAgain();  // a `;` may have been forgotten
  mistakes.error(written.span, "only a class name can stand in a cast")
      .hint("if this is no cast, an operator is missing after the `)`");
  return {written.span, {}};
}

// After a line that ends in `(a + 1)`, the next statement would be read as the operand of a cast.
bool WooliteReader::is_welcome() const {
  const bool may_be_cast = trail.seen(3).name == "(" && trail.seen(2).name == "identifier";
  return may_be_cast || trail.seen(1).name != ")" ||
         !is_one_of(trail.seen(0).name, {"identifier", "this", "super", "new"});
}

TypeName WooliteReader::array_of(TypeName element, Span span) {
  if (++element.dimensions > kMaxNesting) {
    mistakes.error(span, "this type has too many dimensions: the limit is {}", kMaxNesting);
    throw GiveUp();
  }
  if (element.type != kUnknown) ++element.type.dimensions;
  element.span = span;
  return element;
}

}  // namespace t2c::woolite
