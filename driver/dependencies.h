// -MD and -MF: a rule that tells Make or Ninja which files the output was made from.
#pragma once

#include <string>

#include "driver/options.h"
#include "support/sources.h"

namespace t2c {

// Throws Failure if the rule has no file to name, or would replace a source or the output.
void write_dependencies(const Options& options, const Sources& sources, const std::string& output);

}  // namespace t2c
