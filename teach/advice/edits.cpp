// Edits are collected against the original text, and applied together at the end.
#include "teach/advice/edits.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <span>

#include "teach/lr/bison_words.h"

namespace t2c::teach {
namespace {

using Lines = std::span<const std::string>;

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find('\n', start), text.size());
    lines.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return lines;
}

// How many lines of each text to pass, at the least, before the two agree again.
std::pair<size_t, size_t> next_agreement(Lines before, Lines after) {
  for (size_t sum = 1; sum < before.size() + after.size(); ++sum) {
    for (size_t old = 0; old <= sum && old < before.size(); ++old) {
      if (sum - old < after.size() && before[old] == after[sum - old]) return {old, sum - old};
    }
  }
  return {before.size(), after.size()};
}

// The words of each %type or %nterm declaration that names the symbol, from the directive on.
std::vector<std::vector<BisonWord>> type_declarations(const Grammar& grammar, int symbol) {
  std::vector<std::vector<BisonWord>> found;
  for (const BisonWord& word : split_bison_words(grammar.text_of({0, grammar.rules_start}))) {
    if (word.text[0] == '%' || found.empty()) found.emplace_back();
    found.back().push_back(word);
  }
  std::erase_if(found, [&](const std::vector<BisonWord>& words) {
    return (words[0].text != "%type" && words[0].text != "%nterm") ||
           std::ranges::count(words, grammar.symbols[symbol].name, &BisonWord::text) == 0;
  });
  return found;
}

}  // namespace

void Editor::erase_with_space_before(Span span) {
  // A line end must stay if it ends a `//` comment.
  const size_t last = grammar_.text.find_last_not_of(" \t\n", span.begin - 1);
  const size_t line = grammar_.text.rfind('\n', last) + 1;
  const bool is_comment = grammar_.text.substr(line, last - line).find("//") != std::string::npos;
  replace({span.begin == 0 || is_comment ? span.begin : uint32_t(last + 1), span.end}, "");
}

void Editor::set_percent_prec(const Rule& rule, std::string_view token) {
  const RulePlaces& places = rule.places;
  const std::string text = fmt::format("%prec {}", token);
  if (places.percent_prec.end > 0) return replace(places.percent_prec, text);
  if (!places.parts.empty()) return insert(places.parts.back().end, " " + text);
  if (places.action.end > 0) return insert(places.action.begin, text + " ");
  insert(places.body.end, " " + text);
}

void Editor::set_alternatives(const Rule& rule, const std::vector<std::string>& alternatives) {
  const uint32_t opener = rule.places.opener.begin;
  std::string separator = " | ";
  if (!grammar_.is_textbook) {  // one to a line, under the `:` or `|`
    separator = grammar_.text_of({uint32_t(grammar_.text.rfind('\n', opener) + 1), opener});
    std::ranges::replace_if(
        separator, [](char c) { return c != '\t'; }, ' ');
    separator = "\n" + separator + "| ";
  }
  std::string text;
  for (const std::string& one : alternatives) text += text.empty() ? one : separator + one;
  replace(rule.places.body, text);
}

void Editor::remove_rules(const std::set<int>& rules) {
  std::map<uint32_t, std::map<uint32_t, int>> definitions;  // rules by head, then by opener
  std::map<int, int> kept;                                  // by left side
  for (int number = 0; number < std::ssize(grammar_.rules); ++number) {
    const Rule& rule = grammar_.rules[number];
    if (!rule.is_written()) continue;
    definitions[rule.places.head.begin][rule.places.opener.begin] = number;
    kept[rule.left] += !rules.contains(number);
  }
  for (const auto& [head, by_opener] : definitions) {
    std::vector<int> definition;
    for (const auto& [opener, rule] : by_opener) definition.push_back(rule);
    remove_from_definition(definition, rules);
  }
  for (const auto& [symbol, count] : kept) {
    if (count == 0) remove_declaration(symbol);
  }
}

