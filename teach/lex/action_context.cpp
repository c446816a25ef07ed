// The names that actions use: tokens, start conditions, counters and helper functions.
#include <algorithm>

#include "teach/lex/actions.h"

namespace t2c::teach {
namespace {

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> choices) {
  return std::ranges::count(choices, word) > 0;
}

const std::string& word_at(const CWords& words, size_t at) {
  static const std::string nothing;
  return at < words.size() ? words[at] : nothing;
}

enum class Use : uint8_t { kRead, kSimpleChange, kOtherChange };

Use use_at(const CWords& words, size_t at) {
  const std::string& before = word_at(words, at - 1);
  const std::string& after = word_at(words, at + 1);
  if (is_one_of(before, {".", "->", "&"}) || is_one_of(after, {".", "->", "[", "("})) {
    return Use::kOtherChange;
  }
  if (is_one_of(before, {"++", "--"}) || is_one_of(after, {"++", "--"})) return Use::kSimpleChange;
  if (word_at(words, at + 2) == "=" && is_one_of(after, {"*", "/", "%", "|", "&", "^"})) {
    return Use::kOtherChange;
  }
  if (!is_one_of(after, {"=", "+=", "-="})) return Use::kRead;
  const bool is_number = value_of(word_at(words, at + 2)) != kNone && word_at(words, at + 3) == ";";
  return is_number ? Use::kSimpleChange : Use::kOtherChange;
}

}  // namespace

int value_of(std::string_view word) {
  if (word == "true" || word == "false") return word == "true";
  if (word.size() == 3 && word[0] == '\'') return static_cast<unsigned char>(word[1]);
  if (word.size() == 4 && word.starts_with("'\\")) {
    const size_t control = std::string_view("0abfnrtv").find(word[2]);
    return control == std::string_view::npos ? word[2] : "\0\a\b\f\n\r\t\v"[control];
  }
  const bool is_number = word.find_first_not_of("0123456789") == std::string_view::npos;
  return is_number && !word.empty() && word.size() < 6 ? std::stoi(std::string(word)) : kNone;
}

ActionContext::ActionContext(const SourceFile& source, const FlexFile& file, const Grammar& grammar)
    : source_(source), file_(file), grammar_(grammar) {
  macros_.obey_directives(file.declarations);
  find_counters();
  survey_functions();
}

CWords ActionContext::words_of(Span action) const {
  const std::string_view code = source_.text_of(action);
  if (code.find("#if") == std::string_view::npos) return macros_.expand(split_c_words(code));
  return macros_.expand(split_c_words(Macros(macros_).obey_directives(code)));
}

int ActionContext::token_named(std::string_view word) const {
  if (word.starts_with("make_")) word.remove_prefix(std::string_view("make_").size());
  for (const std::string_view name :
       {word,
        word.substr(word.starts_with(grammar_.token_prefix) ? grammar_.token_prefix.size() : 0)}) {
    const int symbol = grammar_.symbol_named(name);
    if (symbol > kInvalidToken && grammar_.symbols[symbol].is_token) return symbol;
    if (symbol == kEndToken || name == "YYEOF" || name == "EOF") return kEndToken;
    if (name == "YYerror") return kErrorToken;
    if (name == "YYUNDEF") return kInvalidToken;
  }
  return kNone;
}

int ActionContext::condition_named(std::string_view word) const {
  const std::vector<std::string>& names = file_.scanner.conditions;
  const int number = word == "0" ? 0 : std::ranges::find(names, word) - names.begin();
  return number < std::ssize(names) ? number : kNone;
}

int ActionContext::counter_named(const std::string& word) const {
  const auto found = counters_.find(word);
  return found == counters_.end() ? kNone : found->second;
}

void ActionContext::find_counters() {
  std::map<std::string, Use> uses;
  std::set<std::string> tested;
  for (const Span action : file_.actions) {
    const CWords words = words_of(action);
    for (size_t at = 0; at < words.size(); ++at) {
      if (is_c_name(words[at])) uses[words[at]] = std::max(uses[words[at]], use_at(words, at));
      if (words[at] == "if") tested.insert({word_at(words, at + 2), word_at(words, at + 3)});
    }
  }
  // One that the parser or a function also changes is beyond us.
  for (const std::string& code : {file_.user_code, file_.declarations, grammar_.text}) {
    const CWords words = split_c_words(code);
    for (size_t at = 1; at < words.size(); ++at) {
      const bool is_declared =
          is_c_name(words[at - 1]) || (words[at - 1] == "," && word_at(words, at + 1) == "=");
      if (use_at(words, at) != Use::kRead && !is_declared) tested.erase(words[at]);
    }
  }
  const CWords declarations = split_c_words(file_.declarations);
  for (const std::string& name : tested) {
    const size_t at = std::ranges::find(declarations, name) - declarations.begin();
    const int first =
        word_at(declarations, at + 1) == "=" ? value_of(word_at(declarations, at + 2)) : 0;
    if (uses[name] != Use::kSimpleChange || first == kNone) continue;
    counters_[name] = std::ssize(first_values_);
    first_values_.push_back(first);
  }
}

void ActionContext::survey_functions() {
  const CWords words = macros_.expand(split_c_words(file_.declarations + "\n" + file_.user_code));
  for (size_t at = 0; at + 1 < words.size(); ++at) {
    if (!is_c_name(words[at]) || words[at + 1] != "(") continue;
    const size_t body = closing_bracket(words, at + 1) + 1;
    const size_t end = word_at(words, body) == "{" ? closing_bracket(words, body) : body;
    const bool meddles =
        end > body && std::any_of(words.begin() + body, words.begin() + end, [](const auto& it) {
          return is_one_of(it, {"BEGIN", "input", "yyinput", "unput", "yyless", "yy_push_state",
                                "yy_pop_state", "yy_switch_to_buffer", "yypush_buffer_state"});
        });
    if (meddles) meddlers_.insert(words[at]);
    std::set<std::string> results;
    for (size_t inside = body; inside < end; ++inside) {
      if (words[inside] == "return") results.emplace(word_at(words, inside + 1));
    }
    if (results.size() > 1) choosers_.insert(words[at]);
    at = end - 1;
  }
}

}  // namespace t2c::teach
