// An action is read statement by statement. Most do nothing that matters here, and are passed over.
// An `if` is followed when it tests a counter. Any other choice is a doubt, if something that
// matters hangs on it: we then take the way on which the test fails, since it mostly guards a
// mistake.
#include "teach/lex/actions.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace t2c::teach {
namespace {

using Words = std::span<const std::string>;
using Effects = std::vector<Effect>;

constexpr int kMostDepth = 100;

bool is(Words words, std::initializer_list<std::string_view> expected) {
  return std::ranges::equal(words, expected);
}

std::string text_of(Words words) {
  std::string text;
  for (const std::string& word : words.first(std::min<size_t>(words.size(), 12))) {
    const bool needs_space = !text.empty() && is_c_name(word) && std::isalnum(text.back() & 0x7F);
    text += needs_space ? " " + word : word;
  }
  return words.size() > 12 ? text + "…" : text;
}

int orders_allowed_by(std::string_view comparison) {
  if (comparison == "!=") return Effect::kBelow | Effect::kAbove;
  if (comparison == "=" || comparison == "<<" || comparison == ">>") return 0;
  int orders = 0;
  for (const char c : comparison) {
    orders |= c == '<' ? Effect::kBelow : c == '>' ? Effect::kAbove : c == '=' ? Effect::kSame : 0;
  }
  return orders;
}

void append(Effects& effects, const Effects& more) {
  effects.insert(effects.end(), more.begin(), more.end());
}

class Follower {
 public:
  Follower(const ActionContext& context, const Grammar& grammar, const LexRule& rule)
      : context_(context), grammar_(grammar), rule_(rule) {}

  FollowedAction run(Words words) {
    result_.effects = block(words, 0);
    const auto last = std::ranges::find_if(
        result_.effects, [](const Effect& it) { return it.kind <= Effect::kReturnCharacter; });
    result_.guess = last == result_.effects.end()   ? "skip the text"
                    : last->kind == Effect::kReturn ? "return " + grammar_.quoted(last->value)
                                                    : "return the character";
    return std::move(result_);
  }

 private:
  void doubt(std::string what) {
    if (result_.doubt.empty()) result_.doubt = std::move(what);
  }

  Effects block(Words words, int depth) {
    Effects effects;
    while (!words.empty()) append(effects, statement(words, depth));
    return effects;
  }

  // Takes a bracketed part off the front, and gives what is inside.
  static Words take_brackets(Words& words) {
    const size_t end = closing_bracket(words, 0);
    const Words inside = end == 0 ? Words() : words.subspan(1, end - 1);
    words = words.subspan(std::min(end + 1, words.size()));
    return inside;
  }

  // Takes one statement off the front.
  Effects statement(Words& words, int depth) {
    if (words.empty()) return {};
    if (depth > kMostDepth) {
      doubt("it is nested too deeply");
      words = {};
      return {};
    }
    const std::string& first = words[0];
    if (first == "{") return block(take_brackets(words), depth + 1);
    if (first == "if") return choice(words, depth + 1);
    if (first == "do" || first == "while" || first == "for" || first == "switch") {
      return loop(words, depth + 1);
    }
    size_t end = 0;
    while (end < words.size() && words[end] != ";") end = closing_bracket(words, end) + 1;
    const Words whole = words.first(std::min(end, words.size()));
    words = words.subspan(std::min(end + 1, words.size()));
    return simple_statement(whole);
  }

  Effects loop(Words& words, int depth) {
    const std::string& keyword = words[0];
    words = words.subspan(1);
    if (keyword != "do") check_calls(take_brackets(words));
    ++open_loops_;
    Effects body = statement(words, depth);
    --open_loops_;
    if (keyword == "do" && words.size() >= 4 && is(words.first(4), {"while", "(", "0", ")"})) {
      return body;  // as macros are written
    }
    if (!body.empty()) doubt(fmt::format("what it does depends on a `{}`", keyword));
    return {};
  }

  Effects choice(Words& words, int depth) {
    words = words.subspan(1);
    const Words condition = take_brackets(words);
    check_calls(condition);
    Effects yes = statement(words, depth);
    Effects no;
    if (!words.empty() && words[0] == "else") no = statement(words = words.subspan(1), depth);
    Effects effects = counter_test(condition);
    if (effects.empty()) {
      if (yes != no) doubt(fmt::format("what it does depends on `{}`", text_of(condition)));
      return no;
    }
    yes.push_back({Effect::kSkip, 0, 0, int(no.size())});
    effects.back().skipped = std::ssize(yes);
    append(effects, yes);
    append(effects, no);
    return effects;
  }

  // As in `depth`, `!depth`, `--depth == 0` or `depth-- > 1`. Empty for any other test.
  Effects counter_test(Words words) const {
    Effect test = {Effect::kSkipUnless, 0, 0, 0, Effect::kBelow | Effect::kAbove};
    if (words.size() > 2 && orders_allowed_by(words[words.size() - 2]) != 0) {
      test.allowed = orders_allowed_by(words[words.size() - 2]);
      test.value = value_of(words.back());
      words = words.first(words.size() - 2);
    } else if (!words.empty() && words[0] == "!") {
      test.allowed = Effect::kSame;
      words = words.subspan(1);
    }
    Effects effects = counter_change(words);
    if (test.value == kNone || (effects.empty() ? words.size() != 1 : words.size() != 2)) return {};
    test.counter = effects.empty() ? context_.counter_named(words[0]) : effects[0].counter;
    if (test.counter == kNone) return {};
    if (!effects.empty() && is_c_name(words[0])) test.value += effects[0].value;  // the old value
    effects.push_back(test);
    return effects;
  }

