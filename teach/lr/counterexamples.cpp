// The parts of the report that matter look like this:
//
//     State 7
//         shift/reduce conflict on token "else":
//             1 stmt: "if" stmt .
//             2 stmt: "if" stmt . "else" stmt
//           Example           "if" "if" stmt . "else" stmt
//           Shift derivation      stmt -> [ "if" stmt -> [ "if" stmt . "else" stmt ] ]
//           Reduce derivation     stmt -> [ "if" stmt -> [ "if" stmt . ] "else" stmt ]
#include "teach/lr/counterexamples.h"

#include <algorithm>
#include <cctype>
#include <span>
#include <sstream>

#include "teach/lr/bison_words.h"

namespace t2c::teach {
namespace {

using Words = std::span<const BisonWord>;

struct Counterexample {
  int state = kNone;
  bool is_reduce_reduce = false;
  std::vector<int> tokens;
  std::vector<int> rules;
  std::vector<Reading> readings;
};

// Takes one derivation off the front of `words`.
Derivation read_derivation(const Grammar& grammar, Words& words) {
  Derivation tree;
  tree.symbol = grammar.symbol_named(words[0].text);
  words = words.subspan(1);
  if (words.size() < 2 || words[0].text != "->") return tree;
  tree.is_expanded = true;
  words = words.subspan(2);
  while (!words.empty() && words[0].text != "]") {
    if (words[0].text == "%empty") {
      words = words.subspan(1);
    } else {
      tree.children.push_back(read_derivation(grammar, words));
    }
  }
  if (!words.empty()) words = words.subspan(1);
  return tree;
}

void read_line(const Grammar& grammar, const std::string& line, Counterexample& example) {
  const std::vector<BisonWord> words = split_bison_words(line);
  if (words.empty()) return;
  if (std::isdigit(static_cast<unsigned char>(words[0].text[0]))) {
    example.rules.push_back(std::stoi(line));
    return;
  }
  const auto title_end = std::find_if(words.begin(), words.end(),
                                      [](const BisonWord& w) { return w.text == "derivation"; });
  if (title_end == words.end() || title_end + 1 == words.end()) return;
  std::string title;
  for (auto word = words.begin(); word != title_end; ++word) title += std::string(word->text) + " ";
  if (title != "Shift " && title != "Reduce " && !title.ends_with(" reduce ")) return;
  title.pop_back();
  Words derivation(title_end + 1, words.end());
  example.readings.push_back({title, read_derivation(grammar, derivation)});
}

void attach(Grammar& grammar, const Counterexample& example) {
  for (Conflict& conflict : grammar.conflicts) {
    if (conflict.state == example.state && !conflict.is_resolved() &&
        conflict.counterexample.empty() &&
        conflict.is_reduce_reduce() == example.is_reduce_reduce &&
        std::ranges::count(example.tokens, conflict.token) > 0 &&
        std::ranges::count(example.rules, conflict.rule) > 0) {
      conflict.counterexample = example.readings;
    }
  }
}

}  // namespace

void add_counterexamples(Grammar& grammar, std::string_view report) {
  constexpr std::string_view kHeading = "/reduce conflict on token";
  std::istringstream lines{std::string(report)};
  int state = kNone;
  Counterexample example;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("State ")) {
      state = std::stoi(line.substr(line.find(' ')));
    } else if (const size_t heading = line.find(kHeading); heading != std::string::npos) {
      example = {state, line.starts_with("    reduce/"), {}, {}, {}};
      const std::string_view tokens =
          std::string_view(line).substr(line.find(' ', heading + kHeading.size()));
      for (const BisonWord& word : split_bison_words(tokens)) {
        example.tokens.push_back(grammar.symbol_named(word.text));
      }
    } else if (example.state != kNone) {
      read_line(grammar, line, example);
      if (example.readings.size() < 2) continue;
      attach(grammar, example);
      example = {};
    }
  }
}

}  // namespace t2c::teach
