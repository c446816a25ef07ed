// Errors that every language has, worded once.
#pragma once

#include <string_view>

#include "support/diagnostics.h"
#include "support/names.h"

namespace t2c {

// `kind` is a word such as "class" or "parameter".
inline Diagnostic& report_duplicate(Diagnostics& diagnostics, std::string_view kind,
                                    Identifier again, Span first) {
  return diagnostics.error(again.span, "{} `{}` is declared twice", kind, again)
      .note(first, "the first declaration is here");
}

inline Diagnostic& report_argument_count(Diagnostics& diagnostics, Identifier call, size_t wanted,
                                         size_t given) {
  return diagnostics.error(call.span, "`{}` takes {}, but {} {} given", call,
                           count_of(wanted, "argument"), given, given == 1 ? "was" : "were");
}

// `role` says what the value is for: "the condition", "argument 2 of `add`".
inline Diagnostic& report_mismatch(Diagnostics& diagnostics, Span value, std::string_view role,
                                   std::string_view wanted, std::string_view found) {
  return diagnostics.error(value, "{} must be `{}`, but this is `{}`", role, wanted, found);
}

}  // namespace t2c
