// Joins a Flex lexer to a Bison parser, and owns the four helpers that they share while they read
// one file: the Lexeme, the NodeMaker, the Trail of tokens, and the Mistakes.
#pragma once

#include <any>
#include <utility>
#include <vector>

#include "grammar/lexeme.h"
#include "grammar/mistakes.h"
#include "grammar/node_maker.h"
#include "grammar/trail.h"

// Bison's hook for a rule's location: from its first symbol to its last.
#define YYLLOC_DEFAULT(whole, parts, count)                                                 \
  reader.note_phrase((whole) = (count) ? YYRHSLOC(parts, 1).through(YYRHSLOC(parts, count)) \
                                       : YYRHSLOC(parts, 0).after())

namespace t2c {

std::ostream& operator<<(std::ostream& stream, Span span);  // for Bison's trace

// Thrown at the first syntax error of a quick reading; see run_parser.h.
struct ReadAgain {};

struct Reader {
  Reader(Workspace& workspace, Arena& arena, const SourceFile& file, const Syntax& syntax);
  virtual ~Reader() = default;

  // The parser's next token. `lex` gives one from the lexer, which it has passed to `note_token`.
  template <class Parser, class Lex>
  typename Parser::symbol_type next(const Parser& parser, bool is_recovering, Lex lex) {
    return is_quick ? lex() : next_or_supplied(parser, is_recovering, lex);
  }

  // Every token is noted on its way to the parser.
  void note_token(int kind, const Span& span);

  // The parser has made one symbol of this text.
  void note_phrase(Span phrase) {
    if (phrase.begin >= phrase.end) return;
    while (!stacked_.empty() && stacked_.back() >= phrase.begin) stacked_.pop_back();
    stacked_.push_back(phrase.begin);
  }

  template <class Parser>
  void syntax_error(const typename Parser::context& context) {
    if (is_quick) throw ReadAgain();
    mistakes.report_syntax_error(expected_by<Parser>(context));
  }

  Workspace& workspace;
  const SourceFile& file;
  Trail trail;
  Mistakes mistakes;
  Lexeme lexeme;
  NodeMaker nodes;
  bool is_quick = false;
  bool has_stopped = false;  // the parser has, though tokens may still be read

 protected:
  virtual bool is_in_step() const { return true; }  // the parser knows where in the text it is

  // False if the grammar would take the newest token only for an action to refuse it.
  virtual bool is_welcome() const { return true; }

 private:
  // A `;` or `)` that was plainly forgotten comes first. An `error` rule could not do as well:
  // Bison would drop the unfinished phrase, or the text up to the next `;`.
  template <class Parser, class Lex>
  typename Parser::symbol_type next_or_supplied(const Parser& parser, bool is_recovering, Lex lex) {
    using Symbol = typename Parser::symbol_type;
    if (held_.has_value()) {
      auto token = std::any_cast<Symbol>(std::exchange(held_, {}));
      note_token(token.kind(), token.location);
      return token;
    }
    Symbol token = lex();
    if (is_recovering || !looks_for_gap()) return token;
    std::vector<int> expected = expected_by<Parser>({parser, token});
    if (!is_welcome()) std::erase(expected, token.kind());
    if (!mistakes.supplies_token(expected)) return token;
    held_ = token;
    const SeenToken supplied = trail.seen(0);
    return supplied.name == ";" ? Parser::make_SEMICOLON(supplied.span)
                                : Parser::make_RIGHT_PARENTHESIS(supplied.span);
  }

  template <class Parser>
  static std::vector<int> expected_by(const typename Parser::context& context) {
    std::vector<typename Parser::symbol_kind_type> kinds(Parser::YYNTOKENS);
    kinds.resize(context.expected_tokens(kinds.data(), Parser::YYNTOKENS));
    return {kinds.begin(), kinds.end()};
  }

  bool looks_for_gap() const;

  std::any held_;  // the token after a supplied one

  // Where each symbol on the parser's stack begins. That stack has no limit of its own.
  std::vector<uint32_t> stacked_;
};

// The lexer's next token, noted by a language's reader.
auto read_token(auto& reader, void* scanner) {
  auto token = next_token(reader, scanner);
  reader.note_token(token.kind(), token.location);
  return token;
}

}  // namespace t2c
