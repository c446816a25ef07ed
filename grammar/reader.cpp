// The parts of the reader that do not depend on the parser's types.
#include "grammar/reader.h"

#include <ostream>

#include "support/limits.h"

namespace t2c {

std::ostream& operator<<(std::ostream& stream, Span span) {
  return stream << span.begin << '-' << span.end;
}

Reader::Reader(Workspace& workspace, Arena& arena, const SourceFile& file, const Syntax& syntax)
    : workspace(workspace),
      file(file),
      trail(file, syntax),
      mistakes(workspace, file, syntax, trail),
      lexeme(workspace, arena, file, mistakes),
      nodes(arena, mistakes) {}

void Reader::note_token(int kind, const Span& span) {
  const Token token = {kind, span};
  constexpr size_t kSymbolsPerLevel = 16;  // more than any rule has
  if (stacked_.size() > kSymbolsPerLevel * kMaxNesting) mistakes.too_deep(token.span);
  if (workspace.log) workspace.log->tokens.push_back(token);
  if (!has_stopped) stacked_.push_back(trail.newest().span.begin);
  trail.add(token);
  mistakes.note_token();
}

bool Reader::looks_for_gap() const {
  const bool shows_recovery = workspace.log && workspace.log->shows_recovery;
  return !is_quick && !shows_recovery && is_in_step() && mistakes.may_follow_a_gap();
}

}  // namespace t2c
