// Every cause first gets a short search and its trials. Only those that are still a riddle then
// share the rest of the time, so a hard one cannot starve the easy ones.
#include "teach/advice/advice.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <list>

#include "teach/advice/trial.h"
#include "teach/advice/wording.h"

namespace t2c::teach {
namespace {

constexpr size_t kStepsAtATime = 500;
constexpr size_t kShortSearch = 10'000;
constexpr size_t kMostStatesForIelr = 2000;

// The conflicts that IELR tables do not have.
std::set<std::string> merged_conflicts(const Grammar& grammar, const Bison& bison) {
  if (grammar.tables != "lalr" || grammar.states.size() > kMostStatesForIelr ||
      std::ranges::none_of(grammar.conflicts, &Conflict::is_reduce_reduce)) {
    return {};
  }
  const auto split = build_tables(bison, grammar.file, grammar.text, "ielr").grammar;
  if (!split) return {};
  // Among three reductions, the two that meet may differ, so the rule and the token must be clear.
  std::set<std::pair<int, int>> troubled;
  for (const Conflict& conflict : split->conflicts) {
    if (conflict.is_resolved()) continue;
    troubled.emplace(conflict.rule, conflict.token);
  }
  std::set<std::string> merged;
  for (const Conflict& conflict : grammar.conflicts) {
    if (conflict.is_reduce_reduce() && !troubled.contains({conflict.rule, conflict.token})) {
      merged.insert(signature_of(grammar, conflict));
    }
  }
  return merged;
}

class Adviser {
 public:
  Adviser(const Grammar& grammar, const Bison& bison, const Effort& effort)
      : grammar_(grammar), bison_(bison), effort_(effort), sets_(compute_symbol_sets(grammar)) {}

  std::vector<Advice> run() {
    for (Cause& cause : find_causes(grammar_, sets_, merged_conflicts(grammar_, bison_))) {
      cases_.push_back({std::move(cause), {}, {}, {}});
    }
    for (Case& one : cases_) {
      if (seconds_used() >= effort_.seconds) break;
      one.search =
          std::make_unique<ExampleSearch>(moves_, grammar_.conflicts[one.cause.conflicts[0]]);
      search(one, kShortSearch, effort_.seconds);
      find_fix(one);
    }
    for (Case& one : cases_) {
      if (!is_riddle(one)) continue;
      // Some time is kept back for the trials that a late example leads to.
      const double share =
          (effort_.seconds - seconds_used()) / std::ranges::count_if(cases_, is_riddle);
      search(one, SIZE_MAX, seconds_used() + 0.8 * share);
      one.search.reset();
      if (one.example.finding == Example::kAmbiguous) find_fix(one);
    }
    std::vector<Advice> advice;
    for (const Case& one : cases_)
      advice.push_back(put_in_words(grammar_, one.cause, one.example, one.fix));
    return advice;
  }

 private:
  struct Case {
    Cause cause;
    std::unique_ptr<ExampleSearch> search;
    Example example;
    std::optional<Success> fix;
  };

  static bool is_riddle(const Case& one) {
    return one.search && !one.search->is_over() && !one.fix &&
           one.cause.kind != Cause::kMergedStates;
  }

  double seconds_used() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  void show_progress(const Case& one, std::string_view work) const {
    const auto place = std::ranges::find_if(cases_, [&](const Case& it) { return &it == &one; });
    effort_.show_progress(fmt::format("cause {} of {}: {} ({:.0f} of {:g} s)",
                                      std::distance(cases_.begin(), place) + 1, cases_.size(), work,
                                      seconds_used(), effort_.seconds));
  }

  void search(Case& one, size_t steps, double until) const {
    for (size_t done = 0; done < steps && !one.search->is_over() && seconds_used() < until;
         done += kStepsAtATime) {
      show_progress(one, "searching for an example");
      one.search->advance(kStepsAtATime);
    }
    one.example = one.search->example();
  }

  void find_fix(Case& one) {
    for (Proposal& proposal : proposals_for(grammar_, one.cause, one.example)) {
      if (seconds_used() >= effort_.seconds) return;
      show_progress(one, "trying a fix");
      one.fix = try_proposal(grammar_, one.cause, std::move(proposal), bison_);
      if (one.fix) return take_in_others(one);
    }
  }

  // What a change of rules cures along the way had the same cause.
  void take_in_others(Case& one) {
    if (one.fix->proposal.method == Proposal::kDeclare) return;
    const std::set<std::string> left = unresolved_signatures(one.fix->edited);
    const auto is_cured = [&](int number) {
      return !left.contains(signature_of(grammar_, grammar_.conflicts[number]));
    };
    cases_.remove_if([&](const Case& other) {
      const std::vector<int>& conflicts = other.cause.conflicts;
      if (other.fix || !std::ranges::all_of(conflicts, is_cured)) return false;
      one.cause.conflicts.insert(one.cause.conflicts.end(), conflicts.begin(), conflicts.end());
      return true;
    });
  }

  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const Grammar& grammar_;
  const Bison& bison_;
  const Effort& effort_;
  std::vector<SymbolSets> sets_;
  Moves moves_{grammar_, sets_};
  std::list<Case> cases_;
};

}  // namespace

std::vector<Advice> advise(const Grammar& grammar, const Bison& bison, const Effort& effort) {
  if (!grammar.has_unresolved_conflicts()) return {};
  return Adviser(grammar, bison, effort).run();
}

}  // namespace t2c::teach
