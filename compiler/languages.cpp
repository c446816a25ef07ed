// The table of languages. Each row's front end is one file in languages/.
#include <algorithm>

#include "compiler/language.h"

namespace t2c {

std::unique_ptr<FrontEnd> make_tool_front_end();
std::unique_ptr<FrontEnd> make_cool_front_end();
std::unique_ptr<FrontEnd> make_hobbes_front_end();
std::unique_ptr<FrontEnd> make_woolite_front_end();

namespace {

constexpr std::string_view kCoolStandards[] = {"extended", "stanford"};

constexpr Language kLanguages[] = {
    {"tool", "Tool", ".tool", make_tool_front_end},
    {"cool", "COOL", ".cl", make_cool_front_end, true, kCoolStandards},
    {"hobbes", "Hobbes", ".hob", make_hobbes_front_end},
    {"woolite", "Woolite", ".wool", make_woolite_front_end},
};

const Language* first_that(const auto& fits) {
  const Language* found = std::ranges::find_if(kLanguages, fits);
  return found == std::end(kLanguages) ? nullptr : found;
}

}  // namespace

std::span<const Language> languages() { return kLanguages; }

const Language* find_language(std::string_view id) {
  return first_that([&](const Language& each) { return each.id == id; });
}

const Language* language_of_file(std::string_view path) {
  return first_that([&](const Language& each) { return path.ends_with(each.extension); });
}

}  // namespace t2c
