// Word processors and PDF handouts replace plain characters with ones that look the same on the
// screen. Those are named, with the character that was meant.
#include "grammar/characters.h"

#include "support/unicode.h"

namespace t2c {
namespace {

struct LookAlike {
  std::u32string_view characters;
  std::string_view name;
  std::string_view plain;
};

constexpr LookAlike kLookAlikes[] = {
    {U"“”„‟", "curly quote", "\""},
    {U"«»″", "typographic quote", "\""},
    {U"‘’‚‛", "curly quote", "'"},
    {U"–", "en dash", "-"},
    {U"—", "em dash", "-"},
    {U"‐‑‒―", "typographic dash", "-"},
    {U"−", "typographic minus sign", "-"},
    {U"×∗", "multiplication sign", "*"},
    {U"÷", "division sign", "/"},
    {U"≤", "less-or-equal sign", "<="},
    {U"≥", "greater-or-equal sign", ">="},
    {U"←", "arrow", "<-"},
    {U"⇒", "arrow", "=>"},
    {U"∼˜", "typographic tilde", "~"},
    {U"\u037E\uFF1B", "look-alike of a semicolon", ";"},
    {U"\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200A\u3000", "typographic space", " "},
    {U"\u00AD\u200B\u200C\u200D\u2060\uFEFF", "invisible character", ""},
};

}  // namespace

Diagnostic& report_stray_character(Diagnostics& diagnostics, std::string_view text,
                                   uint32_t offset) {
  Character character = first_character(text);
  Span span{offset, offset + static_cast<uint32_t>(character.size)};
  std::string shown = fmt::format("`{}`", text.substr(0, character.size));
  std::string number = fmt::format("U+{:04X}", static_cast<unsigned>(character.code));

  for (const LookAlike& each : kLookAlikes) {
    if (each.characters.find(character.code) == std::u32string_view::npos) continue;
    Diagnostic& error = diagnostics.error(span, "unexpected {} {} ({})", each.name, shown, number);
    error.fix(span, each.plain);
    return each.plain.empty() ? error.hint("delete it")
                              : error.hint("write a plain `{}`", each.plain);
  }
  if (character.code < ' ' || character.code == 0x7F) {
    return diagnostics.error(span, "unexpected control character {}", number).hint("delete it");
  }
  if (character.code < 0x80) return diagnostics.error(span, "unexpected character {}", shown);
  return diagnostics.error(span, "unexpected character {} ({})", shown, number);
}

}  // namespace t2c
