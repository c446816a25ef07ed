// The values of literals, the refusal of extensions, and the judgement of when a syntax error is
// only the echo of an earlier one.
#include "grammar/cool/reader.h"

#include <charconv>
#include <span>

#include "grammar/hints.h"

namespace t2c::cool {
namespace {

constexpr size_t kLongestString = 1024;

char escaped(char letter) {
  switch (letter) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'b': return '\b';
    case 'f': return '\f';
    default: return letter;
  }
}

}  // namespace

int32_t CoolReader::saturated_integer() {
  const std::string_view digits = lexeme.text();
  int32_t value = INT32_MAX;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    workspace.diagnostics.warning(lexeme.span(), "the integer `{}` is too large", digits)
        .hint("it is taken as {}{}", INT32_MAX,
              lexeme.is_least_integer('~') ? "; the least integer is `~2147483647 - 1`" : "");
  }
  return value;
}

std::string_view CoolReader::string(Span literal) {
  const std::string_view written = file.text_of({literal.begin + 1, literal.end - 1});
  std::string value;
  for (size_t at = 0; at < written.size(); ++at) {
    value += written[at] == '\\' ? escaped(written[++at]) : written[at];
  }
  const size_t length =
      std::ranges::count_if(value, [](char byte) { return (byte & 0xC0) != 0x80; });
  if (length > kLongestString) {
    workspace.diagnostics
        .error(literal, "this string has {} characters, but the limit is {}", length,
               kLongestString)
        .hint("join shorter ones with `concat`");
  }
  return lexeme.keep(value);
}

Identifier CoolReader::word(Span span) {
  return {workspace.names.intern(file.text_of(span)), span};
}

void CoolReader::extension(Span span, std::string_view what) {
  if (dialect_ == Dialect::kExtended) return;
  workspace.diagnostics.error(span, "{} is an extension, which --std=stanford refuses", what)
      .hint("standard COOL does not have it");
}

Feature CoolReader::marked(Access access, Span mark, Feature feature) {
  extension(mark, access == Access::kPublic ? "`public`" : "`private`");
  return {mark.through(feature.span), feature.attribute, feature.method, access};
}

Expr* CoolReader::binary(Expr* left, Operator op, Span op_span, Expr* right, Span whole) {
  using enum Operator;
  if (op == kOr || op == kAnd || op == kGreater || op == kGreaterOrEqual || op == kRemainder) {
    extension(op_span, fmt::format("the operator `{}`", spelling(op)));
  }
  return nodes.make<Binary>(whole, left, op, op_span, right);
}

Expr* CoolReader::attribute_use(Span span, Expr* object, Identifier name) {
  extension(name.span, "an attribute after `.`");
  return nodes.make<AttributeUse>(span, object, name);
}

Expr* CoolReader::short_block(Span span, List<Expr*> members, Expr* last, Span last_span) {
  extension(last_span.after(), "leaving out the last `;` of a block");
  return nodes.make_block<Block>(span, nodes.add(members, last));
}

void CoolReader::note_token(int kind, const Span& span) {
  Reader::note_token(kind, span);
  const std::string_view name = trail.name_of(kind);
  if (is_one_of(name, {"{", "}", "of", "esac", "for", "loop"}))
    brackets_.push_back({span.begin, name});
}

// Whether the text opens or closes, but not both, something that has semicolons inside it.
bool CoolReader::is_lopsided(Span text) const {
  const std::span inside(std::ranges::lower_bound(brackets_, text.begin, {}, &Mark::offset),
                         std::ranges::lower_bound(brackets_, text.end, {}, &Mark::offset));
  auto count = [&](std::string_view name) { return std::ranges::count(inside, name, &Mark::name); };
  return count("{") != count("}") || count("of") > count("esac") || count("for") > count("loop");
}

Expr* CoolReader::mistake(Span skipped_text) {
  skipped_text.end = std::max(skipped_text.begin, skipped_text.end);
  mistakes.skipped(skipped_text);
  if (!out_of_step_ && is_lopsided(skipped_text)) {
    out_of_step_ = true;
    mistakes.lost_declarations();
  }
  return nodes.make<Mistake>(skipped_text);
}

Class* CoolReader::start_class(Span span, Identifier name, Identifier parent) {
  out_of_step_ = class_has_error_ = false;
  brackets_.clear();
  mistakes.settle_braces();
  return nodes.make_plain<Class>(Inheriting<Class>(), span, name, parent, List<Feature>());
}

bool CoolReader::is_news(bool at_class_or_end) {
  const bool is_echo = out_of_step_ || (class_has_error_ && at_class_or_end);
  class_has_error_ = true;
  if (is_echo) mistakes.lost_declarations();
  return !is_echo || !workspace.diagnostics.has_errors();
}

}  // namespace t2c::cool
