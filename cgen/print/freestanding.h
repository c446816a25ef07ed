// What the C for a board has that a host's has not: the facts that runtime/small/ is compiled
// with, and its table of classes.
#pragma once

#include <optional>
#include <string>

#include "cgen/print/data.h"
#include "support/sources.h"

namespace t2c::core {

// After a check that passes, the stack may yet have to hold the largest frame, and this much more:
// a chain of functions that do not check, and the runtime as it collects or reports an error.
// Machines with wide pointers also pad their frames more.
constexpr size_t stack_margin(size_t pointer) { return (pointer > 2 ? 160 : 112) * pointer; }

bool uses_board_library(const Program& program);

std::string freestanding_preamble(const Context& context, const Sources& sources);

// runtime/small/memory.h describes the table.
void define_layouts(Data& data, Writer& out);

void define_clear_globals(Data& data, Writer& out);

// With a space after it, or nothing for a plain integer.
std::optional<std::string_view> narrow_type(Width width);

struct StackCheck {
  std::string_view macro;
  std::string_view attribute;  // that keeps the function's frame from being made before the check
};
StackCheck stack_check_of(const Function& function, const Context& context);

}  // namespace t2c::core
