// A macro's words are put back in front of the input, with a marker after them. Until the marker is
// passed the macro is active, and does not expand again. That is why `#define X X` ends.
#include "grammar/c/macros.h"

#include <algorithm>
#include <string>
#include <utility>

#include "grammar/c/read.h"

namespace t2c::c {

void Macros::define(WordRange line) {
  if (line.empty() || line[0].kind != Word::kName) return;
  Macro macro{line[0]};
  size_t next = 1;
  macro.has_parameters = line.size() > 1 && line[1] == "(" && !line[1].follows_space;
  while (macro.has_parameters && next < line.size() && line[next++] != ")") {
    const Word& word = line[next - 1];
    if (word.kind == Word::kName) macro.parameters.push_back(word.text);
    if (word != "...") continue;
    macro.is_variadic = true;
    if (line[next - 2].kind != Word::kName) macro.parameters.emplace_back("__VA_ARGS__");
  }
  macro.body.assign(line.begin() + static_cast<ptrdiff_t>(next), line.end());
  all_.insert_or_assign(line[0].text, std::move(macro));
}

void Macros::spend(size_t words, Span span) {
  if (words > allowance_) throw TooMuch{span};
  allowance_ -= words;
}

Words Macros::expand(WordRange words) {
  if (words.empty()) return {};
  if (++depth_ > kMaxIncludeDepth) throw TooMuch{words[0].span, true};
  spend(words.size(), words[0].span);
  Words result;
  for (Words waiting(words.rbegin(), words.rend()); !waiting.empty();) {
    const Word word = take(waiting);
    if (word.kind == Word::kEndOfMacro) continue;
    auto macro = word.kind == Word::kName && !word.is_spent ? all_.find(word.text) : all_.end();
    if (macro == all_.end() || !replace(macro->second, word, waiting)) result.push_back(word);
  }
  --depth_;
  return result;
}

std::optional<Words> Macros::try_to_expand(const Word& name) {
  constexpr size_t kFewWords = 2000;
  const size_t allowance = std::exchange(allowance_, kFewWords);
  std::optional<Words> words;
  try {
    words = expand({&name, 1});
  } catch (const TooMuch&) {
    active_.clear();
    depth_ = 0;
  }
  allowance_ = allowance;
  return words;
}

Word Macros::take(Words& waiting) {
  Word word = waiting.back();
  waiting.pop_back();
  if (word.kind == Word::kEndOfMacro) active_.erase(word.text);
  if (word.kind == Word::kName && active_.contains(word.text)) word.is_spent = true;
  return word;
}

// False if the macro wants arguments and none follow.
bool Macros::replace(const Macro& macro, const Word& call, Words& waiting) {
  std::optional<Arguments> arguments =
      macro.has_parameters ? take_arguments(macro, waiting) : Arguments();
  if (!arguments) return false;
  const Words words = substitute(macro, *arguments, call.span);
  active_.insert(call.text);
  waiting.push_back({Word::kEndOfMacro, call.text, call.span});
  waiting.insert(waiting.end(), words.rbegin(), words.rend());
  return true;
}

std::optional<Macros::Arguments> Macros::take_arguments(const Macro& macro, Words& waiting) {
  while (!waiting.empty() && waiting.back().kind == Word::kEndOfMacro) take(waiting);
  if (waiting.empty() || waiting.back() != "(") return std::nullopt;
  take(waiting);
  Arguments arguments(1);
  for (int depth = 0; !waiting.empty();) {
    const Word word = take(waiting);
    if (word.kind == Word::kEndOfMacro) continue;
    depth += word == "(" ? 1 : word == ")" ? -1 : 0;
    if (depth < 0) break;
    spend(1, word.span);
    const bool takes_the_rest = macro.is_variadic && arguments.size() == macro.parameters.size();
    if (word == "," && depth == 0 && !takes_the_rest) {
      arguments.emplace_back();
    } else {
      arguments.back().push_back(word);
    }
  }
  arguments.resize(macro.parameters.size());
  return arguments;
}

// An argument is expanded first, unless it stands beside `##`. What `#` makes of one does not
// matter to us, so it is always the empty string.
Words Macros::substitute(const Macro& macro, const Arguments& arguments, Span call) {
  Words result;
  bool has_left = false;  // the word before a `##` gave something
  const Words& body = macro.body;
  for (size_t i = 0; i < body.size(); ++i) {
    if (body[i] == "##") continue;
    const bool is_joined = i > 0 && body[i - 1] == "##";
    const bool is_raw = is_joined || (i + 1 < body.size() && body[i + 1] == "##");
    Words part = {{body[i].kind, body[i].text, call}};
    if (body[i] == "#" && macro.has_parameters) {
      part = {{Word::kString, "\"\"", call}};
      ++i;
    } else if (auto found = std::ranges::find(macro.parameters, body[i].text);
               found != macro.parameters.end()) {
      const Words& argument = arguments[found - macro.parameters.begin()];
      part = is_raw ? argument : expand(argument);
    }
    spend(part.size() + macro.parameters.size() / 8 + 1, call);
    const bool pastes = is_joined && has_left && !part.empty() && result.back() != ",";
    if (pastes) paste(result.back(), part[0]);
    result.insert(result.end(), part.begin() + (pastes ? 1 : 0), part.end());
    has_left = !part.empty() || (is_joined && has_left);
  }
  return result;
}

void Macros::paste(Word& left, const Word& right) {
  spend((left.text.size() + right.text.size()) / 8, left.span);
  left.text = arena_.copy(std::string(left.text) + std::string(right.text));
  left.is_spent = false;
}

}  // namespace t2c::c
