// The search for the smallest change that lets a parser go on.
#pragma once

#include <vector>

#include "editors/features/automaton.h"

namespace t2c::editors {

struct Piece {
  int kind;
  Span span;  // empty if it is supplied, and then where it goes
  bool is_hole = false;

  bool is_supplied() const { return span.begin == span.end; }
};

// A sentence of the grammar. `pieces` end with the end of the text, and a hole is dropped last.
std::vector<Piece> repair(Automaton& automaton, const std::vector<Piece>& pieces);

}  // namespace t2c::editors
