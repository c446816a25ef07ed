// Each C name has a few wishes, best first: without its header's prefix, whole, and with `c_` in
// front. A wish is respelled for the language, and granted unless it is reserved or taken. Those
// that need no respelling choose first, so `max` keeps its name even if `MAX` stands before it.
#include "sema/foreign.h"

#include <algorithm>
#include <filesystem>
#include <unordered_set>

namespace t2c {
namespace {

bool is_small(char c) { return c >= 'a' && c <= 'z'; }
bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
bool is_letter_or_digit(char c) { return is_small(c) || is_capital(c) || (c >= '0' && c <= '9'); }
char small(char c) { return is_capital(c) ? static_cast<char>(c - 'A' + 'a') : c; }
char capital(char c) { return is_small(c) ? static_cast<char>(c - 'a' + 'A') : c; }

std::string in_small_letters(std::string text) {
  std::ranges::transform(text, text.begin(), small);
  return text;
}

// `set_speed` is `setSpeed`, or `SetSpeed` for a class.
std::string in_camel_case(std::string_view name, bool is_class) {
  std::string result;
  bool starts_word = is_class;
  for (char each : name) {
    if (is_letter_or_digit(each)) result += starts_word ? capital(each) : each;
    starts_word = !is_letter_or_digit(each);
  }
  return result;
}

std::string stem_of(const CClass& klass) {
  return klass.is_opaque() ? klass.name : std::filesystem::path(klass.name).stem().string();
}

class Namer {
 public:
  Namer(Names& names, const Spelling& spelling) : names_(names), spelling_(spelling) {}

  Name name_class(const CClass& klass) {
    std::string name = in_camel_case(stem_of(klass), true);
    while (!take(name, classes_)) name.insert(0, "C");
    return names_.intern(name);
  }

  std::vector<ForeignFunction> name_functions(const CClass& klass) {
    if (!spelling_.keeps_prefix) functions_.clear();
    std::string prefix = in_small_letters(stem_of(klass)) + "_";
    std::ranges::replace_if(prefix, std::not_fn(is_letter_or_digit), '_');

    std::vector<ForeignFunction> all;
    for (const CFunction& function : klass.functions) {
      if (spelling_.keeps_prefix && !seen_.insert(function.name).second) continue;
      all.push_back({{{}, function.span}, &function});
    }
    // What cannot be called must not take a good name from what can.
    for (const bool is_usable : {true, false}) {
      for (const bool may_respell : {false, true}) {
        for (ForeignFunction& each : all) {
          if (each.name.name || each.function->obstacle.empty() != is_usable) continue;
          each.name.name = choose(each.function->name, prefix, may_respell);
        }
      }
    }
    return all;
  }

 private:
  using Taken = std::unordered_set<std::string>;

  Name choose(const std::string& whole, std::string_view prefix, bool may_respell) {
    const bool has_prefix = !spelling_.keeps_prefix && in_small_letters(whole).starts_with(prefix);
    const std::string first = has_prefix ? whole.substr(prefix.size()) : whole;
    if (!may_respell) {
      return respelled(first) == first && take(first, functions_) ? names_.intern(first) : Name();
    }
    std::string wish = first;
    for (bool is_short = has_prefix; !take(respelled(wish), functions_); is_short = false) {
      wish = is_short ? whole : fmt::format("c{}{}", wish.starts_with('_') ? "" : "_", wish);
    }
    return names_.intern(respelled(wish));
  }

  std::string respelled(std::string name) const {
    if (spelling_.lacks_underscores) return in_camel_case(name, false);
    std::ranges::replace_if(name, std::not_fn(is_letter_or_digit), '_');
    if (!spelling_.starts_small || name.empty() || !is_capital(name[0])) return name;
    if (std::ranges::none_of(name, is_small)) return in_small_letters(name);
    name[0] = small(name[0]);
    return name;
  }

  bool take(const std::string& name, Taken& taken) const {
    const bool starts_well = !name.empty() && (is_small(name[0]) || is_capital(name[0]));
    return starts_well && !is_reserved(name) && !is_reserved(in_small_letters(name) + "*") &&
           taken.insert(name).second;
  }

  bool is_reserved(const std::string& name) const {
    return reserved_.find(" " + name + " ") != std::string::npos;
  }

  Names& names_;
  const Spelling& spelling_;
  std::string reserved_ = fmt::format(" {} ", spelling_.reserved);
  Taken classes_, functions_;
  Taken seen_;  // C names, where two headers may offer the same one
};

}  // namespace

std::vector<ForeignClass> name_foreign_classes(Workspace& workspace, const Spelling& spelling) {
  Namer namer(workspace.names, spelling);
  std::vector<ForeignClass> all;
  for (const CClass& klass : workspace.c.classes) {
    const bool needs_name = klass.is_opaque() || !spelling.keeps_prefix;
    all.push_back({{needs_name ? namer.name_class(klass) : Name(), klass.span},
                   &klass,
                   namer.name_functions(klass)});
  }
  return all;
}

void report_unusable(Diagnostics& diagnostics, Identifier call, const CFunction& function) {
  diagnostics.error(call.span, "`{}` cannot be called: {}", call, function.obstacle)
      .note(function.span, "`{}` is declared here", function.name);
}

void report_override_of_c(Diagnostics& diagnostics, Identifier method, const CFunction& function) {
  diagnostics.error(method.span, "`{}` comes from C, so it cannot be overridden", method)
      .hint("give this method another name")
      .note(function.span, "`{}` is declared here", function.name);
}

void check_creation(Diagnostics& diagnostics, Identifier name, const CClass* foreign) {
  if (!foreign || !foreign->is_opaque()) return;
  diagnostics.error(name.span, "only C can make a `{}`", name)
      .hint("call a function that returns one")
      .note(foreign->span, "it is a pointer to this struct");
}

void check_extension(Diagnostics& diagnostics, Identifier name, const CClass* foreign) {
  if (!foreign || !foreign->is_opaque()) return;
  diagnostics.error(name.span, "`{}` is a pointer from C, so it has no subclasses", name)
      .hint("keep one in a field");
}

}  // namespace t2c
