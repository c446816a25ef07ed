// Thompson's construction gives a nondeterministic automaton, and the subset construction makes it
// deterministic. Flex keeps only the first rule that a state matches. We keep them all, to show the
// rules that lost.
#include "teach/lex/automaton.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_set>
#include <utility>

namespace t2c::teach {
namespace {

constexpr size_t kMostNodes = 100'000;
constexpr size_t kMostWork = 50'000'000;  // nodes looked at, in all

struct TooLarge {};

struct Node {
  const ByteSet* bytes = nullptr;  // that lead to `next`; null for moves on no input
  std::vector<int> next;
  int match = kNone;
  int head = kNone;
};

class Builder {
 public:
  explicit Builder(Scanner& scanner) : scanner_(scanner) {}

  void run(const std::vector<Pattern>& patterns) {
    std::vector<std::array<std::vector<int>, 2>> entries(scanner_.conditions.size());
    for (int number = 0; number < std::ssize(patterns); ++number) {
      const LexRule& rule = scanner_.rules[number];
      if (rule.is_for_end) continue;
      const int entry = add_rule(patterns[number], number);
      for (const int condition : rule.conditions) {
        if (!rule.is_at_line_start) entries[condition][0].push_back(entry);
        entries[condition][1].push_back(entry);
      }
    }
    find_boundaries();
    for (const auto& [inside, at_start] : entries) {
      scanner_.starts.push_back({state_for(inside), state_for(at_start)});
    }
    for (size_t state = 0; state < sets_.size(); ++state) add_runs(state);
  }

 private:
  int add_node(Node node) {
    if (nodes_.size() == kMostNodes) throw TooLarge();
    nodes_.push_back(std::move(node));
    return std::ssize(nodes_) - 1;
  }

  int add_rule(const Pattern& pattern, int number) {
    int rest = add_node({nullptr, {}, number, kNone});
    if (pattern.context)
      rest = add_node({nullptr, {entry_of(*pattern.context, rest)}, kNone, number});
    return entry_of(pattern.head, rest);
  }

  // The automaton is built backwards: this gives a node that matches `regex` and goes on at `rest`.
  int entry_of(const Regex& regex, int rest) {
    if (regex.kind == Regex::kByte) return add_node({&regex.bytes, {rest}});
    if (regex.kind == Regex::kRepeat) return entry_of_loop(regex, rest);
    Node fork;
    for (auto part = regex.parts.rbegin(); part != regex.parts.rend(); ++part) {
      const int entry = entry_of(*part, rest);
      if (regex.kind == Regex::kSequence) rest = entry;
      fork.next.push_back(entry);
    }
    return regex.kind == Regex::kSequence ? rest : add_node(std::move(fork));
  }

  int entry_of_loop(const Regex& loop, int rest) {
    const Regex& part = loop.parts[0];
    int entry = rest;
    int needed = loop.least;
    if (loop.most == Regex::kUnbounded) {
      const int again = add_node({});
      const int body = entry_of(part, again);
      nodes_[again].next = {body, rest};
      entry = needed-- > 0 ? body : again;
    }
    for (int count = loop.least; count < loop.most; ++count) {
      entry = add_node({nullptr, {entry_of(part, entry), rest}});
    }
    for (; needed > 0; --needed) entry = add_node({nullptr, {entry_of(part, entry)}});
    return entry;
  }

  // Neighbouring bytes that no pattern tells apart need only one look.
  void find_boundaries() {
    std::unordered_set<ByteSet> classes;
    for (const Node& node : nodes_) {
      if (node.bytes) classes.insert(*node.bytes);
    }
    ByteSet ends = ByteSet().set(255);
    for (const ByteSet& bytes : classes) ends |= bytes ^ (bytes >> 1);
    for (int byte = 0; byte < 256; ++byte) {
      if (ends[byte]) last_bytes_.push_back(byte);
    }
  }

  // The nodes that no input is needed to reach, without those that are only forks.
  std::vector<int> closure(std::vector<int> waiting) {
    visits_.resize(nodes_.size());
    ++visit_;
    std::vector<int> set;
    while (!waiting.empty()) {
      const int number = waiting.back();
      waiting.pop_back();
      if (++work_ > kMostWork) throw TooLarge();
      if (std::exchange(visits_[number], visit_) == visit_) continue;
      const Node& node = nodes_[number];
      if (!node.bytes) waiting.insert(waiting.end(), node.next.begin(), node.next.end());
      if (node.bytes || node.match != kNone || node.head != kNone) set.push_back(number);
    }
    std::ranges::sort(set);
    return set;
  }

  int state_for(const std::vector<int>& nodes) {
    const auto [entry, is_new] = numbers_.emplace(closure(nodes), sets_.size());
    if (!is_new) return entry->second;
    if (sets_.size() == kMostScannerStates) throw TooLarge();
    sets_.push_back(&entry->first);
    ScannerState& state = scanner_.states.emplace_back();
    for (const int node : entry->first) {  // in the order of the rules
      if (nodes_[node].match != kNone) state.matches.push_back(nodes_[node].match);
      if (nodes_[node].head != kNone) state.heads.push_back(nodes_[node].head);
    }
    return entry->second;
  }

  void add_runs(size_t state) {
    std::vector<ScannerState::Run> runs;
    std::map<std::vector<int>, int> known = {{{}, kNone}};
    for (const int last : last_bytes_) {
      std::vector<int> moved;
      for (const int number : *sets_[state]) {
        const Node& node = nodes_[number];
        if (node.bytes && (*node.bytes)[last]) moved.push_back(node.next[0]);
      }
      work_ += sets_[state]->size() / 8;
      const auto [entry, is_new] = known.emplace(moved, kNone);
      if (is_new) entry->second = state_for(moved);
      if (!runs.empty() && runs.back().target == entry->second) runs.pop_back();
      runs.push_back({last, entry->second});
    }
    scanner_.states[state].runs = std::move(runs);
  }

  Scanner& scanner_;
  std::vector<Node> nodes_;
  std::vector<int> last_bytes_;
  std::map<std::vector<int>, int> numbers_;
  std::vector<const std::vector<int>*> sets_;  // of nodes, for each state
  std::vector<size_t> visits_;
  size_t visit_ = 0;
  size_t work_ = 0;
};

// A rule can win if it is first in a state that some text leads to. Empty text never wins, since
// Flex's default rule would match one character.
void find_losers(Scanner& scanner) {
  std::vector<std::set<int>> winners(scanner.rules.size());
  for (const ScannerState& state : scanner.states) {
    for (const ScannerState::Run& run : state.runs) {
      if (run.target == kNone) continue;
      const std::vector<int>& matches = scanner.states[run.target].matches;
      for (const int rule : matches) winners[rule].insert(matches[0]);
    }
  }
  for (int number = 0; number < std::ssize(winners); ++number) {
    LexRule& rule = scanner.rules[number];
    rule.can_win = rule.is_for_end || winners[number].contains(number);
    if (!rule.can_win) rule.beaten_by.assign(winners[number].begin(), winners[number].end());
  }
}

}  // namespace

int ScannerState::after(unsigned char byte) const {
  return std::ranges::lower_bound(runs, byte, {}, &Run::last)->target;
}

bool add_automaton(Scanner& scanner, const std::vector<Pattern>& patterns) {
  try {
    Builder(scanner).run(patterns);
  } catch (const TooLarge&) {
    return false;
  }
  find_losers(scanner);
  return true;
}

}  // namespace t2c::teach
