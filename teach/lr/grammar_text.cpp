// Two passes over the words of a grammar. The first reads the declarations. The second reads each
// alternative and finds the report's rule that has the same symbols: counting would not do, since
// Bison adds rules for mid-rule actions and moves useless rules to the end.
#include "teach/lr/grammar_text.h"

#include <algorithm>
#include <cctype>
#include <span>

#include "teach/lr/bison_words.h"

namespace t2c::teach {
namespace {

using Words = std::span<const BisonWord>;

bool is_precedence_directive(std::string_view word) {
  return word == "%left" || word == "%right" || word == "%nonassoc" || word == "%precedence" ||
         word == "%binary";
}

// `%token PLUS 43 "+"`, or `PLUS _("+")`, makes PLUS another name for "+".
void read_aliases(Grammar& grammar, Words arguments) {
  std::string_view identifier;
  for (const BisonWord& word : arguments) {
    const unsigned char first = word.text[0];
    if (word.text != "_" && (std::isalpha(first) || first == '_' || first == '\'')) {
      identifier = word.text;
    }
    const int symbol = first == '"' ? grammar.symbol_named(word.text) : kNone;
    if (symbol == kNone || identifier.empty()) continue;
    grammar.symbols[symbol].identifier = identifier;
    grammar.symbol_numbers.emplace(identifier, symbol);
    identifier = {};
  }
}

void read_declarations(Grammar& grammar, Words words) {
  std::vector<int> line_of_level = {0};  // each precedence declaration is the next level
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (word->text[0] != '%') continue;
    const Words arguments(word + 1, std::find_if(word + 1, words.end(), [](const BisonWord& next) {
                            return next.text[0] == '%' || next.text == ";";
                          }));
    if (word->text == "%token" || word->text == "%term") read_aliases(grammar, arguments);
    if (is_precedence_directive(word->text)) line_of_level.push_back(word->line);
    if (word->text == "%glr-parser") grammar.is_glr = true;
    if (word->text == "%define" && arguments.size() >= 2 && arguments[0].text == "parse.lac") {
      grammar.checks_lookahead = arguments[1].text.find("full") != std::string_view::npos;
    }
  }
  for (Symbol& symbol : grammar.symbols) {
    if (symbol.precedence >= std::ssize(line_of_level)) continue;
    symbol.precedence_line = line_of_level[symbol.precedence];
  }
}

bool is_mid_rule_action(const Symbol& symbol) {
  return symbol.name.starts_with("$@") || symbol.name.starts_with('@');
}

class RuleFinder {
 public:
  explicit RuleFinder(Grammar& grammar) : grammar_(grammar) {
    for (Rule& rule : grammar.rules) {
      std::vector<int> symbols = {rule.left};
      for (const int symbol : rule.right) {
        if (!is_mid_rule_action(grammar.symbols[symbol])) symbols.push_back(symbol);
      }
      unplaced_.emplace(std::move(symbols), &rule);
    }
  }

  void read(Words words) {
    for (size_t at = 0; at < words.size(); ++at) {
      const BisonWord& word = words[at];
      const size_t past_reference = at + (is(words, at + 1, "[") ? 4 : 1);  // as in `expr[left]`
      if (is(words, past_reference, ":")) {
        finish_alternative();
        left_ = grammar_.symbol_named(word.text);
        start_alternative(word.line);
        at = past_reference;
      } else if (word.text == "|" || word.text == ";") {
        finish_alternative();
        if (word.text == "|") start_alternative(word.line);
      } else if (word.text == "%prec") {
        ++at;
      } else if (!written_.empty()) {
        read_part(word);
        at = past_reference - 1;
      }
    }
    finish_alternative();
  }

 private:
  static bool is(Words words, size_t at, std::string_view text) {
    return at < words.size() && words[at].text == text;
  }

  void start_alternative(int line) {
    written_ = {left_};
    line_ = line;
    ends_recovery_ = false;
  }

  void read_part(const BisonWord& word) {
    const int symbol = grammar_.symbol_named(word.text);
    if (written_.size() == 1 && (symbol != kNone || word.text == "%empty")) line_ = word.line;
    if (symbol != kNone) written_.push_back(symbol);
    ends_recovery_ = word.text[0] == '{' && word.text.find("yyerrok") != std::string_view::npos;
  }

  void finish_alternative() {
    const auto found = unplaced_.lower_bound(written_);
    if (found != unplaced_.end() && found->first == written_) {
      Rule& rule = *found->second;
      rule.line = line_;
      rule.ends_recovery = ends_recovery_;
      unplaced_.erase(found);
      for (const int symbol : rule.right) {
        if (!is_mid_rule_action(grammar_.symbols[symbol])) continue;
        const auto action = unplaced_.find({symbol});
        if (action != unplaced_.end()) action->second->line = line_;
      }
    }
    written_.clear();
  }

  Grammar& grammar_;
  std::multimap<std::vector<int>, Rule*> unplaced_;  // by left side, then right side
  int left_ = kNone;
  std::vector<int> written_;  // the alternative being read, in the form of those keys
  int line_ = 0;
  bool ends_recovery_ = false;
};

}  // namespace

void add_details_from_text(Grammar& grammar, std::string_view text) {
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find('\n', start), text.size());
    grammar.lines.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  const std::vector<BisonWord> words = split_bison_words(text);
  read_declarations(grammar, words);
  const auto rules = std::find_if(words.begin(), words.end(),
                                  [](const BisonWord& word) { return word.text == "%%"; });
  RuleFinder(grammar).read({rules, words.end()});
}

}  // namespace t2c::teach