  Effects counter_change(Words words) const {
    if (words.size() != 2 && words.size() != 3) return {};
    const bool is_prefix = !is_c_name(words[0]);
    const int counter = context_.counter_named(words[is_prefix]);
    const std::string& sign = words[!is_prefix];
    const int amount = words.size() == 3 ? value_of(words[2]) : 1;
    if (counter == kNone) return {};
    if (sign == "=") return {{Effect::kSet, amount, counter}};
    if (sign == "++" || sign == "+=") return {{Effect::kAdd, amount, counter}};
    if (sign == "--" || sign == "-=") return {{Effect::kAdd, -amount, counter}};
    return {};
  }

  void check_calls(Words words) {
    for (size_t at = 0; at < words.size(); ++at) {
      const std::string& word = words[at];
      const bool is_call = at + 1 < words.size() && words[at + 1] == "(";
      const bool moves = word == "input" || word == "yyinput" || word == "unput" ||
                         word.ends_with("_buffer_state") || word == "yy_switch_to_buffer";
      if (word == "REJECT" || word == "goto" || (is_call && (moves || context_.is_meddler(word)))) {
        doubt(fmt::format("it uses `{}`", word));
      }
    }
  }

  Effects simple_statement(Words words) {
    // A label hides nothing from us: a `switch` is doubted if any of its cases matters.
    const auto keyword = std::ranges::find(words, "return");
    if (keyword != words.end() && may_have_left_) doubt("it uses `break`");
    may_have_left_ |= open_loops_ == 0 && is(words, {"break"});
    if (keyword != words.end()) return returned({keyword + 1, words.end()});
    if (words.empty()) return {};
    check_calls(words);
    const std::string& name = words[0];
    const Words argument = words.subspan(std::min<size_t>(words.size() > 2 ? 2 : 1, words.size()));
    if (name == "yyterminate" || name == "exit") return {{Effect::kReturn, kEndToken}};
    if (name == "yymore") return {{Effect::kMore}};
    if (name == "yy_pop_state") return {{Effect::kPop}};
    if (name == "yyless") return given_back(argument);
    if (name != "BEGIN" && name != "yy_push_state") return counter_change(words);
    const int condition = argument.empty() ? kNone : context_.condition_named(argument[0]);
    if (condition != kNone) return {{name == "BEGIN" ? Effect::kBegin : Effect::kPush, condition}};
    doubt(fmt::format("`{}` names no start condition", text_of(words)));
    return {};
  }

  Effects given_back(Words words) {
    const bool is_from_end = words.size() == 4 && words[0] == "yyleng" && words[1] == "-";
    const int count = words.size() == 2 || is_from_end ? value_of(words[words.size() - 2]) : kNone;
    if (count != kNone) return {{Effect::kLess, is_from_end ? -count : count}};
    doubt("`yyless` is given no plain number");
    return {};
  }

  // The keyword that the pattern spells, or else what is returned when every test fails.
  int likeliest(const std::vector<int>& tokens) const {
    const auto keyword = std::ranges::find_if(
        tokens, [&](int token) { return grammar_.symbols[token].name == rule_.pattern; });
    return keyword == tokens.end() ? tokens.back() : *keyword;
  }

  Effects returned(Words words) {
    check_calls(words);
    std::vector<int> named;
    std::vector<int> coded;
    bool has_first_character = false;
    for (size_t at = 0; at < words.size(); ++at) {
      const std::string& word = words[at];
      const bool is_scope = at + 1 < words.size() && words[at + 1] == "::";
      if (is_c_name(word) && !is_scope && context_.token_named(word) != kNone) {
        named.push_back(context_.token_named(word));
      }
      if (word[0] == '\'' || (words.size() <= 3 && value_of(word) != kNone)) {
        coded.push_back(at > 0 && words[at - 1] == "-" ? kEndToken
                                                       : grammar_.token_with_code(value_of(word)));
      }
      has_first_character |= word == "yytext" && at + 3 < words.size() &&
                             is(words.subspan(at + 1, 3), {"[", "0", "]"});
      has_first_character |= word == "yytext" && at > 0 && words[at - 1] == "*";
    }
    const bool chooses = std::ranges::count(words, "?") > 0;
    const std::vector<int>& tokens = named.empty() ? coded : named;
    const bool is_one =
        std::ranges::count(tokens, tokens.empty() ? 0 : tokens[0]) == std::ssize(tokens);
    if ((chooses && !(is_one && tokens.size() > 1)) ||
        (!tokens.empty() && context_.is_chooser(words[0]))) {
      doubt(fmt::format("`{}` chooses among tokens", text_of(words)));
    }
    if (!tokens.empty()) return {{Effect::kReturn, chooses ? likeliest(tokens) : tokens[0]}};
    const bool is_call = words.size() > 1 && is_c_name(words[0]) && words[1] == "(";
    if (is_call || !has_first_character) {
      doubt(fmt::format("`{}` is no token of {}", text_of(words), grammar_.file));
    }
    if (has_first_character) return {{Effect::kReturnCharacter}};
    return {{Effect::kReturn, kInvalidToken}};
  }

  const ActionContext& context_;
  const Grammar& grammar_;
  const LexRule& rule_;
  FollowedAction result_;
  int open_loops_ = 0;
  bool may_have_left_ = false;  // outside a loop, `break` ends the action
};

}  // namespace

FollowedAction follow_action(const ActionContext& context, const Grammar& grammar,
                             const LexRule& rule, Span action) {
  return Follower(context, grammar, rule).run(context.words_of(action));
}

}  // namespace t2c::teach
