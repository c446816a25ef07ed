// Takes the file apart, follows its actions, builds its automaton, and warns of what a student
// would want to know before any text is scanned.
#include "teach/lex/scanner.h"

#include <algorithm>

#include "teach/lex/actions.h"
#include "teach/lex/automaton.h"
#include "teach/lex/flex_file.h"

namespace t2c::teach {
namespace {

void follow_actions(const SourceFile& source, FlexFile& file, const Grammar& grammar,
                    Diagnostics& diagnostics) {
  const ActionContext context(source, file, grammar);
  file.scanner.counters = context.first_values();
  for (size_t number = 0; number < file.actions.size(); ++number) {
    const Span span = file.actions[number];
    LexRule& rule = file.scanner.rules[number];
    FollowedAction action = follow_action(context, grammar, rule, span);
    rule.effects = std::move(action.effects);
    rule.is_understood = action.doubt.empty();
    const bool is_shared = number > 0 && file.actions[number - 1].begin == span.begin;
    if (rule.is_understood || is_shared) continue;
    diagnostics.warning(span, "cannot follow this action: {}", action.doubt)
        .hint("it is taken to {}", action.guess);
  }
}

void warn_of_losers(const Scanner& scanner, Diagnostics& diagnostics) {
  for (const LexRule& rule : scanner.rules) {
    if (rule.can_win) continue;
    Diagnostic& warning = diagnostics.warning(rule.span, "this rule can never match");
    if (rule.beaten_by.empty()) continue;
    const LexRule& winner = scanner.rules[rule.beaten_by[0]];
    warning.hint("of equally long matches the first wins; move it above line {}", winner.line);
    warning.note(winner.span, "this earlier rule matches {} text",
                 rule.beaten_by.size() == 1 ? "all the same" : "some of the same");
  }
}

}  // namespace

Scanner read_scanner(const SourceFile& source, const Grammar& grammar, Diagnostics& diagnostics) {
  const size_t errors_before = diagnostics.error_count();
  FlexFile file = read_flex_file(source, diagnostics);
  if (diagnostics.error_count() > errors_before) return {};
  follow_actions(source, file, grammar, diagnostics);
  if (!add_automaton(file.scanner, file.patterns)) {
    diagnostics.error(source.whole().start(), "these patterns need too large an automaton")
        .hint("the limit is {} states", kMostScannerStates);
    return {};
  }
  warn_of_losers(file.scanner, diagnostics);
  diagnostics.end_phase();
  return std::move(file.scanner);
}

}  // namespace t2c::teach
