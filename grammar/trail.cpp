// A language lists its brackets by name in its Syntax. Here they become kinds of token.
#include "grammar/trail.h"

#include <algorithm>

namespace t2c {

Trail::Trail(const SourceFile& file, const Syntax& syntax) : file_(file), syntax_(syntax) {
  recent_.fill({kNoToken, file.whole().start()});
}

void Trail::learn_tokens(const std::vector<std::string_view>& names) {
  for (std::string_view name : names) kinds_.push_back({name, name == "{" || name == "}"});
  for (const Bracket& bracket : syntax_.brackets) {
    kinds_[kind_named(bracket.opener)].closer = kind_named(bracket.closer);
    kinds_[kind_named(bracket.closer)].closes = true;
  }
}

int Trail::kind_named(std::string_view name) const {
  return static_cast<int>(std::ranges::find(kinds_, name, &Kind::name) - kinds_.begin());
}

SeenToken Trail::opener() const {
  return open_brackets_.empty() ? SeenToken() : seen(open_brackets_.back());
}

std::string_view Trail::closer() const {
  return open_brackets_.empty() ? "" : name_of(kinds_[open_brackets_.back().kind].closer);
}

void Trail::match_brackets(Token token) {
  if (kinds_[token.kind].closes) {
    // It closes the bracket that it matches even if a mistake left another one open inside.
    for (size_t inside = 0; inside < 3 && inside < open_brackets_.size(); ++inside) {
      size_t index = open_brackets_.size() - 1 - inside;
      if (kinds_[open_brackets_[index].kind].closer != token.kind) continue;
      open_brackets_.resize(index);
      break;
    }
  }
  if (kinds_[token.kind].closer != kNoToken) open_brackets_.push_back(token);
}

SeenToken Trail::seen(Token token) const {
  if (token.kind == kNoToken) return {"", "", token.span};
  return {kinds_[token.kind].name, file_.text_of(token.span), token.span};
}

}  // namespace t2c
