// Prints the functions of a prepared program.
#pragma once

#include "cgen/core/program.h"
#include "cgen/print/data.h"

namespace t2c::core {

void declare_function(const Function& function, Writer& out, Data& data);

// `watches_stack` is for the entry of a program in which some function checks the stack.
void define_function(const Function& function, Writer& out, Data& data, const Sources& sources,
                     bool watches_stack);

void define_dispatcher(const Function& dispatcher, Writer& out, Data& data);

// Prints `static T name(parameters)`, and returns what the parameters are called.
std::vector<std::string_view> print_signature(const Function& function, Writer& out, Data& data,
                                              NameScope& names);

}  // namespace t2c::core
