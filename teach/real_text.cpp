// A scan counts from the start of its text, and an input from the start of all the sources.
#include "teach/real_text.h"

#include <utility>

namespace t2c::teach {

Input tokens_of(const Scanner& scanner, const Scan& scan, const SourceFile& file,
                Diagnostics& diagnostics) {
  Input input;
  Span span = file.whole().start();
  bool has_warned = false;
  for (const Lexeme& lexeme : scan.lexemes) {
    span = {file.base + lexeme.span.begin, file.base + lexeme.span.end};
    if (lexeme.token != kNone) input.add(lexeme.token, span);
    if (!lexeme.matches.empty() || !scanner.has_default_rule) continue;
    if (file.text_of(span) == "\n" || std::exchange(has_warned, true)) continue;
    diagnostics.warning(span, "no rule of {} matches this", scanner.file)
        .hint("Flex prints such text and goes on");
  }
  if (scan.ending == Scan::kJammed) {
    diagnostics.error(span, "no rule of {} matches this", scanner.file)
        .hint("with `%option nodefault`, Flex stops here");
  } else if (scan.ending == Scan::kLooped) {
    diagnostics.error(span, "the actions of {} give this text back for ever", scanner.file);
  }
  if (input.tokens.empty() || input.tokens.back() != kEndToken) input.add(kEndToken, span.after());
  return input;
}

void adopt_real_tokens(Scan& scan, const Input& input, const SourceFile& file) {
  size_t next = 0;
  for (Lexeme& lexeme : scan.lexemes) {
    const uint32_t end = file.base + lexeme.span.end;
    while (next < input.spans.size() && input.spans[next].end < end) ++next;
    const bool ends_token = next < input.spans.size() && input.spans[next].end == end &&
                            (input.tokens[next] != kEndToken || lexeme.token == kEndToken);
    lexeme.token = ends_token ? input.tokens[next++] : kNone;
  }
}

}  // namespace t2c::teach
