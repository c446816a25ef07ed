// Each line is cut into words. What stands left of an arrow is a nonterminal, and every other word
// is a token. If a word such as `aSb` has a one-letter nonterminal inside, each letter is a symbol.
#include "teach/lr/textbook.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <span>
#include <utility>

#include "support/failure.h"
#include "support/unicode.h"
#include "teach/lr/grammar_text.h"

namespace t2c::teach {
namespace {

using Word = std::string_view;  // a part of the original text
using Line = std::vector<Word>;

constexpr Word kArrows[] = {"-->", "->", "::=", "→", "⟶", "⇒"};
constexpr Word kEmpties[] = {"ε", "ϵ", "λ", "Λ", "epsilon", "eps", "%empty"};
constexpr Word kLevels[] = {"%left", "%right", "%nonassoc", "%precedence"};
constexpr Word kPrimes[] = {"'", "′", "’"};

template <size_t N>
bool is_one_of(const Word (&choices)[N], Word word) {
  return std::ranges::count(choices, word) > 0;
}

// The size of the choice that the text starts with, or 0.
template <size_t N>
size_t leading(const Word (&choices)[N], Word text) {
  const auto found = std::ranges::find_if(choices, [&](Word it) { return text.starts_with(it); });
  return found == std::end(choices) ? 0 : found->size();
}

bool is_name_character(Word text) {
  const char32_t code = text.empty() ? 0 : first_character(text).code;
  return code == '_' || continues_word(code);
}

size_t past_primes(Word text, size_t at) {
  while (const size_t size = leading(kPrimes, text.substr(at))) at += size;
  return at;
}

// As in BNF: <expression>, '+' or "if". Gives 0 for anything else.
size_t enclosed_size(Word text) {
  const size_t end = text.find(text[0] == '<' ? '>' : text[0], 2);
  if (Word("<'\"").find(text[0]) == Word::npos || end == Word::npos) return 0;
  const bool is_name =
      is_name_character(text.substr(1)) && text.substr(0, end).find('|') == Word::npos;
  return text[0] != '<' || is_name ? end + 1 : 0;
}

size_t word_size(Word text, bool expects_arrow) {
  constexpr Word kOperators = "+-*/<>=!&:^~.?";
  if (expects_arrow && leading(kArrows, text) > 0) return leading(kArrows, text);
  if (const size_t size = enclosed_size(text)) return size;
  if (text.starts_with("||")) return 2;
  size_t size = first_character(text).size;
  if (is_name_character(text) || text[0] == '%') {
    while (is_name_character(text.substr(size))) size += first_character(text.substr(size)).size;
    return past_primes(text, size);
  }
  if (kOperators.find(text[0]) == Word::npos) return size;
  while (size < text.size() && kOperators.find(text[size]) != Word::npos &&
         enclosed_size(text.substr(size)) == 0) {
    ++size;
  }
  return size;
}

Line split_line(Word text) {
  Line words;
  for (size_t at = 0; (at = text.find_first_not_of(" \t")) != Word::npos;) {
    text.remove_prefix(at);
    if (words.empty() && (text.starts_with('#') || text.starts_with("//"))) break;
    words.push_back(text.substr(0, word_size(text, words.size() == 1)));
    text.remove_prefix(words.back().size());
  }
  return words;
}

std::vector<Line> split_lines(Word text) {
  std::vector<Line> lines;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find('\n', start), text.size());
    lines.push_back(split_line(text.substr(start, end - start)));
    start = end + 1;
  }
  return lines;
}

bool is_rule(const Line& line) { return line.size() > 1 && is_one_of(kArrows, line[1]); }

std::string as_c_string(Word text) {
  std::string quoted = "\"";
  for (const char c : text) quoted += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return quoted + '"';
}

class Translator {
 public:
  Translator(Word file, Word text) : file_(file), text_(text), lines_(split_lines(text)) {
    for (const Line& line : lines_) {
      if (is_rule(line)) nonterminals_.emplace(line[0], nonterminals_.size());
    }
    result_.has_letter_tokens = runs_letters_together();
  }

  Textbook run() {
    for (size_t index = 0; index < lines_.size(); ++index) {
      if (!lines_[index].empty()) translate(lines_[index], index + 1);
      result_.bison_text += '\n';
    }
    return std::move(result_);
  }

 private:
  // The word's letters, each with its primes. `id` and `num` are too usual to be anything else.
  Line letters_of(Word word) const {
    if (!is_name_character(word) || is_one_of(kEmpties, word)) return {word};
    Line letters;
    while (!word.empty()) {
      constexpr Word kWhole[] = {"id", "num"};
      const size_t size = std::max(leading(kWhole, word), first_character(word).size);
      letters.push_back(word.substr(0, past_primes(word, size)));
      word.remove_prefix(letters.back().size());
    }
    return letters;
  }

