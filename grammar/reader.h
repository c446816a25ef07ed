// What a lexer and its parser share while they read one file. The lexer calls the first group of
// functions and the grammar's actions the second, so that their rules stay one line long.
#pragma once

#include <algorithm>
#include <any>
#include <array>
#include <functional>
#include <string_view>
#include <vector>

#include "grammar/braces.h"
#include "grammar/syntax_error.h"
#include "support/node.h"
#include "support/workspace.h"

// Bison's hook for a rule's location: from its first symbol to its last.
#define YYLLOC_DEFAULT(whole, parts, count) \
  ((whole) =                                \
       (count) ? YYRHSLOC(parts, 1).through(YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0).after())

// For a grammar's %initial-action, which runs inside the parser and so can see its private parts.
#define T2C_PARSER_VIEW                                                                 \
  t2c::ParserView {                                                                     \
    [this] { return yystack_.size(); }, [&] { return YYRECOVERING(); },                 \
        [this](int kind) { return yy_lac_check_(static_cast<symbol_kind_type>(kind)); } \
  }

namespace t2c {

struct ParserView {
  std::function<size_t()> depth = [] { return 0; };  // Bison's stack has no limit of its own
  std::function<bool()> is_recovering = {};
  std::function<bool(int)> accepts = {};  // this kind of token next
};

std::ostream& operator<<(std::ostream& stream, Span span);  // for Bison's trace

class Reader {
 public:
  Reader(Workspace& workspace, Arena& arena, const SourceFile& file, const Syntax& syntax);
  virtual ~Reader() = default;

  Workspace& workspace() const { return workspace_; }
  const SourceFile& file() const { return file_; }

  // For lexers ---------------------------------------------------------------------------------

  // Flex has matched the next `length` bytes. They are now the lexeme.
  void advance(size_t length) { span_ = {span_.end, span_.end + static_cast<uint32_t>(length)}; }
  Span span() const { return span_; }
  std::string_view text() const { return file_.text_of(span_); }
  std::string_view rest() const { return file_.text_of({span_.end, file_.whole().end}); }
  std::string_view previous_token() const;  // its name in the grammar; empty at the start

  Identifier identifier();
  int32_t integer();  // reports a literal that is too large
  std::string_view keep(std::string_view text) { return arena_.copy(text); }

  // The text between the lexeme's quotes. A backslash may come before one of `escapes`.
  std::string_view unescape(std::string_view escapes);

  void comment(Span span);
  void stray_character(size_t at = 0);  // no token has the character at this byte of the lexeme
  void unclosed_string(Span opening);
  void unclosed_comment(Span opening);
  void leading_underscore();
  void foreign_comment(std::string_view own_form);  // the lexeme is another language's comment

  // The lexeme is another language's operator. `advice` pairs such operators with hints.
  void missing_operator(std::string_view language,
                        std::initializer_list<std::array<std::string_view, 2>> advice);

  // A lexical error. The syntax errors that it causes on its line are not reported.
  template <class... Values>
  Diagnostic& error(Span span, fmt::format_string<Values...> format, Values&&... values) {
    suspect(span);
    return workspace_.diagnostics.error(span, format, std::forward<Values>(values)...);
  }

  // For parsers --------------------------------------------------------------------------------

  void watch(ParserView parser) { parser_ = std::move(parser); }

  // The next token from `lex`, or first a `;` or `)` that was plainly forgotten. An `error` rule
  // could not do as well: Bison would drop the unfinished phrase, or the text up to the next `;`.
  template <class Parser, class Lex>
  typename Parser::symbol_type next(Lex lex) {
    using Symbol = typename Parser::symbol_type;
    if (held_.has_value()) return pass(std::any_cast<Symbol>(std::exchange(held_, {})));
    Symbol token = lex();
    if (!supplies_token()) return token;
    held_ = token;
    auto [kind, span] = recent_[0];
    return kind == semicolon_ ? Parser::make_SEMICOLON(span) : Parser::make_RIGHT_PARENTHESIS(span);
  }

  // Every token passes through here on its way to the parser.
  template <class Symbol>
  Symbol pass(Symbol token) {
    note_token({token.kind(), token.location});
    return token;
  }

  // Makes a node and limits the height of the tree, which later passes walk by recursion.
  template <class T, class... Fields>
  T* make(Span span, Fields&&... fields) {
    unsigned below = std::max({0U, height_of(fields, false)...});
    return limit(make_node<T>(arena_, span, std::forward<Fields>(fields)...), below + 1);
  }

  // Brackets around an `if` or an operator are part of its level; brackets around brackets count.
  template <class T, class... Fields>
  T* make_block(Span span, Fields&&... fields) {
    unsigned height = std::max({1U, height_of(fields, true)...});
    T* block = make_node<T>(arena_, span, std::forward<Fields>(fields)...);
    block->bracketed = true;
    return limit(block, height);
  }

