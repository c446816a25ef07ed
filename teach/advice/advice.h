// What to tell a student about the unresolved conflicts: for each cause its name, an example, and
// a fix that Bison has confirmed.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "teach/advice/edits.h"
#include "teach/advice/search.h"
#include "teach/lr/bison.h"

namespace t2c::teach {

struct Fix {
  std::string summary;
  std::string text;  // the edited grammar
  std::vector<Hunk> hunks;
  std::string outcome;  // what is left of the conflicts, and which tree is chosen
  int chosen = kNone;   // among the example's readings
};

struct Advice {
  std::string title;  // such as "The dangling else"
  std::string explanation;
  std::vector<int> conflicts;  // the example is of the first
  Example example;
  std::string finding;  // what the example shows, in words
  std::optional<Fix> fix;
};

struct Effort {
  static constexpr double kUsualSeconds = 10;

  double seconds = kUsualSeconds;  // for all searches and trials together
  std::function<void(const std::string&)> show_progress = [](const std::string&) {};
};

// `grammar` has tables from Bison.
std::vector<Advice> advise(const Grammar& grammar, const Bison& bison, const Effort& effort);

}  // namespace t2c::teach
