// The few decisions of Tool's lexer that a regular expression cannot make.
#include "grammar/tool/reader.h"

#include "grammar/hints.h"
#include "support/unicode.h"

namespace t2c::tool {

bool ToolReader::object_is_keyword() {
  if (trail.seen(0).name.empty()) dialect = Dialect::kObject;
  return dialect == Dialect::kObject;
}

bool ToolReader::do_is_keyword() const {
  if (dialect == Dialect::kProgram) return true;
  std::string_view previous = trail.seen(0).name;
  bool names_something = previous == "." || previous == "def" || previous == "new";
  return !names_something && skip_blanks(lexeme.rest()).starts_with('(');
}

Identifier ToolReader::international_identifier() {
  for (size_t at = 0; at < lexeme.text().size();) {
    Character character = first_character(lexeme.text().substr(at));
    bool fits = at == 0 ? is_letter(character.code)
                        : continues_word(character.code) || character.code == '_';
    if (!fits) {
      lexeme.stray_character(at);
      break;
    }
    at += character.size;
  }
  return lexeme.identifier();
}

}  // namespace t2c::tool
