// Each declaration is parsed by itself, so one that we cannot read costs no other.
#include "grammar/c/reader.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grammar/c/tokens.h"

namespace t2c::c {
namespace {

// These mean the same on every machine, whatever a system header says that they are made of.
constexpr std::pair<std::string_view, Type::Kind> kStandardTypes[] = {
    {"bool", Type::kBool},
    {"size_t", Type::kSize},
    {"uint8_t", Type::kByte},
    {"int32_t", Type::kInt32},
    {"int8_t", Type::kInteger},
    {"int16_t", Type::kInteger},
    {"uint16_t", Type::kInteger},
    {"uint32_t", Type::kInteger},
    {"ssize_t", Type::kInteger},
    {"ptrdiff_t", Type::kInteger},
    {"intptr_t", Type::kInteger},
    {"uintptr_t", Type::kInteger},
    {"wchar_t", Type::kInteger},
    {"int64_t", Type::kWideInteger},
    {"uint64_t", Type::kWideInteger},
    {"intmax_t", Type::kWideInteger},
    {"uintmax_t", Type::kWideInteger}};

Type::Kind standard_kind(std::string_view name) {
  for (auto [standard, kind] : kStandardTypes) {
    if (name == standard) return kind;
  }
  if (name.starts_with('u')) name.remove_prefix(1);
  if (!name.starts_with("int_least") && !name.starts_with("int_fast")) return Type::kUnknown;
  return name.ends_with("64_t") ? Type::kWideInteger : Type::kInteger;
}

Type::Kind basic_kind(const std::vector<std::string_view>& words) {
  auto count = [&](std::string_view word) { return std::ranges::count(words, word); };
  if (count("void") > 0) return Type::kVoid;
  if (count("_Bool") > 0) return Type::kBool;
  if (count("float") + count("double") + count("_Complex") > 0) return Type::kFloat;
  if (count("long") > 1 || count("__int128") > 0) return Type::kWideInteger;
  if (count("char") == 0) return Type::kInteger;
  return words.size() == 1 ? Type::kChar : count("unsigned") > 0 ? Type::kByte : Type::kInteger;
}

Type basic_type(const std::vector<std::string_view>& words, int long_width, Arena& arena) {
  Type type = {basic_kind(words), arena.copy(fmt::format("{}", fmt::join(words, " ")))};
  auto has = [&](std::string_view word) { return std::ranges::count(words, word) > 0; };
  type.is_unsigned = has("unsigned");
  if (has("char")) type.width = 8;
  if (has("short")) type.width = 16;
  if (has("long")) type.width = type.kind == Type::kWideInteger ? 64 : long_width;
  return type;
}

// Its name tells its width, unless that depends on the machine.
Type standard_type(std::string_view name, int long_width) {
  Type type = {standard_kind(name)};
  type.is_unsigned = name.starts_with('u') || type.kind == Type::kSize;
  type.width = type.kind == Type::kWideInteger ? 64 : long_width;
  for (const int width : {8, 16, 32}) {
    if (name.ends_with(fmt::format("{}_t", width))) type.width = width;
  }
  return type;
}

// Of an array, it is the elements that are constant.
void make_const(Type& type, Arena& arena) {
  type.is_const = true;
  if (type.kind != Type::kArray) return;
  Type* element = arena.make<Type>(*type.inner);
  element->is_const = true;
  type.inner = element;
}

// The name before the last parameters, if it looks like a function at all.
const Word* likely_name(WordRange words) {
  const Word* name = nullptr;
  for (; words.size() > 1; words = words.subspan(group_size(words))) {
    if (words[0].kind == Word::kName && words[1] == "(") name = words.data();
  }
  return name;
}

}  // namespace

Specifiers operator+(Specifiers first, const Specifiers& second) {
  first.is_typedef |= second.is_typedef;
  first.is_const |= second.is_const;
  first.words.insert(first.words.end(), second.words.begin(), second.words.end());
  if (second.type) first.type = second.type;
  return first;
}

Type function_of(List<Parameter> parameters, bool is_variadic) {
  if (parameters.size() == 1 && parameters[0].type->kind == Type::kVoid) parameters = {};
  return {.kind = Type::kFunction, .parameters = parameters, .is_variadic = is_variadic};
}

void Reader::read_declarations(WordRange words) {
  constexpr int kMostLeadingMacros = 4;
  for (const Words& declaration : split_into_declarations(words)) {
    for (const Words& inner : enums_inside(declaration)) parse_declaration(inner);
    bool is_read = parse_declaration(declaration);
    WordRange rest = declaration;
    for (int tries = 0; !is_read && tries <= kMostLeadingMacros && !rest.empty(); ++tries) {
      is_read = parse_declaration(without_trailing_macros(rest));
      rest = without_leading_macro(rest);
    }
    if (const Word* name = is_read ? nullptr : likely_name(declaration)) {
      declarations.push_back({Declaration::kUnreadable, {name->text, name->span}});
    }
  }
}

bool Reader::parse_declaration(WordRange words) {
  Tokens tokens = Tokens::of_declaration(words);
  return Parser(tokens, *this).parse() == 0;
}

bool Reader::condition_holds(WordRange words) {
  return static_cast<bool>(parse_expression(Tokens::of_condition(words)).value_or(Number()));
}

std::optional<Number> Reader::integer_constant(WordRange words) {
  return parse_expression(Tokens::of_constant(words, enumerators_, widths_));
}

std::optional<Number> Reader::parse_expression(Tokens tokens) {
  casts_are_integers_ = true;
  if (Parser(tokens, *this).parse() != 0 || !casts_are_integers_) return std::nullopt;
  return value;
}

Number Reader::cast(const Specifiers& specifiers, Number operand) {
  const Type& type = *type_of(specifiers, {});
  casts_are_integers_ &= type.kind >= Type::kBool && type.kind <= Type::kWideInteger;
  const Number number = converted(operand, type.is_unsigned, type.width);
  return type.width < 32 ? converted(number, false, 32) : number;
}

const Type* Reader::type_named(Name name) {
  Type type = standard_type(name.text, widths_.of_long);
  auto found = typedefs_.find(name.text);
  if (type.kind == Type::kUnknown && found != typedefs_.end()) type = *found->second;
  type.spelling = name.text;
  return arena.make<Type>(type);
}

const Type* Reader::record(bool is_union, Name tag, bool has_body) {
  Record*& record = records_[tag.text];
  if (!record) record = arena.make<Record>(tag, is_union);
  record->is_complete |= has_body;
  const std::string spelling = fmt::format("{} {}", is_union ? "union" : "struct", tag.text);
  return arena.make<Type>(Type::kRecord, arena.copy(spelling), false, record);
}

const Type* Reader::enumeration(Name tag) {
  return arena.make<Type>(Type::kEnum,
                          arena.copy(tag.text.empty() ? "" : fmt::format("enum {}", tag.text)));
}

const Type* Reader::type_of(const Specifiers& specifiers, const Declarator& declarator) {
  Type* type = arena.make<Type>(
      specifiers.type ? *specifiers.type : basic_type(specifiers.words, widths_.of_long, arena));
  if (specifiers.is_const) make_const(*type, arena);
  for (auto step = declarator.steps.rbegin(); step != declarator.steps.rend(); ++step) {
    const Type* inner = std::exchange(type, arena.make<Type>(*step));
    type->inner = inner;
  }
  return type;
}

Parameter Reader::parameter(const Specifiers& specifiers, const Declarator& declarator, Span span) {
  return {declarator.name, type_of(specifiers, declarator), span};
}

void Reader::declare(const Specifiers& specifiers, const std::vector<Declarator>& declarators) {
  for (const Declarator& declarator : declarators) {
    if (declarator.name.text.empty()) continue;
    const Type* type = type_of(specifiers, declarator);
    if (specifiers.is_typedef) {
      typedefs_[declarator.name.text] = type;
    } else if (type->kind == Type::kFunction) {
      declarations.push_back({Declaration::kFunction, declarator.name, type});
    } else {
      declarations.push_back({Declaration::kVariable, declarator.name});
    }
  }
}

Number Reader::declare_enumerator(Name name, WordRange initialiser, std::optional<Number> last) {
  const Number next = last ? calculate(*last, "+", as_int(1)) : as_int(0);
  const bool is_guess = std::ranges::count(initialiser, "sizeof", &Word::text) > 0;
  const Number number = is_guess ? as_int(1) : integer_constant(initialiser).value_or(next);
  const bool is_int = number.value() == static_cast<int32_t>(number.bits);
  declarations.push_back(constant_named(name, number));
  return enumerators_[name.text] = is_int ? converted(number, false, 32) : number;
}

Declaration constant_named(Name name, Number value) {
  const bool fits = value.value() >= INT32_MIN && value.value() <= int64_t{UINT32_MAX};
  return {fits ? Declaration::kConstant : Declaration::kWideConstant, name};
}

}  // namespace t2c::c
