// The end of the summary: the conflicts that declarations settled, and then the others by cause,
// each cause with its example and its fix.
#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"
#include "teach/lr/conflict_words.h"
#include "teach/terminal/cells.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

constexpr size_t kMostListed = 3;  // conflicts of one cause

void draw(const Grammar& grammar, const Derivation& tree, const std::string& indent,
          std::string& text) {
  if (tree.symbol == kNone) {
    text += "•\n";
    return;
  }
  const bool is_empty = tree.rule != kNone && tree.children.empty();
  text += line(grammar.symbols[tree.symbol].name + (is_empty ? " → ε" : ""));
  for (const Derivation& child : tree.children) {
    const bool is_last = &child == &tree.children.back();
    text += indent + (is_last ? "└─ " : "├─ ");
    draw(grammar, child, indent + (is_last ? "   " : "│  "), text);
  }
}

std::string show_reading(const Grammar& grammar, const Reading& reading) {
  std::string sentence;
  for (const int leaf : leaves_of(reading.tree)) {
    sentence += " " + (leaf == kNone ? "•" : grammar.symbols[leaf].name);
  }
  std::string text = line(fmt::format("    {}:{}", reading.title, sentence)) + "      ";
  draw(grammar, reading.tree, "      ", text);
  return text;
}

std::string show_conflict(const Grammar& grammar, const Conflict& conflict,
                          const std::string& indent) {
  return line(fmt::format("{}state {}, {} before {}", indent, conflict.state,
                          grammar.quoted_rule(conflict.rule), grammar.quoted(conflict.token))) +
         line(indent + "  " + describe_conflict(grammar, conflict));
}

std::string show_fix(const Grammar& grammar, const Fix& fix) {
  std::string text = paragraph("Fix: " + fix.summary, 4);
  for (const Hunk& hunk : fix.hunks) {
    text += line(fmt::format("      {}:{}", grammar.file, hunk.line));
    for (const std::string& old : hunk.removed) text += line("      - " + old);
    for (const std::string& added : hunk.added) text += line("      + " + added);
  }
  return text + paragraph(fix.outcome, 4);
}

std::string show_advice(const Grammar& grammar, const Advice& advice) {
  const size_t count = advice.conflicts.size();
  std::string text = line(fmt::format("  {} ({})", advice.title, count_of(count, "conflict")));
  text += paragraph(advice.explanation, 4);
  for (size_t at = 0; at < std::min(count, kMostListed); ++at) {
    text += show_conflict(grammar, grammar.conflicts[advice.conflicts[at]], "    ");
  }
  if (count > kMostListed) text += fmt::format("    and {} more\n", count - kMostListed);
  text += paragraph(advice.finding, 4);
  for (const Reading& reading : advice.example.readings) text += show_reading(grammar, reading);
  return text + (advice.fix ? show_fix(grammar, *advice.fix) : "    No fix was found.\n");
}

}  // namespace

std::string list_conflicts(const Study& study) {
  const Grammar& grammar = study.grammar;
  std::string text;
  for (const Conflict& conflict : grammar.conflicts) {
    const bool has_advice = !conflict.is_resolved() && !study.advice.empty();
    if (!has_advice) text += show_conflict(grammar, conflict, "  ");
  }
  if (!text.empty()) text = "\nConflicts\n" + text;
  if (!study.advice.empty()) text += "\nUnresolved conflicts, by cause";
  for (const Advice& advice : study.advice) text += "\n" + show_advice(grammar, advice);
  return text;
}

}  // namespace t2c::teach
