// Errors that every language has, worded once.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include "support/diagnostics.h"
#include "support/names.h"

namespace t2c {

// `kind` is a word such as "class" or "parameter".
inline Diagnostic& report_duplicate(Diagnostics& diagnostics, std::string_view kind,
                                    Identifier again, Span first) {
  diagnostics.doubt(first);
  diagnostics.doubt(again.span);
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

template <class Method>
Diagnostic& report_override_count(Diagnostics& diagnostics, const Method& method,
                                  const Method& old) {
  return diagnostics
      .error(method.name.span, "`{}` has {}, but the method it overrides has {}", method.name,
             count_of(method.parameters.size(), "parameter"), old.parameters.size())
      .note(old.name.span, "the overridden method is here");
}

struct WrittenType {
  Span span;
  std::string_view name;
};

// `what` is "the result" or "a parameter".
inline Diagnostic& report_override_type(Diagnostics& diagnostics, Identifier method,
                                        std::string_view what, WrittenType now, WrittenType old) {
  return diagnostics
      .error(now.span, "the override of `{}` changes {} from `{}` to `{}`", method, what, old.name,
             now.name)
      .hint("an override keeps its types exactly")
      .note(old.span, "the overridden method has this type");
}

// A name from a language that people know, and what to write instead.
struct ForeignName {
  std::string_view name;
  std::string_view advice;
};

// Gives the advice as a hint, if there is some for this unknown name.
inline bool advise(Diagnostic& error, Name name, std::span<const ForeignName> known) {
  auto found = std::ranges::find(known, name.text(), &ForeignName::name);
  if (found != known.end()) error.hint("{}", found->advice);
  return found != known.end();
}

// The same for a name with which some language prints.
inline bool advise_on_printing(Diagnostic& error, Name name, std::string_view advice) {
  constexpr std::string_view kNames[] = {"print", "println", "printf", "puts", "writeln"};
  const bool prints = std::ranges::count(kNames, name.text()) > 0;
  if (prints) error.hint("{}", advice);
  return prints;
}

// "A -> B -> A", for declarations that `next` leads round.
template <class Declaration, class Next>
std::string describe_cycle(Declaration* start, Next next) {
  constexpr int kLongestShown = 8;
  std::string path(start->name.name.text());
  int shown = 0;
  for (Declaration* step = next(start); step != start; step = next(step)) {
    if (++shown <= kLongestShown) path += fmt::format(" -> {}", step->name);
    if (shown == kLongestShown + 1) path += " -> ...";
  }
  return fmt::format("{} -> {}", path, start->name);
}

}  // namespace t2c
