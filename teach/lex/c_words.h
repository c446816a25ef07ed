// The C in a Flex file, cut into words, with the file's own macros written out.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace t2c::teach {

using CWords = std::vector<std::string>;

// Just past the comment, literal, name, number or operator that starts at `at`.
size_t end_of_c_word(std::string_view text, size_t at);

// Drops comments and preprocessor lines.
CWords split_c_words(std::string_view text);

bool is_c_name(std::string_view word);

// The index of the bracket that closes the one at `open`, or the number of words.
size_t closing_bracket(std::span<const std::string> words, size_t open);

class Macros {
 public:
  // Takes in the definitions, and gives the code that its conditionals let through.
  std::string obey_directives(std::string_view code);

  // A macro is not expanded inside itself. Expansion stops at a limit, and leaves the rest as it
  // is.
  CWords expand(const CWords& words) const;

 private:
  struct Macro {
    bool takes_arguments = false;
    CWords parameters;
    CWords body;
  };

  struct Conditional {
    bool is_live = false;
    bool is_settled = false;  // no later branch of it can be live
  };

  void obey(std::string_view line, std::vector<Conditional>& open);
  void define(std::string_view line, const CWords& words);
  bool holds(const CWords& directive) const;
  CWords expand(std::span<const std::string> words, CWords& open, size_t& budget) const;
  static CWords substituted(const Macro& macro, const std::vector<CWords>& arguments);

  std::map<std::string, Macro> macros_;
};

}  // namespace t2c::teach
