// The token list, and the lexer view: a line for each piece of the text, and under it a line for
// each rule that matched there too and lost.
#include <fmt/format.h>

#include "support/diagnostics.h"
#include "support/unicode.h"
#include "teach/terminal/cells.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

constexpr size_t kTextWidth = 16;
constexpr size_t kPatternWidth = 32;

const std::string& kind_of(const Symbol& token) {
  return token.identifier.empty() ? token.name : token.identifier;
}

std::string rule_text(const LexRule& rule) {
  return fmt::format("{:>3}  {}", rule.line, cut_to(rule.pattern, kPatternWidth));
}

std::string outcome_of(const Study& study, const Lexeme& lexeme) {
  std::string text = lexeme.matches.empty() ? "(none)" : "(skipped)";
  if (lexeme.token != kNone) text = printable(kind_of(study.grammar.symbols[lexeme.token]));
  if (lexeme.next_condition == lexeme.condition) return text;
  return fmt::format("{} → <{}>", text,
                     printable(study.scanner->conditions[lexeme.next_condition]));
}

}  // namespace

std::string list_tokens(const Grammar& grammar, const Input& input, const Sources& sources) {
  std::string text;
  for (size_t i = 0; i < input.tokens.size(); ++i) {
    const std::string& kind = kind_of(grammar.symbols[input.tokens[i]]);
    const std::string spelling = printable(sources.text_of(input.spans[i]));
    text += fmt::format("{:<8} {}\n", position_text(sources, input.spans[i]),
                        spelling.empty() ? kind : padded(kind, 16) + " " + spelling);
  }
  return text;
}

std::string explain_scan(const Study& study, const Scan& scan, const SourceFile& file,
                         const Sources& sources) {
  const Scanner& scanner = *study.scanner;
  const auto quoted = [&](size_t begin, size_t size) {
    return "`" + cut_to(std::string_view(file.text).substr(begin, size), kTextWidth) + "`";
  };
  std::vector<std::vector<std::string>> rows = {{"at", "text", "token", "line and rule", "why"}};
  for (const Lexeme& lexeme : scan.lexemes) {
    const auto [begin, end] = lexeme.span;
    rows.push_back({position_text(sources, {file.base + begin, file.base + end}),
                    quoted(begin, end - begin), outcome_of(study, lexeme),
                    lexeme.matches.empty() ? "" : rule_text(scanner.rules[lexeme.matches[0].rule]),
                    why_it_won(scanner, lexeme)});
    for (size_t rank = 1; rank < lexeme.matches.size(); ++rank) {
      const auto [rule, size] = lexeme.matches[rank];
      rows.push_back({"", "", "", rule_text(scanner.rules[rule]),
                      size == lexeme.matches[0].size ? "as long, but later"
                                                     : "only " + quoted(lexeme.start, size)});
    }
  }
  return aligned(rows) + list_idle_rules(scanner);
}

std::string list_idle_rules(const Scanner& scanner) {
  std::string text;
  for (const LexRule& rule : scanner.rules) {
    if (rule.can_win) continue;
    text += line(fmt::format("  {}:{}: {}: {}", scanner.file, rule.line, rule.pattern,
                             why_it_never_wins(scanner, rule)));
  }
  return text.empty() ? "" : "\nRules that can never match\n" + text;
}

}  // namespace t2c::teach