  bool runs_letters_together() const {
    for (const auto& [name, number] : nonterminals_) {
      if (letters_of(name).size() > 1 || !std::isupper(static_cast<unsigned char>(name[0]))) {
        return false;
      }
    }
    const auto is_nonterminal = [&](Word word) { return nonterminals_.contains(word); };
    const auto is_run = [&](Word word) {  // `aSb` and `AB` are; `ELSE` and `Stop` are not
      const Line letters = letters_of(word);
      const auto is_stranger = [&](Word letter) {
        return std::isupper(static_cast<unsigned char>(letter[0])) && !is_nonterminal(letter);
      };
      return letters.size() > 1 && std::ranges::any_of(letters, is_nonterminal) &&
             std::ranges::none_of(letters, is_stranger);
    };
    return std::ranges::any_of(lines_,
                               [&](const Line& line) { return std::ranges::any_of(line, is_run); });
  }

  void put(Word bison_word, Word origin) {
    const auto begin = static_cast<uint32_t>(origin.data() - text_.data());
    result_.bison_text += std::string(bison_word) + " ";
    result_.origins.push_back({begin, begin + static_cast<uint32_t>(origin.size())});
  }

  void put_symbol(Word word) {
    const Word name = enclosed_size(word) > 0 ? word.substr(1, word.size() - 2) : word;
    const auto found = nonterminals_.find(word);
    const std::string bison_name = found == nonterminals_.end()
                                       ? as_c_string(name)
                                       : fmt::format("nonterminal_{}_", found->second);
    result_.names[bison_name] = name;
    put(bison_name, word);
  }

  void put_alternatives(std::span<const Word> words) {
    for (size_t at = 0; at < words.size(); ++at) {
      const Word word = words[at];
      if (word == "|" || word == "%prec") {
        put(word, word);
      } else if (is_one_of(kEmpties, word)) {
        put("%empty", word);
      } else if (result_.has_letter_tokens && (at == 0 || words[at - 1] != "%prec")) {
        for (const Word letter : letters_of(word)) put_symbol(letter);
      } else {
        put_symbol(word);
      }
    }
  }

  void translate(std::span<const Word> words, size_t number) {
    if (is_rule(lines_[number - 1])) {
      if (!std::exchange(is_among_rules_, true)) put("%%", words[0].substr(0, 0));
      put_symbol(words[0]);
      put(":", words[1]);
      put_alternatives(words.subspan(2));
    } else if (is_among_rules_ && words[0] == "|") {
      put_alternatives(words);
    } else if (!is_among_rules_ && is_one_of(kLevels, words[0])) {
      put(words[0], words[0]);
      for (const Word word : words.subspan(1)) put_symbol(word);
    } else {
      throw Failure(fmt::format("{}:{}: expected a rule such as `E -> E + T | T`, or `|` and more "
                                "of the last one; a Bison grammar needs `%%` before its rules",
                                file_, number),
                    kRefused);
    }
  }

  Word file_;
  Word text_;
  std::vector<Line> lines_;
  std::map<Word, size_t> nonterminals_;
  bool is_among_rules_ = false;
  Textbook result_;
};

}  // namespace

bool is_textbook_notation(std::string_view text) {
  return text.find("%%") == Word::npos && std::ranges::any_of(split_lines(text), is_rule);
}

Textbook translate_textbook(std::string_view file, std::string_view text) {
  return Translator(file, text).run();
}

Grammar load_textbook(std::string_view file, std::string_view text, const Textbook& textbook,
                      std::string_view report) {
  Grammar grammar = read_report(report);
  grammar.file = file;
  grammar.text = text;
  grammar.is_textbook = true;
  grammar.has_letter_tokens = textbook.has_letter_tokens;
  std::vector<BisonWord> words = split_bison_words(textbook.bison_text);
  for (size_t at = 0; at < words.size(); ++at) words[at].span = textbook.origins.at(at);
  add_details_from_text(grammar, words);
  grammar.symbol_numbers.clear();
  for (int number = 0; number < std::ssize(grammar.symbols); ++number) {
    Symbol& symbol = grammar.symbols[number];
    const auto original = textbook.names.find(symbol.name);
    if (original == textbook.names.end()) continue;
    if (symbol.written == symbol.name) symbol.written = original->second;
    symbol.name = original->second;
    grammar.symbol_numbers.emplace(symbol.name, number);
  }
  return grammar;
}

}  // namespace t2c::teach
