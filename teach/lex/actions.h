// Finds out what an action does to the scanner, by reading its C. Nothing is compiled or run.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "teach/lex/c_words.h"
#include "teach/lex/flex_file.h"

namespace t2c::teach {

// What the actions of one file share.
class ActionContext {
 public:
  ActionContext(const SourceFile& source, const FlexFile& file, const Grammar& grammar);

  CWords words_of(Span action) const;

  int token_named(std::string_view word) const;  // or kNone, here and below
  int condition_named(std::string_view word) const;

  // A counter is a variable that actions only set to numbers and step, such as a comment's depth.
  int counter_named(const std::string& word) const;
  const std::vector<int>& first_values() const { return first_values_; }

  // A function of the file's last section that may move the scanner.
  bool is_meddler(const std::string& word) const { return meddlers_.contains(word); }

  // One that has several results to choose from, such as the look-up of a keyword.
  bool is_chooser(const std::string& word) const { return choosers_.contains(word); }

 private:
  void find_counters();
  void survey_functions();

  const SourceFile& source_;
  const FlexFile& file_;
  const Grammar& grammar_;
  Macros macros_;
  std::map<std::string, int> counters_;
  std::vector<int> first_values_;
  std::set<std::string> meddlers_;
  std::set<std::string> choosers_;
};

struct FollowedAction {
  std::vector<Effect> effects;
  std::string doubt;  // what could not be followed, if anything
  std::string guess;  // what is done instead
};

FollowedAction follow_action(const ActionContext& context, const Grammar& grammar,
                             const LexRule& rule, Span action);

// The value of a decimal number or a character literal, or kNone.
int value_of(std::string_view word);

}  // namespace t2c::teach