  // A part of a larger node, such as a declaration in a `let`, is no level of its own.
  template <class T, class... Fields>
  T* make_part(Span span, Fields&&... fields) {
    unsigned height = std::max({1U, height_of(fields, false)...});
    return limit(make_node<T>(arena_, span, std::forward<Fields>(fields)...), height);
  }

  template <class T>
  T* parenthesised(T* node) {
    limit(node, height_of(node, true))->bracketed = true;
    return node;
  }

  // For what is not a node, such as a declaration.
  template <class T, class... Fields>
  T* make_plain(Fields&&... fields) {
    return arena_.make<T>(std::forward<Fields>(fields)...);
  }

  template <class T>
  List<T> add(List<T> list, std::type_identity_t<T> item) {
    return list.add(arena_, item);
  }

  template <class Parser>
  void syntax_error(const typename Parser::context& context) {
    std::vector<typename Parser::symbol_kind_type> kinds(Parser::YYNTOKENS);
    kinds.resize(context.expected_tokens(kinds.data(), Parser::YYNTOKENS));
    report_syntax_error({kinds.begin(), kinds.end()});
  }

  // Recovery threw this text away.
  void skipped(Span span);
  void lost_declarations() { workspace_.damage.lost_declarations = true; }
  void lost_the_thread();  // any later syntax error would be a guess

  // Runs the parser over a Flex scanner, given Flex's own functions.
  template <class Parser, class Self, class Buffer>
  static void run(Self& reader, int (*open)(void**), Buffer (*feed)(const char*, int, void*),
                  int (*close)(void*)) {
    struct Scanner {
      int (*close)(void*);
      void* state = nullptr;
      ~Scanner() { close(state); }
    } scanner{close};
    open(&scanner.state);
    feed(reader.file_.text.data(), static_cast<int>(reader.file_.text.size()), scanner.state);

    reader.learn_tokens(Parser::YYNTOKENS, [](int kind) -> std::string_view {
      return Parser::symbol_name(static_cast<typename Parser::symbol_kind_type>(kind));
    });
    Parser parser(reader, scanner.state);
    const ParseLog* log = reader.workspace_.log;
    if (log && log->steps) {
      parser.set_debug_stream(*log->steps);
      parser.set_debug_level(1);
    }
    if ((log && log->skips_parser) || parser.parse() != 0) reader.lost_declarations();
    // A log has every token, also those that no parser asked for. So must a count of braces.
    reader.watch({});
    while ((log || reader.brace_error_) && reader.recent_[0].kind != 0) {
      reader.pass(next_token(reader, scanner.state));
    }
    reader.finish();
  }

 protected:
  void settle_braces();                             // at a place where all should be closed
  virtual bool is_in_step() const { return true; }  // the parser knows where in the text it is

 private:
  template <class T>
  static unsigned height_of(const T& field, bool count_brackets) {
    if constexpr (requires { field->height; }) {
      return field ? field->height + (count_brackets && field->bracketed) : 0;
    } else if constexpr (requires { field[0]->height; }) {
      unsigned tallest = 0;
      for (auto* item : field) tallest = std::max(tallest, height_of(item, count_brackets));
      return tallest;
    } else {
      return 0;
    }
  }

  template <class T>
  T* limit(T* node, unsigned height) {
    check_height(height, node->span);
    node->height = height;
    return node;
  }

  void check_height(unsigned height, Span span);
  [[noreturn]] void too_deep(Span span);
  void learn_tokens(int count, std::string_view (*name_of)(int));
  void note_token(Token token);
  void match_brackets(Token token);
  SeenToken seen(Token token) const;

  // In mistakes.cpp.
  bool may_follow_a_gap() const;
  bool would_ask_for_semicolon(const std::vector<int>& expected) const;
  bool supplies_token();
  void explain(const std::vector<int>& expected, Diagnostics& diagnostics) const;
  bool is_echo() const;
  void report(const std::vector<int>& expected);
  void report_syntax_error(const std::vector<int>& expected);
  void suspect(Span span);
  bool follows_an_error(Span span) const;
  void blame_a_brace();
  void finish();

  static constexpr int kNoToken = -1;

  struct TokenKind {
    std::string_view name;
    int closer = -1;  // the kind that closes it, if it opens a bracket
    bool closes = false;
    bool is_brace = false;
  };

  Workspace& workspace_;
  Arena& arena_;
  const SourceFile& file_;
  const Syntax& syntax_;
  Span span_;
  Braces braces_;
  ParserView parser_;
  std::any held_;  // the token after a supplied one
  int semicolon_ = 0;
  int parenthesis_ = 0;  // the closing one
  std::vector<TokenKind> kinds_;
  std::array<Token, SyntaxError::kHistory + 1> recent_;  // the lookahead first
  std::vector<Token> open_brackets_;
  Span quiet_;  // from the latest error to the end of its line or statement
  bool is_lost_ = false;
  std::optional<size_t> brace_error_;  // the first diagnostic that a missing brace could explain
  bool has_more_errors_ = false;
  std::vector<Span> suspect_lines_;
};

}  // namespace t2c
