// Only parentheses and `let` count as brackets here: they alone can hold a `;` or a declaration,
// and unlike `if` and `do` they are closed in a Tiger program too.
#include "grammar/hobbes/recovery.h"

#include "grammar/hobbes/parser.h"

namespace t2c::hobbes {

using enum Parser::symbol_kind::symbol_kind_type;

bool Recovery::keeps(Token token) {
  if (is_skipping_ && !ends_skipping(token.kind)) {
    mistakes_.skipped(token.span);
    return false;
  }
  follow(std::exchange(lookahead_, token.kind));
  return true;
}

void Recovery::start(Span given_up) {
  if (is_skipping_) return;
  mistakes_.skipped(given_up);
  is_skipping_ = true;
  skipped_openers_ = 0;
  if (!ends_skipping(lookahead_)) lookahead_ = S_YYerror;
}

void Recovery::follow(int kind) {
  if (kind == S_LEFT_PARENTHESIS) {
    places_.push_back(after_name_ ? Place::kArguments : Place::kSequence);
  } else if (kind == S_LET) {
    places_.push_back(Place::kDeclarations);
  } else if (kind == S_IN && !places_.empty()) {
    places_.back() = Place::kLetBody;
  } else if ((kind == S_RIGHT_PARENTHESIS || kind == S_END) && !places_.empty()) {
    places_.pop_back();
  }
  after_name_ = kind == S_IDENTIFIER;
}

bool Recovery::ends_skipping(int kind) {
  if (kind == S_YYEOF) {
    mistakes_.lost_the_thread();
    return true;
  }
  if (is_lost_) return false;
  if (kind == S_LEFT_PARENTHESIS || kind == S_LET) ++skipped_openers_;
  if (skipped_openers_ > 0) {
    if (kind == S_RIGHT_PARENTHESIS || kind == S_END) --skipped_openers_;
    return false;
  }
  bool in_arguments = !places_.empty() && places_.back() == Place::kArguments;
  if (kind == S_RIGHT_PARENTHESIS && in_arguments) {
    places_.pop_back();
    return false;
  }
  constexpr int kStops[] = {S_SEMICOLON, S_RIGHT_PARENTHESIS, S_IN, S_END, S_VAR,
                            S_TYPE,      S_FUNCTION};
  if (std::ranges::count(kStops, kind) == 0) return false;

  while (!places_.empty() && places_.back() == Place::kArguments) places_.pop_back();
  // If it does not fit, some bracket is missing and nobody can tell which.
  is_skipping_ = is_lost_ = !fits_here(kind);
  return !is_skipping_;
}

bool Recovery::fits_here(int kind) const {
  if (places_.empty()) return false;
  if (kind == S_SEMICOLON) return true;
  if (kind == S_RIGHT_PARENTHESIS) return places_.back() == Place::kSequence;
  return places_.back() == (kind == S_END ? Place::kLetBody : Place::kDeclarations);
}

}  // namespace t2c::hobbes
