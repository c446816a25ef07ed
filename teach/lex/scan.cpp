// At each place the automaton runs as far as it can. The longest match wins, and of equally long
// ones the first rule.
#include "teach/lex/scan.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace t2c::teach {
namespace {

constexpr int kMostStepsInPlace = 100;

class Run {
 public:
  Run(const Scanner& scanner, const Grammar& grammar, std::string_view text)
      : scanner_(scanner),
        grammar_(grammar),
        text_(text),
        counters_(scanner.counters.begin(), scanner.counters.end()) {}

  Scan finish() {
    for (int steps_in_place = 0; true;) {
      const size_t start = at_;
      Lexeme lexeme = at_ < text_.size() ? next_lexeme() : last_lexeme();
      if (lexeme.matches.empty() && start == text_.size()) break;
      if (!lexeme.matches.empty()) act(scanner_.rules[lexeme.matches[0].rule].effects, lexeme);
      lexeme.next_condition = condition_;
      result_.lexemes.push_back(lexeme);
      if (lexeme.matches.empty() && !scanner_.has_default_rule) result_.ending = Scan::kJammed;
      steps_in_place = at_ > start ? 0 : steps_in_place + 1;
      if (steps_in_place > kMostStepsInPlace) result_.ending = Scan::kLooped;
      // Flex would run an <<EOF>> action for ever, unless it returns or changes the condition.
      const bool is_stuck = start == text_.size() && lexeme.condition == condition_;
      if (result_.ending != Scan::kFinished || lexeme.token == kEndToken || is_stuck) break;
    }
    return std::move(result_);
  }

 private:
  Lexeme next_lexeme() {
    std::map<int, size_t> sizes;  // by rule
    std::map<int, size_t> heads;
    size_t head = 0;  // of the best match so far
    int state = scanner_.starts[condition_][is_at_line_start_];
    for (size_t size = 0; state != kNone; ++size) {
      const ScannerState& now = scanner_.states[state];
      for (const int rule : now.heads) heads[rule] = size;
      for (const int rule : now.matches) sizes[rule] = size;
      if (!now.matches.empty()) head = head_size(now.matches[0], size, heads);
      state = at_ + size < text_.size() ? now.after(text_[at_ + size]) : kNone;
    }
    Lexeme lexeme;
    for (const auto& [rule, size] : sizes) {
      if (size > 0) lexeme.matches.push_back({rule, size});
    }
    std::ranges::stable_sort(lexeme.matches, std::greater(), &Match::size);
    lexeme.start = at_;
    lexeme.condition = condition_;
    lexeme.span.begin = std::exchange(kept_from_, kNowhere);
    if (lexeme.span.begin == kNowhere) lexeme.span.begin = at_;
    lexeme.span.end = at_ += lexeme.matches.empty() ? 1 : head;
    if (at_ > lexeme.span.begin) is_at_line_start_ = text_[at_ - 1] == '\n';
    return lexeme;
  }

  size_t head_size(int number, size_t size, std::map<int, size_t>& heads) const {
    const LexRule& rule = scanner_.rules[number];
    if (!rule.has_context) return size;
    if (rule.head_size != kNone) return rule.head_size;
    return rule.context_size != kNone ? size - rule.context_size : heads[number];
  }

  Lexeme last_lexeme() const {
    Lexeme lexeme = {{uint32_t(at_), uint32_t(at_)}, uint32_t(at_), condition_, {}};
    const auto rule = std::ranges::find_if(scanner_.rules, [&](const LexRule& it) {
      return it.is_for_end && std::ranges::count(it.conditions, condition_) > 0;
    });
    if (rule != scanner_.rules.end()) lexeme.matches = {{int(rule - scanner_.rules.begin()), 0}};
    return lexeme;
  }

  void act(const std::vector<Effect>& effects, Lexeme& lexeme) {
    for (size_t at = 0; at < effects.size() && lexeme.token == kNone; ++at) {
      const Effect& effect = effects[at];
      switch (effect.kind) {
        case Effect::kReturn: lexeme.token = effect.value; break;
        case Effect::kReturnCharacter: lexeme.token = first_character_of(lexeme); break;
        case Effect::kPush: stack_.push_back(condition_); [[fallthrough]];
        case Effect::kBegin: condition_ = effect.value; break;
        case Effect::kPop: pop(); break;
        case Effect::kLess: give_back(effect.value, lexeme.span); break;
        case Effect::kMore: kept_from_ = lexeme.span.begin; break;
        case Effect::kSet: counters_[effect.counter] = effect.value; break;
        case Effect::kAdd: counters_[effect.counter] += effect.value; break;
        case Effect::kSkipUnless: at += holds(effect) ? 0 : effect.skipped; break;
        case Effect::kSkip: at += effect.skipped; break;
      }
    }
  }

  int first_character_of(const Lexeme& lexeme) const {
    if (lexeme.span.begin == lexeme.span.end) return kEndToken;
    return grammar_.token_with_code(static_cast<unsigned char>(text_[lexeme.span.begin]));
  }

  void pop() {
    if (stack_.empty()) return;
    condition_ = stack_.back();
    stack_.pop_back();
  }

  void give_back(int count, Span& span) {
    const int size = span.end - span.begin;
    at_ = span.end = span.begin + std::clamp(count < 0 ? size + count : count, 0, size);
  }

  bool holds(const Effect& test) const {
    const int64_t value = counters_[test.counter];
    return test.allowed & (value < test.value   ? Effect::kBelow
                           : value > test.value ? Effect::kAbove
                                                : Effect::kSame);
  }

  static constexpr uint32_t kNowhere = UINT32_MAX;

  const Scanner& scanner_;
  const Grammar& grammar_;
  std::string_view text_;
  std::vector<int64_t> counters_;
  size_t at_ = 0;
  uint32_t kept_from_ = kNowhere;  // after yymore
  bool is_at_line_start_ = true;
  int condition_ = 0;
  std::vector<int> stack_;  // of conditions
  Scan result_;
};

}  // namespace

Scan scan(const Scanner& scanner, const Grammar& grammar, std::string_view text) {
  return Run(scanner, grammar, text).finish();
}

std::string why_it_won(const Scanner& scanner, const Lexeme& lexeme) {
  const std::vector<Match>& matches = lexeme.matches;
  if (matches.empty()) return "no rule matches";
  if (scanner.rules[matches[0].rule].is_for_end) return "the input has ended";
  if (matches.size() == 1) return "the only match";
  return matches[1].size < matches[0].size ? "the longest match" : "the first of the longest";
}

std::string why_it_never_wins(const Scanner& scanner, const LexRule& rule) {
  std::vector<std::string> lines;
  lines.reserve(rule.beaten_by.size());
  for (const int other : rule.beaten_by) lines.push_back(std::to_string(scanner.rules[other].line));
  if (lines.empty()) return "there is no text that it matches";
  return fmt::format("all that it matches is matched first on {} {}",
                     lines.size() == 1 ? "line" : "lines", list_of(lines, "and"));
}

}  // namespace t2c::teach
