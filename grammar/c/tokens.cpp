// Much of a header means nothing to us: attributes, storage classes, the bodies of functions and
// structs, and values. Brackets are enough to find where those end, so the grammar never sees them.
#include "grammar/c/tokens.h"

#include <algorithm>

namespace t2c::c {
namespace {

using Kind = Parser::token;

constexpr std::string_view kBasicTypes[] = {"void",   "char",       "short",    "int",   "long",
                                            "signed", "__signed__", "unsigned", "float", "double",
                                            "_Bool",  "_Complex",   "__int128"};

constexpr std::string_view kIgnored[] = {
    "extern",    "static",       "inline",        "__inline",  "__inline__",
    "register",  "volatile",     "__volatile__",  "restrict",  "__restrict",
    "_Noreturn", "__restrict__", "__extension__", "_Nullable", "_Nonnull",
    "__cdecl",   "__stdcall",    "_Thread_local", "__thread",  "noreturn"};

// Each is followed by something in parentheses.
constexpr std::string_view kAttributes[] = {
    "__attribute__", "__attribute", "__declspec", "__asm__",        "__asm",        "asm",
    "_Alignas",      "alignas",     "_Pragma",    "_Static_assert", "static_assert"};

struct Spelling {
  std::string_view text;
  Parser::token_kind_type kind;
};

constexpr Spelling kPlainTokens[] = {{"typedef", Kind::TYPEDEF},
                                     {"const", Kind::CONST},
                                     {"__const", Kind::CONST},
                                     {"struct", Kind::STRUCT},
                                     {"union", Kind::UNION},
                                     {"enum", Kind::ENUM},
                                     {"(", Kind::LEFT_PARENTHESIS},
                                     {")", Kind::RIGHT_PARENTHESIS},
                                     {"{", Kind::LEFT_BRACE},
                                     {"}", Kind::RIGHT_BRACE},
                                     {",", Kind::COMMA},
                                     {";", Kind::SEMICOLON},
                                     {"...", Kind::ELLIPSIS},
                                     {"?", Kind::QUESTION},
                                     {":", Kind::COLON}};

constexpr Spelling kOperators[] = {
    {"||", Kind::OR},      {"&&", Kind::AND},      {"|", Kind::BIT_OR},    {"^", Kind::XOR},
    {"&", Kind::BIT_AND},  {"==", Kind::EQUALITY}, {"!=", Kind::EQUALITY}, {"<", Kind::ORDER},
    {"<=", Kind::ORDER},   {">", Kind::ORDER},     {">=", Kind::ORDER},    {"<<", Kind::SHIFT},
    {">>", Kind::SHIFT},   {"+", Kind::SUM},       {"-", Kind::SUM},       {"*", Kind::STAR},
    {"/", Kind::DIVISION}, {"%", Kind::DIVISION},  {"!", Kind::NOT},       {"~", Kind::NOT}};

bool is_one_of(const Word& word, std::span<const std::string_view> list) {
  return std::ranges::find(list, word.text) != list.end();
}

const Spelling* find_spelling(const Word& word, std::span<const Spelling> list) {
  auto found = std::ranges::find(list, word.text, &Spelling::text);
  return found == list.end() ? nullptr : &*found;
}

// A word, and the parentheses after it if there are any.
size_t call_size(WordRange words) {
  return words.size() > 1 && words[1] == "(" ? 1 + group_size(words.subspan(1)) : 1;
}

// How many of the first words mean nothing to us.
size_t noise_size(WordRange words) {
  if (words[0] == "extern" && words.size() > 2 && words[1].kind == Word::kString) {
    return words[2] == "{" ? 3 : 2;
  }
  if (words[0] == "[" && words.size() > 1 && words[1] == "[") return group_size(words);
  if (words[0].kind != Word::kName) return 0;
  return is_one_of(words[0], kAttributes) ? call_size(words)
         : is_one_of(words[0], kIgnored)  ? 1
                                          : 0;
}

size_t initialiser_size(WordRange words) {
  size_t size = 0;
  while (size < words.size() && words[size] != "," && words[size] != ";" && words[size] != "}") {
    size += group_size(words.subspan(size));
  }
  return size;
}

}  // namespace

// A declaration ends at a `;` outside all braces, or with the body that follows a `)`.
std::vector<Words> split_into_declarations(WordRange words) {
  std::vector<Words> all(1);
  bool is_function_body = false;
  for (size_t depth = 0; !words.empty();) {
    const size_t noise = noise_size(words);
    const Word& word = words[0];
    words = words.subspan(std::max<size_t>(noise, 1));
    if (noise > 0 || (word == "}" && depth == 0)) continue;  // the second ends `extern "C"`

    Words& declaration = all.back();
    if (word == "{" && depth++ == 0) {
      is_function_body = !declaration.empty() && declaration.back() == ")";
    }
    if (word == "}") --depth;
    declaration.push_back(word);
    if (depth == 0 && (word == ";" || (word == "}" && is_function_body))) all.emplace_back();
  }
  return all;
}

std::vector<Words> enums_inside(WordRange declaration) {
  std::vector<Words> all;
  if (declaration.empty() || declaration.back() != ";") return all;  // it is a function's body
  WordRange rest(std::ranges::find(declaration, "{", &Word::text), declaration.end());
  while (rest.size() > 3) {
    const size_t brace = rest[1] == "{" ? 1 : 2;
    const bool is_enum = rest[0] == "enum" && rest[brace] == "{";
    const WordRange part = rest.first(is_enum ? brace + group_size(rest.subspan(brace)) : 1);
    if (is_enum) all.emplace_back(part.begin(), part.end()).push_back(declaration.back());
    rest = rest.subspan(part.size());
  }
  return all;
}

WordRange without_leading_macro(WordRange declaration) {
  const bool may_be_macro = !declaration.empty() && declaration[0].kind == Word::kName &&
                            !is_one_of(declaration[0], kBasicTypes) &&
                            !find_spelling(declaration[0], kPlainTokens);
  return declaration.subspan(may_be_macro ? call_size(declaration) : declaration.size());
}

Words without_trailing_macros(WordRange declaration) {
  Words kept;
  while (!declaration.empty()) {
    const bool is_macro = declaration[0].kind == Word::kName && !kept.empty() && kept.back() == ")";
    const WordRange part =
        declaration.first(is_macro ? call_size(declaration) : group_size(declaration));
    if (!is_macro) kept.insert(kept.end(), part.begin(), part.end());
    declaration = declaration.subspan(part.size());
  }
  return kept;
}

Tokens Tokens::of_declaration(WordRange words) {
  Tokens tokens;
  tokens.add(Kind::AS_DECLARATION, {});
  while (!words.empty()) words = words.subspan(tokens.add_in_declaration(words));
  return tokens;
}

// Returns how many words it has taken.
size_t Tokens::add_in_declaration(WordRange rest) {
  const Word& word = rest[0];
  const Parser::token_kind_type keyword = tag_keyword_;
  if (word.kind != Word::kName) tag_keyword_ = Kind::YYEOF;
  if (word == "enum") tag_keyword_ = Kind::ENUM;
  if (word == "struct" || word == "union") tag_keyword_ = Kind::STRUCT;

  if (word == "=") {
    const WordRange initialiser = rest.first(initialiser_size(rest));
    tokens_.push_back(Parser::make_INITIALISER(initialiser.subspan(1), word.span));
    return initialiser.size();
  }
  if (word == "{" && keyword == Kind::STRUCT) {
    add(Kind::LEFT_BRACE, word.span);
    add(Kind::RIGHT_BRACE, word.span);
  } else if (word == "[" || (word == "{" && keyword != Kind::ENUM)) {
    add(word == "[" ? Kind::BRACKETS : Kind::BODY, word.span);
  } else {
    add(word);
    return 1;
  }
  return group_size(rest);
}

Tokens Tokens::of_condition(WordRange words) {
  Tokens tokens;
  tokens.add(Kind::AS_EXPRESSION, {});
  while (!words.empty()) {
    const bool is_name = words[0].kind == Word::kName;
    tokens.add(is_name ? Word{Word::kNumber, "0", words[0].span} : words[0]);
    words = words.subspan(is_name ? call_size(words) : 1);
  }
  return tokens;
}

// We need only know that a constant is an integer, and how wide, since the C compiler gives its
// value. So 1 stands for a size.
Tokens Tokens::of_constant(WordRange words, const Enumerators& enumerators, Widths widths) {
  Tokens tokens;
  tokens.widths_ = widths;
  tokens.add(Kind::AS_EXPRESSION, {});
  while (!words.empty()) {
    const Word& word = words[0];
    const bool is_size = word == "sizeof" || word == "offsetof";
    if (const auto known = enumerators.find(word.text); known != enumerators.end()) {
      tokens.add(known->second, word.span);
    } else {
      tokens.add(is_size ? Word{Word::kNumber, "1", word.span} : word);
    }
    words = words.subspan(is_size ? call_size(words) : 1);
  }
  return tokens;
}

void Tokens::add(const Word& word) {
  if (const Spelling* plain = find_spelling(word, kPlainTokens)) {
    add(plain->kind, word.span);
  } else if (is_one_of(word, kBasicTypes)) {
    tokens_.push_back(Parser::make_BASIC(word.text, word.span));
  } else if (word.kind == Word::kName) {
    tokens_.push_back(Parser::make_NAME({word.text, word.span}, word.span));
  } else if (const Spelling* sign = find_spelling(word, kOperators)) {
    tokens_.emplace_back(sign->kind, word.text, word.span);
  } else if (word.kind == Word::kCharacter) {
    add(number_of_character(word.text), word.span);
  } else if (std::optional<Number> number = number_of_literal(word.text, widths_)) {
    add(*number, word.span);
  } else {
    add(Kind::YYUNDEF, word.span);
  }
}

Parser::symbol_type Tokens::next() {
  if (tokens_.empty()) return Parser::make_YYEOF({});
  Parser::symbol_type token = std::move(tokens_.front());
  tokens_.pop_front();
  return token;
}

}  // namespace t2c::c