void Editor::remove_from_definition(const std::vector<int>& definition,
                                    const std::set<int>& rules) {
  const auto places = [&](int rule) -> const RulePlaces& { return grammar_.rules[rule].places; };
  const auto kept = std::ranges::find_if(definition, [&](int it) { return !rules.contains(it); });
  const RulePlaces& first = places(definition[0]);
  if (kept == definition.end()) {
    Span whole = first.head.through(places(definition.back()).body);
    const std::vector<BisonWord> rest = split_bison_words(grammar_.text.substr(whole.end, 200));
    const bool is_closed = !rest.empty() && grammar_.text[whole.end + rest[0].span.begin] == ';';
    if (is_closed && !grammar_.is_textbook) whole.end += rest[0].span.end;
    return erase_with_space_before(whole);
  }
  if (kept != definition.begin()) replace({first.opener.end, places(*kept).opener.end}, "");
  for (auto rule = kept; rule != definition.end(); ++rule) {
    if (rules.contains(*rule)) {
      erase_with_space_before(places(*rule).opener.through(places(*rule).body));
    }
  }
}

void Editor::remove_declaration(int symbol) {
  for (const std::vector<BisonWord>& words : type_declarations(grammar_, symbol)) {
    const auto own = std::ranges::find(words, grammar_.symbols[symbol].name, &BisonWord::text);
    const auto is_name = [](const BisonWord& it) { return std::isalpha(it.text[0] & 0x7F); };
    const bool is_alone = std::ranges::count_if(words, is_name) == 1;
    erase_with_space_before(is_alone ? words[0].span.through(words.back().span) : own->span);
  }
}

void Editor::declare_like(int model, std::string_view name) {
  for (const std::vector<BisonWord>& words : type_declarations(grammar_, model)) {
    const auto own = std::ranges::find(words, grammar_.symbols[model].name, &BisonWord::text);
    insert(own->span.end, fmt::format(" {}", name));
  }
}

std::string Editor::result() const {
  std::vector<Edit> edits = edits_;
  std::ranges::stable_sort(edits, {},
                           [](const Edit& it) { return std::pair(it.span.begin, it.span.end); });
  std::string text;
  uint32_t done = 0;
  for (const Edit& edit : edits) {
    if (edit.span.begin < done) continue;
    text += std::string(grammar_.text_of({done, edit.span.begin})) + edit.text;
    done = edit.span.end;
  }
  return text + grammar_.text.substr(done);
}

std::string renumbered(std::string_view action, const std::function<int(int)>& new_number) {
  std::string text;
  for (size_t at = 0; at < action.size();) {
    const char sign = action[at];
    size_t start = at + 1;
    if (sign == '$' && action.substr(start).starts_with('<')) {  // as in $<number>2
      start = std::min(action.find('>', start), action.size() - 1) + 1;
    }
    const size_t end = std::min(action.find_first_not_of("0123456789", start), action.size());
    text += action.substr(at, start - at);
    at = start;
    if ((sign != '$' && sign != '@') || end == start || end - start > 3) continue;
    text += std::to_string(new_number(std::stoi(std::string(action.substr(start, end - start)))));
    at = end;
  }
  return text;
}

std::string fresh_name(const Grammar& grammar, const std::string& wanted) {
  std::string name = wanted;
  for (int number = 2; grammar.symbol_named(name) != kNone; ++number) {
    name = wanted + std::to_string(number);
  }
  return name;
}

std::vector<Hunk> differences(std::string_view before, std::string_view after) {
  const std::vector<std::string> old_lines = lines_of(before);
  const std::vector<std::string> new_lines = lines_of(after);
  std::vector<Hunk> hunks;
  for (Lines old = old_lines, now = new_lines; !old.empty() || !now.empty();) {
    const bool agree = !old.empty() && !now.empty() && old[0] == now[0];
    const auto [removed, added] =
        agree ? std::pair<size_t, size_t>(1, 1) : next_agreement(old, now);
    if (!agree) {
      hunks.push_back({int(old_lines.size() - old.size() + 1),
                       {old.begin(), old.begin() + removed},
                       {now.begin(), now.begin() + added}});
    }
    old = old.subspan(removed);
    now = now.subspan(added);
  }
  return hunks;
}

}  // namespace t2c::teach
