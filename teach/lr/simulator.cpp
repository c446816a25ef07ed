// The loop of Bison's skeletons yacc.c and lalr1.cc, over the tables of the report.
#include "teach/lr/simulator.h"

#include <algorithm>

namespace t2c::teach {
namespace {

// After an error, this many tokens must be shifted before the next one is reported.
constexpr int kQuietShifts = 3;

// With conflicts settled by default, rules like `a: a` can make a parser go round without reading.
// Real work between two tokens soon brings the stack lower than it was.
class LoopGuard {
 public:
  bool is_stuck(size_t depth, const Grammar& grammar) {
    if (depth < lowest_) {
      lowest_ = depth;
      idle_steps_ = 0;
    }
    return ++idle_steps_ > kPatience + 2 * grammar.rules.size();
  }

 private:
  static constexpr size_t kPatience = 500;
  size_t lowest_ = SIZE_MAX;
  size_t idle_steps_ = 0;
};

// A state whose only action is one reduction takes it without reading a token.
bool needs_lookahead(const State& state) {
  return std::any_of(state.actions.begin(), state.actions.end(),
                     [&](const auto& entry) { return entry.second != state.otherwise; });
}

class Simulator {
 public:
  Simulator(const Grammar& grammar, int start, std::span<const int> tokens,
            const std::function<void(const Step&)>& show)
      : grammar_(grammar), tokens_(tokens), show_(show), stack_{{start, kNone}} {}

  bool run() {
    while (!finished_) {
      if (guard_.is_stuck(stack_.size(), grammar_)) {
        give_up(Step::kLoop);
      } else {
        take_step();
      }
    }
    return is_clean_;
  }

 private:
  const State& top() const { return grammar_.states[stack_.back().state]; }

  void show(Step::Kind kind, int target = 0, int conflict = kNone, std::vector<int> expected = {}) {
    show_({kind, stack_, position_, target, conflict, std::move(expected)});
  }

  void take_step() {
    if (!needs_lookahead(top())) return perform(top().otherwise, decision());
    if (lookahead_ == kNone) lookahead_ = tokens_[position_];
    if (lookahead_ == kErrorToken) {  // the lexer's way to say that it has reported an error
      lookahead_ = kInvalidToken;
      show(Step::kQuietError);
      return recover();
    }
    const Action action = top().action_on(lookahead_);
    if (action.kind == Action::kReduce && grammar_.checks_lookahead && !lookahead_is_checked_) {
      if (!can_shift(lookahead_)) return fail(kNone);
      lookahead_is_checked_ = true;
    }
    perform(action, decision());
  }

  int decision() const {
    const auto found = top().decisions.find(tokens_[position_]);
    return found == top().decisions.end() ? kNone : found->second;
  }

  void perform(Action action, int conflict) {
    switch (action.kind) {
      case Action::kShift: return shift(action.target, conflict);
      case Action::kReduce: return reduce(action.target, conflict);
      case Action::kError: return fail(conflict);
      case Action::kAccept: show(Step::kAccept); finished_ = true;
    }
  }

  void shift(int state, int conflict) {
    show(Step::kShift, state, conflict);
    stack_.push_back({state, lookahead_});
    quiet_shifts_ = std::max(quiet_shifts_ - 1, 0);
    advance();
  }

  void advance() {
    lookahead_ = kNone;
    lookahead_is_checked_ = false;
    if (position_ + 1 == tokens_.size()) return;  // a lexer at the end keeps saying so
    ++position_;
    guard_ = {};
  }

  void reduce(int number, int conflict) {
    show(Step::kReduce, number, conflict);
    const Rule& rule = grammar_.rules[number];
    stack_.resize(stack_.size() - rule.right.size());
    stack_.push_back({top().gotos.at(rule.left), rule.left});
    if (rule.ends_recovery) quiet_shifts_ = 0;
  }

  // LAC: tries the reductions that `token` would cause, leaving the real stack as it is.
  bool can_shift(int token) const {
    size_t kept = stack_.size();
    std::vector<int> pushed;
    const auto state = [&]() -> const State& {
      return grammar_.states[pushed.empty() ? stack_[kept - 1].state : pushed.back()];
    };
    for (LoopGuard guard; !guard.is_stuck(kept, grammar_);) {
      const Action action = state().action_on(token);
      if (action.kind != Action::kReduce) return action.kind != Action::kError;
      const Rule& rule = grammar_.rules[action.target];
      const size_t from_pushed = std::min(rule.right.size(), pushed.size());
      pushed.resize(pushed.size() - from_pushed);
      kept -= rule.right.size() - from_pushed;
      pushed.push_back(state().gotos.at(rule.left));
    }
    return true;  // so that the real parse runs into the loop and shows it
  }

  std::vector<int> expected_tokens() const {
    std::vector<int> expected;
    for (int token = 0; grammar_.symbols[token].is_token; ++token) {
      if (token != kErrorToken && token != kInvalidToken && can_shift(token)) {
        expected.push_back(token);
      }
    }
    return expected;
  }

  void fail(int conflict) {
    if (quiet_shifts_ == 0) {
      show(Step::kError, 0, conflict, expected_tokens());
    } else {
      show(Step::kQuietError, 0, conflict);
    }
    // If nothing was shifted since the last error, this token is of no use to recovery.
    if (quiet_shifts_ == kQuietShifts && lookahead_ != kNone) {
      if (lookahead_ == kEndToken) return give_up(Step::kAbort);
      show(Step::kDiscard);
      advance();
    }
    recover();
  }

  void recover() {
    is_clean_ = false;
    quiet_shifts_ = kQuietShifts;
    lookahead_is_checked_ = false;
    while (top().action_on(kErrorToken).kind != Action::kShift) {
      if (stack_.size() == 1) return give_up(Step::kAbort);
      show(Step::kPop);
      stack_.pop_back();
    }
    const int state = top().action_on(kErrorToken).target;
    show(Step::kShiftError, state);
    stack_.push_back({state, kErrorToken});
  }

  void give_up(Step::Kind why) {
    show(why);
    is_clean_ = false;
    finished_ = true;
  }

  const Grammar& grammar_;
  std::span<const int> tokens_;
  const std::function<void(const Step&)>& show_;
  std::vector<StackEntry> stack_;
  size_t position_ = 0;
  int lookahead_ = kNone;  // until a state needs it
  bool lookahead_is_checked_ = false;
  int quiet_shifts_ = 0;
  LoopGuard guard_;
  bool is_clean_ = true;
  bool finished_ = false;
};

// Of several start symbols, the one whose parse gets furthest before an error.
int best_start(const Grammar& grammar, std::span<const int> tokens) {
  if (grammar.start_states.size() == 1) return grammar.start_states[0];
  return std::ranges::max(grammar.start_states, {}, [&](int start) {
    size_t first_error = tokens.size();
    Simulator(grammar, start, tokens, [&](const Step& step) {
      if (step.kind > Step::kAccept) first_error = std::min(first_error, step.position);
    }).run();
    return first_error;
  });
}

}  // namespace

bool simulate(const Grammar& grammar, std::span<const int> tokens,
              const std::function<void(const Step&)>& show) {
  return Simulator(grammar, best_start(grammar, tokens), tokens, show).run();
}

}  // namespace t2c::teach
