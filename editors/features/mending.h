// Makes a program of unfinished text, by supplying and dropping as few tokens as it can. The
// checker can then say what each name in it means. Every line keeps its number.
#pragma once

#include <optional>
#include <string>

#include "editors/features/automaton.h"

namespace t2c::editors {

// What a name that was supplied is called, but for its first letter.
constexpr std::string_view kSuppliedName = "0supplied0";

inline bool is_supplied(std::string_view name) { return name.ends_with(kSuppliedName); }

// The text with a `?` for each such name.
std::string without_supplied(std::string text);

struct MendedText {
  struct Insertion {
    uint32_t at;  // in the original
    uint32_t size;
  };

  // The place where a name is being typed.
  struct Hole {
    uint32_t at;                        // in the mended text
    std::string follows;                // the label of the token before it
    std::vector<std::string> keywords;  // that could stand there too
  };

  std::string text;
  std::vector<Insertion> insertions = {};
  std::optional<Hole> hole = {};

  // Between offsets of the two texts.
  uint32_t from_original(uint32_t offset) const;
  uint32_t to_original(uint32_t offset) const;
};

struct Lexed {
  std::vector<Token> tokens;  // the last is the end of the text
  std::vector<Span> comments;

  bool is_in_comment(uint32_t offset, std::string_view text) const;
};

Lexed lex(const Language& language, const std::string& text);

// True of a token after which only the name of a type can come.
bool introduces_type(std::string_view label);

// With a `cursor`, a name is supplied at that offset, in place of any word there. That is the hole,
// unless the cursor is in a literal or a comment.
MendedText mend(Automaton& automaton, const std::string& text, const Lexed& lexed,
                std::optional<uint32_t> cursor = {});

}  // namespace t2c::editors
